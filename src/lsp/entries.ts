// Reads the entries under `languageserver`: each over the preset of its name, checked, and with its defaults.
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { type Dictionary, isDictionary } from '../base/json'
import { asDeclared, faultIn, type Schema } from '../workspace/settings/declare'
import type { Subject } from '../workspace/settings/settings'
import { lookUp, merge } from '../workspace/settings/tree'
import type { Workspace } from '../workspace/workspace'
import { type Preset, presetNamed } from './presets'
import { type ServerEntry, serverFields } from './settings'

export interface Entry extends ServerEntry {
  preset?: Preset
}

/** An entry that is complete in itself and runs something else, or is named by an alias, takes nothing from a preset. */
function presetFor(name: string, { command, module, port, filetypes, fromNeovim }: Dictionary): Preset | undefined {
  const preset = presetNamed(name)
  // What setup() took from nvim-lspconfig has lost its functions, for which the preset's rules stand in.
  const isOwn = command && filetypes && !fromNeovim
  if (isOwn && (preset?.yieldsToOwnEntry || preset?.name !== name)) return undefined
  const runsAnother = module || port || (typeof command === 'string' && path.parse(command).name !== preset?.command)
  return runsAnother && filetypes ? undefined : preset
}

/** The entry, or what is wrong with it as the end of a sentence that starts with its name. */
export function readEntry(name: string, written: unknown): Entry | string {
  if (!isDictionary(written)) return ' must be an object'
  const preset = presetFor(name, written)
  const inherited = written.module || written.port ? { ...preset, command: undefined, args: undefined } : preset
  const fields: Dictionary = {}
  for (const [field, schema] of Object.entries<Schema>(serverFields.settings)) {
    const value = asDeclared(lookUp(written, field), schema) ?? undefined
    // The audit of the settings files names a feature that is unknown. That is no reason not to start.
    const lenient = { ...schema, items: { type: schema.items?.type } }
    const fault = value === undefined ? undefined : faultIn(value, lenient)
    if (fault) return `.${field} ${fault}`
    fields[field] = value ?? lookUp(inherited, field) ?? schema.default
  }
  const entry = { ...(fields as ServerEntry), preset }
  if (!entry.enable) return entry
  if (entry.filetypes.length === 0)
    return ' has no "filetypes", and is not the name of a preset; see :help coc-languageserver-presets'
  return entry.command || entry.module || entry.port ? entry : ' has no "command", "module" or "port"'
}

/** A server's own settings as they are now. */
export function settingsOf({ preset }: Entry, written: unknown): Dictionary {
  return merge(isDictionary(preset?.settings) ? preset.settings : {}, isDictionary(written) ? written : {})
}

/** The user's entries and those of every folder, as written. The first folder that changes one decides. */
export function writtenEntries({ settings, folders }: Pick<Workspace, 'settings' | 'folders'>): Map<string, unknown> {
  const writtenFor = (subject?: Subject) => {
    const all = settings.get('languageserver', subject)
    const unfilled = settings.getWithoutCwd('languageserver', subject)
    if (!isDictionary(all) || !isDictionary(unfilled)) return {}
    // What may go to a shell is filled in at the launch.
    return Object.fromEntries(
      Object.entries(all).map(([name, entry]) => {
        const raw = unfilled[name]
        return [
          name,
          isDictionary(entry) && isDictionary(raw) ? { ...entry, command: raw.command, args: raw.args } : entry,
        ]
      }),
    )
  }
  const user = writtenFor()
  const local = folders.all
    .flatMap(folder => Object.entries(writtenFor(folder)))
    .filter(([name, written]) => !isDeepStrictEqual(written, user[name]))
  return new Map([...Object.entries(user), ...local.reverse()])
}

/** An installed server needs no entry. One of the user's for the same server, even a disabled one, takes its place. */
export function withInstalled(written: Map<string, unknown>, installed: readonly Preset[]): Map<string, unknown> {
  const isWritten = (preset: Preset) =>
    [...written].some(([name, entry]) => {
      const command = lookUp(entry, 'command')
      return (
        presetNamed(name) === preset || (typeof command === 'string' && path.parse(command).name === preset.command)
      )
    })
  return new Map([...written, ...installed.filter(preset => !isWritten(preset)).map(({ name }) => [name, {}] as const)])
}
