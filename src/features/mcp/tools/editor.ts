// What the user has open, and where they are.
import { withTimeout } from '../../../base/async'
import { UserError } from '../../../base/errors'
import { rangeContains } from '../../../base/position'
import { getDocumentSymbols, kindName, type SymbolNode } from '../../../languages/symbols'
import { locationSettings } from '../../../ui/locations/settings'
import { asFolder } from '../events'
import { SERVER_INFO } from '../protocol'
import { z } from '../sdk'
import { tool } from '../tool'
import { objects, position, range } from './schemas'

/** The state is worth more at once than with its symbol. */
const SYMBOL_TIMEOUT_MS = 1000

const state = tool({
  name: 'editor/state',
  description:
    'Where the user is: the buffer, the cursor, the latest selection, the visible lines, the enclosing symbol and the diagnostics.',
  effect: 'readsCode',
  input: {},
  output: {
    workspace: z.string(),
    document: z.object({ uri: z.string(), language: z.string(), version: z.int() }).nullable(),
    cursor: position.nullable(),
    selection: range.extend({ text: z.string() }).nullable(),
    visibleRange: z.object({ start: z.int(), end: z.int(), lines: z.array(z.string()) }).nullable(),
    surroundingCode: z.object({ before: z.string(), current: z.string(), after: z.string() }).nullable(),
    symbol: z.object({ name: z.string(), kind: z.string() }).nullable(),
    diagnostics: objects,
  },
  async run(_, { context, access, seen, token }) {
    const { editor, windows, documents, diagnostics, providers } = context
    const [{ bufnr, winid, cursor }, selection] = await Promise.all([
      windows.refresh(),
      editor.request('select.latest'),
      editor.request('report.survey'),
    ])
    const document = documents.get(bufnr)
    const workspace = access.root
    if (!document?.attached || !access.allows(document.uri)) {
      return {
        workspace,
        document: null,
        cursor: null,
        selection: null,
        visibleRange: null,
        surroundingCode: null,
        symbol: null,
        diagnostics: [],
      }
    }
    seen.noteIfNew(document)
    const { uri, languageId, version, textDocument } = document
    const view = windows.views.find(view => view.winid === winid)
    const line = (offset: number) => textDocument.lines[cursor.line + offset] ?? ''
    const snapshot = {
      workspace,
      document: { uri, language: languageId, version },
      cursor,
      selection: selection && { ...selection, text: textDocument.getText(selection) },
      visibleRange: view
        ? { start: view.top, end: view.bottom - 1, lines: textDocument.lines.slice(view.top, view.bottom) }
        : null,
      surroundingCode: { before: line(-1), current: line(0), after: line(1) },
      diagnostics: access.withoutDenied(diagnostics.of(uri)),
    }
    const innermost = (nodes: SymbolNode[]): SymbolNode | undefined => {
      const node = nodes.find(({ range }) => rangeContains(range, cursor))
      return node && (innermost(node.children) ?? node)
    }
    const symbol = innermost(
      (await withTimeout(SYMBOL_TIMEOUT_MS, getDocumentSymbols(providers, document, token)))?.values ?? [],
    )
    return { ...snapshot, symbol: symbol ? { name: symbol.name, kind: kindName(symbol.kind).toLowerCase() } : null }
  },
})

const place = {
  uri: z.string(),
  line: z.int().min(1).optional().describe('From 1'),
  col: z.int().min(1).optional().describe('From 1'),
}

const open = tool({
  name: 'document/open',
  description:
    'Shows files to the user, which moves their cursor. A uri may end in #line or #line,col. No other tool needs a file to be open.',
  effect: 'shows',
  input: { ...place, uri: place.uri.optional(), files: z.array(z.union([z.string(), z.object(place)])).optional() },
  output: { count: z.int(), files: z.array(z.object(place)) },
  async run({ uri, line, col, files: more = [] }, { context: { windows, settings }, access, buffers }) {
    const files = [...(uri ? [{ uri, line, col }] : []), ...more].map(given => {
      const file = typeof given === 'string' ? { uri: given } : given
      const [, name = '', line, col] = /^(.*?)(?:#L?(\d+)(?:[,:](\d+))?)?$/s.exec(file.uri)!
      return {
        uri: access.require(name),
        line: file.line ?? (Number(line) || undefined),
        col: file.col ?? (Number(col) || undefined),
      }
    })
    if (!files.length) throw new UserError('Give "uri" or "files"')
    if ((await windows.refresh()).mode !== 'n')
      throw new UserError('The user is not in Normal mode, and their next keys would go to the wrong file')
    const command = settings.read(locationSettings).jumpCommand || 'edit'
    for (const { uri, line, col = 1 } of files) {
      await buffers.loading(() => windows.open(uri, command, line ? { line: line - 1, character: col - 1 } : undefined))
    }
    return { count: files.length, files }
  },
})

const info = tool({
  name: 'workspace/info',
  description: 'The workspace folders, the open documents and the language servers.',
  effect: 'readsCode',
  input: {},
  output: {
    version: z.string(),
    cwd: z.string(),
    root: z.string(),
    folders: objects,
    documents: objects,
    services: objects,
  },
  run: async (_, { context: { folders }, access, buffers, servers }) => ({
    version: SERVER_INFO.version,
    cwd: folders.cwd,
    root: access.root,
    folders: folders.all.map(asFolder),
    documents: buffers.ofUser().map(({ uri, languageId, version }) => ({ uri, languageId, version })),
    services: servers.states,
  }),
})

const configuration = tool({
  name: 'workspace/configuration',
  description: "A setting's value, and where that comes from.",
  effect: 'readsSettings',
  input: { key: z.string().describe('Such as "suggest.noselect"; empty for all settings') },
  output: { key: z.string(), value: z.unknown(), inspect: z.looseObject({ key: z.string() }) },
  async run({ key }, { context: { settings, windows } }) {
    const { default: defaultValue, user, folder } = settings.inspect(key, windows.document)
    return {
      key,
      value: settings.get(key, windows.document) ?? null,
      inspect: { key, defaultValue, globalValue: user, workspaceFolderValue: folder },
    }
  },
})

export const editorTools = [state, open, info, configuration]
