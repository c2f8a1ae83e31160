import { URI } from 'vscode-uri'
import { UserError } from '../../base/errors'
import { type Dictionary, isDictionary } from '../../base/json'
import { fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import { keyOf } from '../../workspace/settings/declare'
import type { SettingsChange, Subject } from '../../workspace/settings/settings'
import { lookUp } from '../../workspace/settings/tree'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { Event, Unchecked } from '../types'

/** What settings are wanted for: a URI, a document or a folder. `null` is for none in particular. */
export type ConfigurationScope = string | URI | { uri?: string | URI; languageId?: string } | null

export enum ConfigurationTarget {
  /** The user's file. */
  Global = 1,
  /** Until the editor ends. */
  Workspace = 2,
  /** The folder's `.vim/coc-settings.json`. */
  WorkspaceFolder = 3,
}

export interface ConfigurationInspect<T> {
  key: string
  defaultValue?: T
  globalValue?: T
  workspaceValue?: T
  workspaceFolderValue?: T
}

/** The settings of a section as they were when it was asked for. They are also its plain properties. */
export interface WorkspaceConfiguration {
  get<T>(key: string): T | undefined
  get<T>(key: string, defaultValue: T): T
  has(key: string): boolean
  inspect<T>(key: string): ConfigurationInspect<T> | undefined
  /** `true` is the user's file. Without a target it is the folder's file, if that exists, and else the session. */
  update(key: string, value: unknown, target?: ConfigurationTarget | boolean): Promise<void>
  readonly [key: string]: Unchecked
}

export interface ConfigurationChangeEvent {
  affectsConfiguration(section: string, scope?: ConfigurationScope): boolean
}

function subjectOf(scope: ConfigurationScope | undefined): Subject | undefined {
  if (!scope) return undefined
  if (typeof scope === 'string' || URI.isUri(scope)) return { uri: scope.toString() }
  return { uri: scope.uri?.toString(), languageId: scope.languageId }
}

export function writeSetting(
  { settings, folders }: Pick<Context, 'folders' | 'settings'>,
  key: string,
  value: unknown,
  subject?: Subject,
  target?: ConfigurationTarget | boolean,
) {
  if (target === true || target === ConfigurationTarget.Global) return settings.userFile.write(key, value)
  const folder = folders.of(subject?.uri ?? fileUri(folders.cwd))
  const file = folder && settings.folderFile(folder.path)
  if (target === ConfigurationTarget.WorkspaceFolder && !file)
    throw new UserError(`${key} was not saved: there is no workspace folder`)
  const inUse = file && target !== ConfigurationTarget.Workspace && Object.keys(file.content).length > 0
  if (!file || (!inUse && target !== ConfigurationTarget.WorkspaceFolder)) return settings.override(key, value)
  file.reload()
  if (value !== undefined) settings.trust.allowOwn(folder.path, { [key]: value })
  file.write(key, value)
}

/** `onRead` is told the keys whose values the caller has been given. */
export function getConfiguration(
  context: Pick<Context, 'folders' | 'settings' | 'windows'>,
  prefix = '',
  scope?: ConfigurationScope,
  onRead?: (key: string) => void,
): WorkspaceConfiguration {
  const { settings, windows, folders } = context
  const current = windows.document?.path ? windows.document.uri : fileUri(folders.cwd)
  const subject = scope === undefined ? { uri: current } : subjectOf(scope)
  // Extensions change what they are given, so it is a copy.
  const copy = (value: unknown): Unchecked => (typeof value === 'object' ? structuredClone(value) : value)
  let values = settings.get(prefix, subject)
  // Whoever asks for all settings uses few of them, so only those count.
  if (prefix) onRead?.(prefix)
  const read = (key: string, value: unknown) => {
    if (!prefix) onRead?.(key)
    return copy(value)
  }
  const methods: Dictionary = {
    get: (key: string, defaultValue?: unknown) => read(key, lookUp(values, key)) ?? defaultValue,
    has: (key: string) => lookUp(values, key) !== undefined,
    inspect(name: string) {
      const key = keyOf({ prefix }, name)
      const layers = copy(settings.inspect(key, subject))
      return { key, defaultValue: layers.default, globalValue: layers.user, workspaceFolderValue: layers.folder }
    },
    async update(name: string, value: unknown, target?: ConfigurationTarget | boolean) {
      writeSetting(context, keyOf({ prefix }, name), value, subject, target)
      values = settings.get(prefix, subject)
    },
  }
  const configuration = Object.create(methods)
  for (const [key, value] of Object.entries(isDictionary(values) ? values : {})) {
    if (Object.hasOwn(methods, key)) continue
    let own: unknown
    const set = (changed: unknown) => (own = changed)
    Object.defineProperty(configuration, key, {
      enumerable: true,
      configurable: true,
      get: () => (own ??= read(key, value)),
      set,
    })
  }
  return configuration
}

/** The JSON schema of a settings file. */
function settingsSchema({ settings }: Pick<Context, 'settings'>, forFolder: boolean): object {
  const declared = [...settings.schemas]
  const allowing = (test: (scope: unknown) => boolean) =>
    Object.fromEntries(declared.filter(([, { scope }]) => test(scope)))
  const block = { type: 'object', properties: allowing(scope => scope === 'language-overridable') }
  return structuredClone({
    type: 'object',
    title: forFolder ? 'Settings of a workspace folder' : 'Settings of the user',
    properties: allowing(() => true),
    patternProperties: { '^(\\[[^\\[\\]]+\\])+$': { ...block, description: 'Settings for these languages only.' } },
    allowComments: true,
    allowTrailingCommas: true,
  })
}

export function configurationMembers({ context, host }: Runtime, owner: Owner) {
  // Many extensions read their settings only when they are activated, so a change of trust activates them anew.
  const keysRead = new Set<string>()
  const followTrust = ({ followsTrust, affects }: SettingsChange) => {
    if (followsTrust && [...keysRead].some(key => affects(key))) host.reload(owner.id).catch(owner.failed)
  }
  owner.own(context.settings.onDidChange(followTrust))

  const onDidChangeConfiguration: Event<ConfigurationChangeEvent> = owner.event(
    context.settings.onDidChange,
    change => ({
      affectsConfiguration: (section: string, scope?: ConfigurationScope) => change.affects(section, subjectOf(scope)),
    }),
  )
  return {
    /** The settings under a prefix; without a scope, those of the current file's folder, or else of the working directory. */
    getConfiguration: (section?: string, scope?: ConfigurationScope): WorkspaceConfiguration =>
      getConfiguration(context, section ?? '', scope, key => keysRead.add(key)),

    onDidChangeConfiguration,

    /** The schema `vscode://schemas/settings/user` or `vscode://schemas/settings/folder`, extensions' settings included. */
    resolveJSONSchema(uri: string): Unchecked {
      const kind = /^vscode:\/\/schemas\/settings\/(\w+)$/.exec(uri)?.[1]
      return kind && settingsSchema(context, kind === 'folder')
    },
  }
}
