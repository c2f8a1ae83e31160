import path from 'node:path'
import type { Location } from 'vscode-languageserver-protocol'
import { asNumber, asString, type Dictionary, isDictionary } from '../../base/json'
import { isRange, range } from '../../base/position'
import { bufferUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import { type Builtin, columns, shownPath } from '../../ui/list/label'
import type { Lists } from '../../ui/list/lists'
import { locationActions } from '../../ui/list/locations'
import type { ListItem } from '../../ui/list/types'
import { unitsAt } from '../../ui/styled'

/** Scripts set `g:coc_jump_locations` too, with no more than a quickfix entry has. */
function locationOf({ documents }: Pick<Context, 'documents'>, entry: Dictionary, cwd: string): Location | undefined {
  const file = asString(entry.filename)
  const named = file && bufferUri(file.includes('://') ? file : path.resolve(cwd, file), 0)
  const uri = asString(entry.uri) ?? named ?? documents.get(asNumber(entry.bufnr) ?? 0)?.uri
  if (!uri) return undefined
  if (isRange(entry.range)) return { uri, range: entry.range }
  const line = Math.max((asNumber(entry.lnum) ?? 1) - 1, 0)
  const [text, bytes] = [asString(entry.text) ?? '', Math.max((asNumber(entry.col) ?? 1) - 1, 0)]
  const character = bytes > Buffer.byteLength(text) ? bytes : unitsAt(text, bytes)
  return { uri, range: range(line, character) }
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

export function locationList(context: Context, { handlers }: Lists): Builtin {
  return {
    defaultAction: 'open',
    actions: locationActions(context, handlers),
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
