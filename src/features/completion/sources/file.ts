// The source `file`: the entries of the folder whose path stands before the cursor.
import fs from 'node:fs/promises'
import path from 'node:path'
import { isDirectory } from '../../../base/files'
import type { Context } from '../../../ui/context'
import { matchesGlob } from '../../../workspace/selector'
import { expandPath } from '../../../workspace/settings/variables'
import { fileSettings, pathSettings } from '../settings'
import type { Candidates, Source } from '../source'

const FILE = 17
const FOLDER = 19
const LONGEST_PATH = 500
const PATH =
  path.sep === '\\'
    ? /((?:[a-z]:)?[^\s"'`()<>=:,;]*[\\/])([^\s"'`()<>=:,;\\/]*)$/i
    : /([^\s"'`()<>=:,;]*\/)([^\s"'`()<>=:,;/]*)$/

/** The folder and the begun name, unless the slash is a comment's, a URL's, a closing tag's or a division's. */
function pathIn(before: string): { folders: string[]; name: string } | undefined {
  const tail = before.slice(-LONGEST_PATH)
  if (!/[\\/]/.test(tail)) return undefined
  const [whole = '', folder, name = ''] = PATH.exec(tail) ?? []
  if (!folder || folder.includes('//') || folder.includes('*')) return undefined
  const lead = tail.slice(0, -whole.length)
  if (folder === '/' && !/(?:["'`(=]|^\s*|[a-z] )$/.test(lead)) return undefined
  // Inside quotes, or after `./`, a path may have spaces.
  const longer = /(?:["'`(]|(?:^|\s)(?=[.~]*\/))([^"'`()]+)$/.exec(lead)?.[1]
  return { folders: longer ? [longer + folder, folder] : [folder], name }
}

interface FolderEntry {
  name: string
  isFolder: boolean
}

async function entriesOf(folders: string[]): Promise<FolderEntry[]> {
  for (const folder of folders) {
    const entries = await fs.readdir(folder, { withFileTypes: true }).catch(() => undefined)
    if (!entries) continue
    return entries.map(entry => ({
      name: entry.name,
      isFolder: entry.isDirectory() || (entry.isSymbolicLink() && isDirectory(path.join(folder, entry.name))),
    }))
  }
  return []
}

export function fileSource({ settings, folders }: Context): Source {
  settings.register(pathSettings)
  return {
    name: 'file',
    type: 'native',
    settings: fileSettings,
    triggers: (before, byCharacter) => (byCharacter || before.endsWith('/.')) && pathIn(before) !== undefined,
    complete({ document, line, position }) {
      const written = pathIn(line.slice(0, position.character))
      if (!written) return undefined
      const { ignoreHidden, ignorePatterns, trimSameExts } = settings.read(pathSettings, document)
      const bases = [document.path && path.dirname(document.path), folders.cwd, folders.rootOf(document)]
      const places = written.folders
        .map(folder => expandPath(folder, { cwd: folders.cwd }))
        .flatMap(folder => bases.flatMap(base => (base ? path.resolve(base, folder) : [])))
      const ownExtension = path.extname(document.path ?? '')
      const trimmed = (name: string) =>
        trimSameExts.includes(ownExtension) && name.endsWith(ownExtension) ? name.slice(0, -ownExtension.length) : name
      const start = position.character - written.name.length
      const isOffered = ({ name }: FolderEntry) =>
        (!ignoreHidden || !name.startsWith('.') || written.name.startsWith('.')) &&
        !ignorePatterns.some(glob => matchesGlob(glob, name))
      return entriesOf(places).then((entries): Candidates<FolderEntry> => ({
        items: entries.filter(isOffered),
        filterText: ({ name }) => name,
        start: () => start,
        describe: ({ name, isFolder }) =>
          isFolder
            ? { label: `${name}/`, text: name, kind: FOLDER, start }
            : { label: name, text: trimmed(name), kind: FILE, start },
      }))
    },
  }
}
