// The settings of the workspace itself.
import { boolean, harmless, integer, nullable, section, string, strings } from './declare'

export const workspaceSettings = section('workspace', {
  rootPatterns: strings(
    ['.git', '.hg', '.projections.json'],
    'Names or globs of the files that mark a workspace folder. The outermost folder with one is taken.',
    harmless,
  ),
  bottomUpFiletypes: strings(
    [],
    'Filetypes that take the nearest marked folder instead. "*" stands for all.',
    harmless,
  ),
  ignoredFiletypes: strings([], 'Filetypes whose files add no workspace folder.', harmless),
  ignoredFolders: strings(
    ['$HOME', '$HOME/.cargo/**', '$HOME/.rustup/**', '$HOME/pkg/mod/**', '$HOMEBREW_PREFIX/**'],
    'Paths or globs of folders that never become a workspace folder.',
    harmless,
  ),
  workspaceFolderCheckCwd: boolean(true, 'Look for root patterns in the working directory before anywhere else.'),
  workspaceFolderFallbackCwd: boolean(true, 'Take the working directory when no root pattern is found.'),
  removeEmptyWorkspaceFolder: boolean(false, 'Drop a workspace folder when its last buffer is unloaded.'),
})

export const preferenceSettings = section('coc.preferences', {
  maxFileSize: string('10MB', 'Larger buffers are not attached. A number of bytes, or of KB, MB or GB.', harmless),
  rootPatterns: nullable(
    strings([], 'Replaces workspace.rootPatterns.', { ...harmless, deprecationMessage: 'Use workspace.rootPatterns.' }),
  ),
})

export const trustSettings = section('trust', {
  folders: strings([], 'Projects in these folders, or under them, are trusted without :CocTrust.'),
})

/** The bytes in a size such as `1.5MB`. */
export function parseSize(size: string): number | undefined {
  const [, amount, unit = ''] = /^\s*(\d+(?:\.\d+)?)\s*([kmg]?)b?\s*$/i.exec(size) ?? []
  return amount ? Math.floor(Number(amount) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase())) : undefined
}

export const hookSettings = section('editor', {
  autocmdTimeout: integer(1000, "How many milliseconds the editor waits for an extension's autocommand or mapping.", {
    minimum: 100,
    maximum: 5000,
  }),
})
