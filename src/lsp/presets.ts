// What is known of well-known servers: how each is run, and how it is got.
import type { Dictionary } from '../base/json'
import written from './presets.json'

/** How the user's own package manager installs a server. */
export interface Recipe {
  tool: 'npm' | 'pip' | 'go' | 'cargo'
  /** A range of versions for each package, as the tool writes it. The first is the server. */
  packages: Dictionary
  args?: string[]
}

/** The fields of an entry under `languageserver` that the server needs, and some that no entry has. */
export interface Preset extends Dictionary {
  name: string
  /** Its name in nvim-lspconfig. */
  alias?: string
  command: string
  args?: string[]
  filetypes: string[]
  recipe?: Recipe
  /** How to get the command: `:CocInstall`, or without a recipe the system's way. */
  install: string
  /** Another preset is the one to suggest for its filetypes. */
  isAlternative?: boolean
  /** A folder with this file is the root, wherever the other patterns are found. */
  decisivePattern?: string
  /** The protocol's ids for the filetypes that Vim names otherwise. */
  languageIds?: Dictionary
  /** The server's setting for the path of the project's Python. */
  pythonSetting?: string
  /** The server's setting for the workspace folder of the document that it asks about. */
  folderSetting?: string
  /** It loads the project's JavaScript, so it serves trusted folders alone. */
  runsProjectCode?: boolean
  /** A project's copy of the command is a server only from this version of its package on. */
  projectCopyNeeds?: { package: string; major: number }
  /** It would keep an entry from starting, so one that has its own command and filetypes takes nothing from it. */
  yieldsToOwnEntry?: boolean
}

export const PRESETS: ReadonlyMap<string, Preset> = new Map(
  Object.entries(written).map(([name, fields]) => [
    name,
    { name, install: `:CocInstall server:${name}`, ...fields } as Preset,
  ]),
)

export function presetNamed(name: string): Preset | undefined {
  return PRESETS.get(name) ?? [...PRESETS.values()].find(({ alias }) => alias === name)
}

/** The presets that serve a language, with the one to suggest first. */
export function presetsFor(languageId: string): Preset[] {
  const languages = [languageId, ...languageId.split('.')]
  return [...PRESETS.values()]
    .filter(({ filetypes }) => filetypes.some(filetype => languages.includes(filetype)))
    .sort((a, b) => Number(a.isAlternative ?? false) - Number(b.isAlternative ?? false))
}
