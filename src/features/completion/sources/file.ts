// The source `file`: the entries of the folder whose path stands before the cursor.
import fs from 'node:fs/promises'
import path from 'node:path'
import { isDirectory } from '../../../base/files'
import { matchesShellGlob } from '../../../base/shell-glob'
import type { Context } from '../../../ui/context'
import { expandPath } from '../../../workspace/settings/variables'
import { fileSettings, pathSettings } from '../settings'
import type { Candidates, CompletionSource } from '../source'
import { writtenPath } from './written-path'

const FILE = 17
const FOLDER = 19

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

export function fileSource({ settings, folders }: Pick<Context, 'folders' | 'settings'>): CompletionSource {
  settings.register(pathSettings)
  return {
    name: 'file',
    type: 'native',
    settings: fileSettings,
    triggers: (before, byCharacter) => (byCharacter || before.endsWith('/.')) && writtenPath(before) !== undefined,
    complete({ document, line, position }) {
      const written = writtenPath(line.slice(0, position.character))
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
        !ignorePatterns.some(glob => matchesShellGlob(glob, name))
      return entriesOf([...new Set(places)]).then((entries): Candidates<FolderEntry> => ({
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
