// What a manifest adds before any of the extension's code has run.
import { UserError } from '../base/errors'
import { asString, asStrings, type Dictionary, entryOf, isDictionary } from '../base/json'
import type { Scope } from '../base/lifetime'
import type { Command } from '../workspace/commands'
import { type Schema, trustToChange, trustToEnable } from '../workspace/settings/declare'
import type { Workspace } from '../workspace/workspace'
import type { Manifest } from './manifest'
import { untrustedWorkspacesOf } from './vscode-manifest'

/** What a setting that names no default has, by its type. */
const EMPTY: Dictionary = { boolean: false, integer: 0, number: 0, string: '', array: [], object: {} }

const dictionaries = (value: unknown) => [value].flat().filter(isDictionary)

/** A VS Code extension's own switch for telemetry starts as off, so it neither reports nor asks whether it may. */
function withoutTelemetry(key: string, { type }: Dictionary): Schema {
  if (!/telemetry/i.test(key) || ![type].flat().includes('boolean')) return {}
  return { default: /disable|opt-?out|\bno-?telemetry/i.test(key), ...trustToChange }
}

/** Each key of `contributes.configuration`, with its schema as it is written. */
export function declaredSettings({ contributes }: Manifest): [string, unknown][] {
  return dictionaries(contributes.configuration).flatMap(({ properties }) =>
    Object.entries(isDictionary(properties) ? properties : {}),
  )
}

function settingsOf(manifest: Manifest): Record<string, Schema> {
  const { api, json } = manifest
  const restricted = api === 'vscode' ? asStrings(untrustedWorkspacesOf(json).restrictedConfigurations) : []
  const withDefault = (key: string, schema: Dictionary) => ({
    default: entryOf(EMPTY, String([schema.type].flat()[0])) ?? null,
    ...schema,
    ...(restricted.includes(key) ? trustToChange : trustToEnable),
    ...(api === 'vscode' && withoutTelemetry(key, schema)),
  })
  return Object.fromEntries(
    declaredSettings(manifest).flatMap(([key, schema]) =>
      isDictionary(schema) ? [[key, withDefault(key, schema)]] : [],
    ),
  )
}

/** The titles of an extension's commands, by id. */
export function commandTitles({ api, contributes }: Manifest): Map<string, string> {
  // VS Code's titles are written to follow their category, and either may be given with its translation.
  const textOf = (label: unknown) => asString(isDictionary(label) ? label.value : label) ?? []
  return new Map(
    dictionaries(contributes.commands).flatMap(({ command, id = command, title, category }) =>
      typeof id === 'string' ? [[id, [api === 'vscode' && category, title].flatMap(textOf).join(': ')]] : [],
    ),
  )
}

export function contribute(manifest: Manifest, { settings, folders }: Workspace, scope: Scope): void {
  // The core's own settings keep their declarations.
  const fresh = Object.entries(settingsOf(manifest)).filter(([key]) => !settings.schemas.has(key))
  if (fresh.length) scope.add(settings.register({ prefix: '', settings: Object.fromEntries(fresh) }))
  for (const { filetype, patterns } of dictionaries(manifest.contributes.rootPatterns)) {
    scope.add(folders.addPatterns(({ languageId }) => (languageId === filetype ? asStrings(patterns) : [])))
  }
}

/**
 * Lists the commands that activate an extension. The real ones replace these before they are run.
 * Gives a test of whether one has yet to be replaced.
 */
export function announceCommands(manifest: Manifest, { commands }: Workspace, scope: Scope): (id: string) => boolean {
  const announced = new Set<Command>()
  const titles = commandTitles(manifest)
  for (const event of manifest.activationEvents) {
    const id = /^onCommand:(.+)/.exec(event)?.[1]
    if (!id || commands.has(id)) continue
    const run = () => {
      throw new UserError(`${manifest.name} did not register the command "${id}"`)
    }
    const command = { id, title: titles.get(id), run }
    announced.add(command)
    scope.add(commands.register(command))
  }
  return id => commands.all.some(command => command.id === id && announced.has(command))
}
