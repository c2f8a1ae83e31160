import fs from 'node:fs/promises'
import type { Location, Position } from 'vscode-languageserver-protocol'
import { pathOf } from '../../base/uri'
import type { QuickfixItem } from '../../editor/tasks/jump'
import type { Documents } from '../../workspace/documents'
import { isOpenable } from '../../workspace/openable'

/** A larger file is not read only to quote a line of it. */
const MAX_BYTES = 50 * 1024 * 1024

/** The lines of a URI: from its buffer if that is attached, else from disk. None, if it cannot be read. */
export async function linesOf(documents: Documents, uri: string): Promise<readonly string[]> {
  const document = documents.get(uri)
  if (document?.attached) return document.textDocument.lines
  try {
    const file = pathOf(uri) ?? ''
    const stat = await fs.stat(file)
    if (!stat.isFile() || stat.size > MAX_BYTES) return []
    return (await fs.readFile(file, 'utf8')).replace(/^\uFEFF/, '').split(/\r?\n/)
  } catch {
    return []
  }
}

/** Vim's column, from 1, of a position in its line. */
export function byteColumn(line: string | undefined, { character }: Position): number {
  return 1 + (line === undefined ? character : Buffer.byteLength(line.slice(0, character)))
}

/** An item for each location, in order. Each file is read once, and no buffer is loaded. */
export async function quickfixItems(documents: Documents, locations: readonly Location[]): Promise<QuickfixItem[]> {
  const byUri = new Map<string, number[]>()
  locations.forEach(({ uri }, index) => byUri.get(uri)?.push(index) ?? byUri.set(uri, [index]))
  const items = new Array<QuickfixItem>(locations.length)
  for (const [uri, indexes] of byUri) {
    const lines = await linesOf(documents, uri)
    const document = documents.get(uri)
    const filename = isOpenable(documents, uri) ? documents.nameOf(uri) : ''
    const file = { uri, filename, ...(document && { bufnr: document.bufnr }) }
    for (const index of indexes) {
      const { range } = locations[index]!
      const { start, end } = range
      items[index] = {
        ...file,
        range,
        lnum: start.line + 1,
        col: byteColumn(lines[start.line], start),
        end_lnum: end.line + 1,
        end_col: byteColumn(lines[end.line], end),
        text: lines[start.line]?.replaceAll('\0', ' ') ?? (filename ? '' : uri),
      }
    }
  }
  return items
}
