// The built-in lists whose items are places in files.
import path from 'node:path'
import { type DocumentLink, type Location, Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { asNumber, asString, type Dictionary, isDictionary } from '../../base/json'
import { bufferName, bufferUri, pathOf } from '../../base/uri'
import type { Context } from '../../ui/context'
import { action, jumpToLocation, locationActions } from '../../ui/list/locations'
import type { ListItem } from '../../ui/list/types'
import { isRange } from '../../ui/locations/parse'
import { unitsAt } from '../../ui/styled'
import { openUrl } from '../../ui/url'
import { shortPath } from '../../workspace/edits/names'
import { allItems } from '../diagnostics/items'
import { type Builtin, columns, shownPath } from './label'
import { diagnosticListSettings } from './settings'

const SEVERITY_GROUPS = ['CocErrorSign', 'CocWarningSign', 'CocInfoSign', 'CocHintSign']

/** Scripts set `g:coc_jump_locations` too, with no more than a quickfix entry has. */
function locationOf({ documents }: Context, entry: Dictionary, cwd: string): Location | undefined {
  const file = asString(entry.filename)
  const named = file && bufferUri(file.includes('://') ? file : path.resolve(cwd, file), 0)
  const uri = asString(entry.uri) ?? named ?? documents.get(asNumber(entry.bufnr) ?? 0)?.uri
  if (!uri) return undefined
  if (isRange(entry.range)) return { uri, range: entry.range }
  const line = Math.max((asNumber(entry.lnum) ?? 1) - 1, 0)
  const [text, bytes] = [asString(entry.text) ?? '', Math.max((asNumber(entry.col) ?? 1) - 1, 0)]
  const character = bytes > Buffer.byteLength(text) ? bytes : unitsAt(text, bytes)
  return { uri, range: Range.create(line, character, line, character) }
}

async function locationItem(entry: Dictionary, location: Location, cwd: string): Promise<ListItem> {
  const { start, end } = location.range
  const line = asString(entry.text) ?? ''
  const text = line.trim()
  const place = `|${[asString(entry.type), start.line + 1].filter(Boolean).join(' ')} col ${asNumber(entry.col) ?? start.character + 1}|`
  const item = columns([await shownPath(location.uri, cwd), 'Directory'], [place, 'LineNr'], text)
  const indent = line.length - line.trimStart().length
  const offset = (character: number) =>
    Buffer.byteLength(item.label.slice(0, item.label.length - text.length + Math.max(character - indent, 0)))
  if (start.line === end.line) {
    item.ansiHighlights?.push({ span: [offset(start.character), offset(end.character)], hlGroup: 'CocBold' })
  }
  return { ...item, location }
}

export function location(context: Context): Builtin {
  return {
    defaultAction: 'open',
    actions: locationActions(context),
    async loadItems({ cwd }) {
      const entries = [await context.editor.request('list.jumpLocations')].flat().filter(isDictionary)
      const items: ListItem[] = []
      for (const entry of entries) {
        const place = locationOf(context, entry, cwd)
        if (place) items.push(await locationItem(entry, place, cwd))
      }
      return items
    },
  }
}

export function diagnostics(context: Context): Builtin {
  return {
    defaultAction: 'open',
    actions: locationActions(context),
    options: [
      { name: '--buffer', description: 'Only those of this buffer' },
      { name: '--workspace-folder', description: 'Only those of the workspace folder of this buffer' },
    ],
    async loadItems({ cwd, args, buffer }) {
      const { includeCode, pathFormat } = context.settings.read(diagnosticListSettings)
      const folder = context.folders.of(context.documents.get(buffer.id)?.uri ?? '')
      const all = (await allItems(context))
        .filter(({ bufnr }) => !args.includes('--buffer') || bufnr === buffer.id)
        .filter(({ location }) => !args.includes('--workspace-folder') || context.folders.of(location.uri) === folder)
      return all.map(({ file, lnum, col, source, code, severity, level, message, location }) => {
        const full = shortPath(cwd, file)
        const short = full.replace(/(\.?[^\\/])[^\\/]*(?=[\\/])/gu, '$1')
        const name = { full, short, filename: path.basename(file), hidden: '' }[pathFormat]
        const origin = [source, includeCode ? code : ''].join(' ').trim()
        const label = columns(
          [`${name && `${name}:`}${lnum}:${col}`, 'Directory'],
          [severity, SEVERITY_GROUPS[level - 1] ?? 'CocInfoSign'],
          message.replace(/\s*\n\s*/g, ' '),
          [origin && `[${origin}]`, 'Comment'],
        )
        return { ...label, location }
      })
    },
  }
}

export function links(context: Context): Builtin<string> {
  const open = ({ data = '' }: ListItem<string>) =>
    pathOf(data) ? jumpToLocation(context, data) : openUrl(context, data)
  return {
    defaultAction: 'open',
    actions: [action('open', open), action('jump', ({ location }) => location && jumpToLocation(context, location))],
    async loadItems({ buffer, cwd }, token) {
      const document = context.documents.require(buffer.id)
      if (!context.providers.has('documentLink', document)) {
        throw new UserError('No server gives the links of this buffer')
      }
      const found = (await context.actions.run('links', [buffer.id], token)) as DocumentLink[]
      return found.flatMap(({ target, range, tooltip = '' }) => {
        if (!target) return []
        const name = shortPath(cwd, bufferName(target)) || '.'
        const label = columns([name, 'CocLink'], [`${range.start.line + 1}`, 'LineNr'], [tooltip, 'Comment'])
        return { ...label, location: { uri: document.uri, range }, data: target }
      })
    },
  }
}
