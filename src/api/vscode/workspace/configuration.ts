// Settings, as VS Code's extensions read and change them.
import type * as vscode from 'vscode'
import { type Dictionary, isDictionary } from '../../../base/json'
import { fileUri } from '../../../base/uri'
import { VsCodeSettings } from '../../../extensions/vscode-settings'
import type { Context } from '../../../ui/context'
import { keyOf } from '../../../workspace/settings/declare'
import type { Subject } from '../../../workspace/settings/settings'
import { lookUp, merge } from '../../../workspace/settings/tree'
import type { Runtime } from '../../runtime'
import { ConfigurationTarget as CocTarget, writeSetting } from '../../workspace/configuration'
import type { ApiContext } from '../api-context'
import { ConfigurationTarget, Uri } from '../values'
import { DEFAULT_SETTINGS } from './default-settings'

type ConfigurationScope = vscode.ConfigurationScope | null | undefined

function subjectOf(scope: ConfigurationScope): Subject {
  if (Uri.isUri(scope)) return { uri: String(scope) }
  const { uri, languageId }: { uri?: vscode.Uri; languageId?: string } = Object(scope)
  return { uri: uri?.toString(), languageId }
}

const sharedSettings = ({ context, host }: Runtime) => new VsCodeSettings(context, host)

/** Extensions change what they are given. */
const copy = <T>(value: unknown) => (typeof value === 'object' ? structuredClone(value) : value) as T

function overDefault(key: string, value: unknown): unknown {
  const fallback = lookUp(DEFAULT_SETTINGS, key)
  if (value === undefined) return fallback
  return isDictionary(fallback) && isDictionary(value) ? merge(fallback, value) : value
}

function inspect<T>(settings: VsCodeSettings, key: string, subject: Subject) {
  const general = settings.inspect(key, { uri: subject.uri })
  const specific = subject.languageId ? settings.inspect(key, subject) : general
  const ofLanguage = (layer: 'user' | 'folder') =>
    JSON.stringify(specific[layer]) === JSON.stringify(general[layer]) ? undefined : copy<T>(specific[layer])
  return {
    key,
    defaultValue: copy<T>(overDefault(key, general.default)),
    globalValue: copy<T>(general.user),
    workspaceValue: copy<T>(general.folder),
    workspaceFolderValue: copy<T>(general.folder),
    globalLanguageValue: ofLanguage('user'),
    workspaceLanguageValue: ofLanguage('folder'),
    workspaceFolderLanguageValue: ofLanguage('folder'),
  }
}

/** A workspace has no file of its own, so its settings are saved with the folder's. */
function update(
  context: Context,
  key: string,
  value: unknown,
  subject: Subject,
  isGlobal: boolean,
  inLanguage?: boolean,
) {
  const target = isGlobal ? CocTarget.Global : CocTarget.WorkspaceFolder
  if (!inLanguage || !subject.languageId) return writeSetting(context, key, value, subject, target)
  const { settings, folders } = context
  const block = `[${subject.languageId}]`
  const file = isGlobal ? settings.userFile : settings.folderFile(folders.of(subject.uri ?? '')?.path ?? '')
  return writeSetting(context, block, { ...Object(file?.content[block]), [key]: value }, subject, target)
}

function getConfiguration(
  { runtime, context }: ApiContext,
  prefix: string,
  scope: ConfigurationScope,
): vscode.WorkspaceConfiguration {
  const { folders, windows } = context
  const settings = runtime.shared(sharedSettings)
  const given = subjectOf(scope)
  const subject = { ...given, uri: given.uri ?? fileUri(folders.nearest(windows.document)) }
  const values = overDefault(prefix, settings.get(prefix, subject))
  const methods: Pick<vscode.WorkspaceConfiguration, 'get' | 'has' | 'inspect' | 'update'> = {
    get<T>(key: string, defaultValue?: T) {
      const value = lookUp(values, key)
      return value === undefined ? defaultValue : copy<T>(value)
    },
    has: key => lookUp(values, key) !== undefined,
    inspect: name => inspect(settings, keyOf({ prefix }, name), subject),
    async update(name, value, target, inLanguage) {
      const isGlobal = target === true || target === ConfigurationTarget.Global
      update(context, keyOf({ prefix }, name), value, subject, isGlobal, inLanguage)
    },
  }
  // A section is asked for at each key by some extensions, so a property is copied only when it is read.
  const configuration: Dictionary = { ...methods }
  for (const [key, value] of Object.entries(isDictionary(values) ? values : {})) {
    if (!Object.hasOwn(methods, key))
      Object.defineProperty(configuration, key, { enumerable: true, configurable: true, get: () => copy(value) })
  }
  return configuration as vscode.WorkspaceConfiguration
}

export function configurationMembers(api: ApiContext) {
  const { runtime, owner } = api
  return {
    getConfiguration: (section?: string, scope?: ConfigurationScope) => getConfiguration(api, section ?? '', scope),
    onDidChangeConfiguration: owner.event(runtime.shared(sharedSettings).onDidChange, change => ({
      affectsConfiguration: (section: string, scope?: ConfigurationScope) =>
        change.affects(section, scope ? subjectOf(scope) : undefined),
    })),
  } satisfies Partial<typeof vscode.workspace>
}
