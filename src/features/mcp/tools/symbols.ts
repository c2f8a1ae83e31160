// Symbols by their names, which spares an agent the counting of lines and characters.
import { UserError } from '../../../base/errors'
import { bufferName } from '../../../base/uri'
import { requireValues } from '../../../languages/request'
import { getDocumentSymbols, getWorkspaceSymbols, kindName, type SymbolNode } from '../../../languages/symbols'
import type { Document } from '../../../workspace/document'
import { applyEdit, editOutcome } from '../editing'
import { z } from '../sdk'
import { conflictIn } from '../seen-texts'
import { type Call, documentOf, tool } from '../tool'
import { capped, counts, index, maxResults, objects, range } from './schemas'

/** How many files are looked into for a name that comes without one. */
const MAX_FILES = 10

type FlatSymbol = SymbolNode & { parents: string[]; version: number }

export async function symbolsOf({ servers, token }: Call, document: Document): Promise<FlatSymbol[]> {
  const answers = await servers.ask(document, token, providers => getDocumentSymbols(providers, document, token))
  const flatten = (nodes: SymbolNode[], parents: string[]): FlatSymbol[] =>
    nodes.flatMap(node => [
      { ...node, parents, version: answers.version },
      ...flatten(node.children, [...parents, node.name]),
    ])
  return flatten(requireValues(answers), [])
}

async function searchSymbols({ servers, access, token }: Call, query: string) {
  return access.withoutDenied(
    requireValues(await servers.ask(undefined, token, providers => getWorkspaceSymbols(providers, query, token))),
  )
}

/** The words of a qualified name, however a server spells it: `A::b`, `(*A).b` or `b(int)`. */
const segmentsOf = (name: string) =>
  name
    .replace(/(?<=\w)\(.*$/, '')
    .split(/::|[./#]/)
    .map(part => part.replace(/^[(*]+|\)$/g, ''))

async function filesWith(call: Call, name: string): Promise<string[]> {
  const last = segmentsOf(name).at(-1)!
  const found = (await searchSymbols(call, last)).filter(symbol => segmentsOf(symbol.name).at(-1) === last)
  return [...new Set(found.map(({ location }) => location.uri))]
    .filter(uri => call.access.allows(uri))
    .slice(0, MAX_FILES)
}

const byName = {
  name: z.string().min(1).describe('Such as "area", or "Circle.area" for one inside another'),
  uri: z.string().optional().describe('The file that has it; by default, the workspace is searched'),
  line: index.optional().describe('A line of the symbol, to choose among several of that name'),
}

async function findSymbol(call: Call, { name, uri, line }: z.output<z.ZodObject<typeof byName>>) {
  const wanted = segmentsOf(name)
  const found: { document: Document; symbol: FlatSymbol }[] = []
  for (const file of uri ? [uri] : await filesWith(call, name)) {
    const document = await documentOf(call, file)
    for (const symbol of await symbolsOf(call, document)) {
      const isNamed =
        [...symbol.parents, symbol.name].flatMap(segmentsOf).slice(-wanted.length).join() === wanted.join()
      if (isNamed && (line === undefined || (symbol.range.start.line <= line && line <= symbol.range.end.line)))
        found.push({ document, symbol })
    }
  }
  const places = found.map(
    ({ document, symbol }) =>
      `${[...symbol.parents, symbol.name].join('.')} in ${bufferName(document.uri)}, line ${symbol.range.start.line}`,
  )
  if (found.length > 1)
    throw new UserError(`Several symbols have that name. Choose with "uri" and "line":\n${places.join('\n')}`)
  if (!found[0])
    throw new UserError(`There is no symbol ${name} in ${uri ?? 'what the running language servers have indexed'}`)
  if (found[0].symbol.version !== found[0].document.version) throw conflictIn(found[0].document)
  return found[0]
}

const readSymbol = tool({
  name: 'document/read_symbol',
  description: 'Finds a function, a class or another symbol by its name, and gives its whole text.',
  effect: 'readsCode',
  input: byName,
  output: {
    uri: z.string(),
    name: z.string(),
    kind: z.string(),
    range,
    selectionRange: range,
    version: z.int(),
    text: z.string(),
  },
  async run(args, call) {
    const { document, symbol } = await findSymbol(call, args)
    const { uri, version, textDocument } = document
    const { name, kind, range, selectionRange } = symbol
    call.seen.note(uri, textDocument.getText())
    return { uri, name, kind: kindName(kind), range, selectionRange, version, text: textDocument.getText(range) }
  },
  text: ({ text, ...rest }) => [text, JSON.stringify(rest)],
})

const replaceSymbol = tool({
  name: 'document/replace_symbol',
  description:
    'Replaces the text that document/read_symbol gives. The file is written, unless the user has unsaved changes in it.',
  effect: 'changes',
  input: { ...byName, newText: z.string() },
  output: { uri: z.string(), ...editOutcome, version: z.int() },
  async run({ newText, ...args }, call) {
    const { document, symbol } = await findSymbol(call, args)
    const { uri } = document
    call.seen.requireKnown(document, symbol.range)
    const outcome = await applyEdit(
      call,
      { changes: { [uri]: [{ range: symbol.range, newText }] } },
      'unmodified',
      new Map([[document, symbol.version]]),
    )
    return { uri, ...outcome, version: document.version }
  },
})

const workspaceSymbols = tool({
  name: 'lsp/workspace_symbols',
  description: 'Searches the symbols that the running language servers have indexed.',
  effect: 'readsCode',
  input: { query: z.string(), maxResults: maxResults(500) },
  output: { query: z.string(), ...counts, symbols: objects },
  async run({ query, maxResults }, call) {
    const { items, counts } = capped(await searchSymbols(call, query), maxResults)
    return {
      query,
      ...counts,
      symbols: items.map(({ name, kind, containerName, location }) => ({
        name,
        kind: kindName(kind),
        containerName,
        location,
      })),
    }
  },
})

export const symbolTools = [readSymbol, replaceSymbol, workspaceSymbols]
