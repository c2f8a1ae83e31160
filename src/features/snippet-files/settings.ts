import { sourceSettings } from '../completion'

/** Under a language server's priority, and over that of words. */
export const snippetFileSettings = sourceSettings('snippetFiles', { priority: 50, shortcut: 'S' })
