// Finds the path that stands before the cursor. Brackets and commas may be part of it or of the code around it, so
// there are several readings, and the disk decides between them.
import path from 'node:path'

const MAX_PATH_LENGTH = 500
const MAX_READINGS = 8

const SEPARATOR = path.sep === '\\' ? /[\\/]/ : /\//
const NAME = path.sep === '\\' ? /[^\s"'`<>\\/]*$/ : /[^\s"'`<>/]*$/
/** A path may start after one of these. */
const DELIMITER = /[\s"'`()[{<>=:,;]/
/** No path reaches back over one of these. */
const BARRIER = /["`<>*]/
/** After any other text, a lone slash is a division or part of a closing tag. */
const BEFORE_ROOT = /(?:["'`(=]|^\s*|[a-z] )$/

export interface WrittenPath {
  /** The readings of the folder, longest first. */
  folders: string[]
  /** What follows the last separator. */
  name: string
}

function isFolder(lead: string, folder: string): boolean {
  if (folder === '/') return BEFORE_ROOT.test(lead)
  if (!/\s/.test(folder)) return true
  // Inside quotes or parentheses, or after `./`, a path may have spaces.
  return /^\S.*\S.$/.test(folder) && (/["'`(]$/.test(lead) || /^[.~]*\/\S/.test(folder))
}

/** `undefined` if there is no separator, or only that of a comment, a URL, a closing tag or a division. */
export function writtenPath(before: string): WrittenPath | undefined {
  const tail = before.slice(-MAX_PATH_LENGTH)
  if (!SEPARATOR.test(tail)) return undefined
  const name = NAME.exec(tail)![0]
  const text = tail.slice(0, tail.length - name.length)
  if (!SEPARATOR.test(text.slice(-1))) return undefined
  const folders: string[] = []
  for (let start = text.length - 1; start >= 0 && folders.length < MAX_READINGS; start--) {
    if (BARRIER.test(text[start]!) || text.startsWith('//', start)) break
    if (start > 0 && !DELIMITER.test(text[start - 1]!)) continue
    if (isFolder(text.slice(0, start), text.slice(start))) folders.unshift(text.slice(start))
  }
  return folders.length > 0 ? { folders, name } : undefined
}
