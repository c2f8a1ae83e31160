// The package.json of an extension that was written for VS Code.
import fs from 'node:fs'
import path from 'node:path'
import { asString, asStrings, type Dictionary, entryOf, isDictionary } from '../base/json'
import { mapStrings } from '../workspace/settings/tree'
import { engineOf, type Manifest, readJsonObject } from './manifest'

/** The release of `@types/vscode` that this is written against. Clients refuse to start on one older than theirs. */
export const VSCODE_API_VERSION = '1.146.0'

/** VS Code ships these, so extensions depend on them freely, often for a grammar alone. Here they are optional. */
export const isPartOfVsCode = (id: string) => id.startsWith('vscode.')

/** `capabilities.untrustedWorkspaces`, unchecked. */
export function untrustedWorkspacesOf(json: Dictionary): Dictionary {
  return Object(Object(json.capabilities).untrustedWorkspaces)
}

function untrustedSupportOf(json: Dictionary): Manifest['untrusted'] {
  const { supported } = untrustedWorkspacesOf(json)
  if (supported === true || json.main === undefined) return 'supported'
  return supported === undefined ? 'undeclared' : supported === 'limited' ? 'limited' : 'unsupported'
}

/** `publisher.name`, in lower case as VS Code compares ids; `undefined` for any other kind of package. */
export function vscodeIdOf(json: Dictionary): string | undefined {
  const { publisher, name, engines } = json
  const isForVsCode = isDictionary(engines) && 'vscode' in engines && engineOf(json) === undefined
  return isForVsCode && asString(publisher) && asString(name) ? `${publisher}.${name}`.toLowerCase() : undefined
}

/** Fills in each `%key%` from package.nls.json. */
function localized(json: Dictionary, folder: string): Dictionary {
  const file = path.join(folder, 'package.nls.json')
  if (!fs.existsSync(file)) return json
  const texts = readJsonObject(file)
  return mapStrings(json, text => {
    const entry = /^%.+%$/.test(text) ? entryOf(texts, text.slice(1, -1)) : undefined
    return asString(isDictionary(entry) ? entry.message : entry) ?? text
  }) as Dictionary
}

/** The events as written, and those that contributed commands and languages imply. */
function activationEventsOf(json: Dictionary, { commands, languages }: Dictionary): string[] {
  const implied = (kind: string, entries: unknown, field: string) =>
    [entries].flat().flatMap(entry => (isDictionary(entry) && asString(entry[field]) ? `${kind}:${entry[field]}` : []))
  const written = asStrings(json.activationEvents).map(event =>
    event === 'onStartupFinished' ? '*' : event === 'onLanguage' ? 'onLanguage:*' : event,
  )
  return [
    ...new Set([...written, ...implied('onCommand', commands, 'command'), ...implied('onLanguage', languages, 'id')]),
  ]
}

export function parseVsCodeManifest(id: string, written: Dictionary, folder: string): Manifest {
  const json = localized(written, folder)
  const contributes = isDictionary(json.contributes) ? json.contributes : {}
  const main = asString(json.main)
  return {
    name: id,
    api: 'vscode',
    engine: '*',
    isInert: main === undefined,
    json,
    version: asString(json.version) ?? '',
    description: asString(json.description) ?? '',
    main: main ?? '',
    activationEvents: main === undefined ? [] : activationEventsOf(json, contributes),
    dependencies: asStrings(json.extensionDependencies).map(needed => needed.toLowerCase()),
    untrusted: untrustedSupportOf(json),
    contributes,
  }
}
