// The built-in lists of symbols.
import fs from 'node:fs/promises'
import os from 'node:os'
import path from 'node:path'
import { Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { compile } from '../../base/match/query'
import { MissingProgram, runProgram } from '../../base/programs'
import { matchesShellGlob } from '../../base/shell-glob'
import { bufferName } from '../../base/uri'
import { valuesUnlessFailed } from '../../languages/request'
import { type FoundSymbol, getWorkspaceSymbols, kindName, resolveWorkspaceSymbol } from '../../languages/symbols'
import type { Context } from '../../ui/context'
import { type Builtin, columns, shownPath } from '../../ui/list/label'
import type { Lists } from '../../ui/list/lists'
import { locationActions } from '../../ui/list/locations'
import type { ListItem } from '../../ui/list/types'
import type { Document } from '../../workspace/document'
import { shortPath } from '../../workspace/edits/names'
import { type FlatSymbol, flatSymbols } from './flat'
import { outlineListSettings, symbolListSettings } from './settings'

const CTAGS_MS = 10_000
const KIND = { name: '-k, -kind KIND', hasValue: true, description: 'Only symbols of that kind, such as function' }

type Outlined = Pick<FlatSymbol, 'text' | 'kind' | 'level' | 'lnum' | 'selectionRange'>

function ofWantedKind(args: readonly string[], kind: string): boolean {
  const wanted = args.find((_, index) => /^-k(?:ind)?$/.test(args[index - 1] ?? ''))
  return !wanted || wanted.toLowerCase() === kind.toLowerCase()
}

const kindColumn = (kind: string): [string, string] => [`[${kind}]`, /^[A-Z]/.test(kind) ? `CocSymbol${kind}` : 'Type']

/** Runs on a copy, so that unsaved text counts, and in an empty folder, so that no project's options are read. */
async function ctagsSymbols({ uri, textDocument: { lines } }: Document): Promise<Outlined[]> {
  const cwd = await fs.mkdtemp(path.join(os.tmpdir(), 'cocoon-ctags-'))
  try {
    const copy = path.join(cwd, `copy${path.extname(bufferName(uri))}`)
    await fs.writeFile(copy, `${lines.join('\n')}\n`)
    const args = ['-f', '-', '--excmd=number', '--sort=no', '--fields=K', copy]
    const stdout = await runProgram('ctags', args, { cwd, timeout: CTAGS_MS })
    return [...stdout.matchAll(/^([^\t\n]+)\t[^\t]+\t(\d+);"\t(\S+)/gm)].map(([, text = '', number, kind = '']) => {
      const line = Number(number) - 1
      const start = Math.max(lines[line]?.indexOf(text) ?? 0, 0)
      return {
        text,
        kind,
        level: 0,
        lnum: line + 1,
        selectionRange: Range.create(line, start, line, start + text.length),
      }
    })
  } catch (error) {
    const missing = error instanceof MissingProgram
    throw missing ? new UserError('No server gives the symbols of this buffer, and ctags is not installed') : error
  } finally {
    await fs.rm(cwd, { recursive: true, force: true })
  }
}

export function outlineList(context: Context, { handlers }: Lists): Builtin {
  return {
    defaultAction: 'open',
    actions: locationActions(context, handlers),
    options: [KIND],
    async loadItems({ buffer, args }, token) {
      const document = context.documents.require(buffer.id)
      const served =
        context.providers.has('documentSymbol', document) &&
        !context.settings.read(outlineListSettings).ctagsFiletypes.includes(document.info.filetype)
      const found: Outlined[] = await (served
        ? flatSymbols(context.providers, document, token)
        : ctagsSymbols(document))
      return found
        .filter(({ kind }) => ofWantedKind(args, kind))
        .map(({ text, kind, level, lnum, selectionRange }) => ({
          ...columns('  '.repeat(level) + text, kindColumn(kind), [`${lnum}`, 'LineNr']),
          filterText: `${text} ${kind}`,
          data: { kind },
          location: { uri: document.uri, range: selectionRange },
        }))
    },
  }
}

const locationOf = ({ location }: FoundSymbol) => ('range' in location ? location : location.uri)

export function symbolList(context: Context, { handlers }: Lists): Builtin<FoundSymbol> {
  return {
    defaultAction: 'open',
    actions: locationActions(context, handlers),
    interactive: true,
    alwaysInteractive: true,
    options: [KIND],
    async loadItems({ input, args, cwd }, token) {
      if (!context.providers.all('workspaceSymbols').length) throw new UserError('No server searches for symbols')
      const { excludes } = context.settings.read(symbolListSettings)
      const excluded = (file: string) => excludes.some(glob => matchesShellGlob(glob, file))
      const match = compile({ input, matcher: 'fuzzy' })
      const scored: [number, ListItem<FoundSymbol>][] = []
      for (const symbol of valuesUnlessFailed(await getWorkspaceSymbols(context.providers, input, token))) {
        const { name, containerName, location } = symbol
        const [kind, file] = [kindName(symbol.kind), bufferName(location.uri)]
        if (!ofWantedKind(args, kind) || excluded(file) || excluded(shortPath(cwd, file))) continue
        const place = await shownPath(location.uri, cwd)
        const label = columns(name, kindColumn(kind), [place, 'Directory'], [containerName ?? '', 'Comment'])
        const found: number[] = []
        const score = match?.(name, found) ?? Number.MIN_SAFE_INTEGER
        const bytes = (offset: number) => Buffer.byteLength(name.slice(0, offset))
        for (const at of found)
          label.ansiHighlights?.push({ span: [bytes(at), bytes(at + 1)], hlGroup: 'CocListSearch' })
        scored.push([score, { ...label, location: locationOf(symbol), resolved: 'range' in location, data: symbol }])
      }
      return scored.sort(([a], [b]) => b - a).map(([, item]) => item)
    },
    async resolveItem(item) {
      return (
        item.data && {
          ...item,
          location: locationOf(await resolveWorkspaceSymbol(context.providers, item.data, CancellationToken.None)),
        }
      )
    },
  }
}
