import path from 'node:path'
import { RevealOutputChannelOn } from 'vscode-languageclient'
import type { TextDocumentPositionParams } from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import { type Dictionary, isDictionary } from '../base/json'
import type { Subject } from '../workspace/settings/settings'
import { lookUp, merge } from '../workspace/settings/tree'
import { expandPath, expandVariables, type Places } from '../workspace/settings/variables'
import { disabledMethods, INLINE_EDIT } from './capabilities'
import { LanguageClient } from './client'
import type { LaunchPlan } from './configured-launch'
import type { Entry } from './entries'
import type { Host } from './host'
import { type ServerOptions, TransportKind } from './launch'
import { NextEditFeature } from './next-edit'

const REVEAL = {
  never: RevealOutputChannelOn.Never,
  error: RevealOutputChannelOn.Error,
  warn: RevealOutputChannelOn.Warn,
  info: RevealOutputChannelOn.Info,
}

/** A project chooses the names of its files. One that a shell would interpret reaches it as a variable. */
function throughEnvironment(value: string, env: Record<string, string>): string {
  if (/^[\w/.,:@+=-]*$/.test(value)) return value
  const name = `COCOON_VALUE_${Object.keys(env).length}`
  env[name] = value
  return process.platform === 'win32' ? `"%${name}%"` : `"$${name}"`
}

function serverOptions(entry: Entry, plan: LaunchPlan, places: Places & { folder: string }): ServerOptions {
  const expand = (text: string) => expandPath(text, places)
  const env: Record<string, string> = Object.fromEntries([
    ...Object.entries(plan.env ?? {}),
    ...Object.entries(entry.env).map(([name, value]) => [name, expandVariables(String(value), places)]),
  ])
  const options = { cwd: path.resolve(places.folder, expand(entry.cwd)), env, detached: entry.detached }
  if (entry.command) {
    const quote = entry.shell ? (value: string) => throughEnvironment(value, env) : undefined
    const [command, ...args] = [entry.command, ...entry.args].map(text => expandPath(text, places, quote))
    return { command: plan.command ?? command!, args, options: { ...options, shell: entry.shell } }
  }
  if (entry.port) return { port: entry.port, host: entry.host }
  const kind = TransportKind[entry.transport]
  return {
    module: path.resolve(options.cwd, expand(entry.module ?? '')),
    args: entry.args.map(expand),
    runtime: expand(entry.runtime),
    transport: kind === TransportKind.socket ? { kind, port: entry.transportPort } : kind,
    options: { ...options, execArgv: entry.execArgv },
  }
}

export interface Configured {
  name: string
  entry: Entry
  plan: LaunchPlan
  selector: { language: string; scheme: string }[]
  places: Places & { folder: string }
  /** The server's own settings as they are now. */
  settingsFor(subject?: Subject): Dictionary
  /** What it is told of a project, beneath any setting. */
  projectSettingsFor(uri?: string): Dictionary
}

/** The client for an entry under `languageserver`. */
export function configuredClient(
  host: Host,
  { name, entry, plan, selector, places, settingsFor, projectSettingsFor }: Configured,
): LanguageClient {
  const id = `languageserver.${name}`
  const pathMappings = Object.fromEntries(
    Object.entries(entry.pathMappings).map(([local, remote]) => [
      path.resolve(places.folder, expandPath(local, places)),
      remote,
    ]),
  )
  const sectionFor = (section: string, uri?: string) => {
    const subject = uri ? { uri } : undefined
    const own = lookUp(settingsFor(subject), section) ?? host.settings.get(section, subject)
    const project = lookUp(projectSettingsFor(uri || undefined), section)
    return isDictionary(own) && isDictionary(project) ? merge(project, own) : (own ?? project ?? null)
  }
  const client: LanguageClient = new LanguageClient(host, id, name, serverOptions(entry, plan, places), {
    ...entry,
    documentSelector:
      plan.folders?.flatMap(({ uri }) =>
        selector.map(filter => ({ ...filter, pattern: { baseUri: uri, pattern: '**' } })),
      ) ?? selector,
    // With a folder of its own, a server is told of no other.
    workspaceFolder: plan.folders && { uri: URI.file(places.folder), name: path.basename(places.folder), index: 0 },
    languageIds: entry.preset?.languageIds,
    rootPath: places.folder,
    pathMappings,
    installHint: entry.command === entry.preset?.command ? entry.preset?.install : undefined,
    diagnosticCollectionName: name,
    ownDiagnosticsOnly: true,
    revealOutputChannelOn: REVEAL[entry.revealOutputChannelOn],
    synchronize: { configurationSection: `${id}.settings` },
    middleware: {
      workspace: {
        didChangeConfiguration: () =>
          client.sendNotification('workspace/didChangeConfiguration', {
            settings: merge(projectSettingsFor(), settingsFor()),
          }),
        configuration: ({ items }) => items.map(({ scopeUri, section }) => sectionFor(section ?? '', scopeUri)),
      },
    },
  })
  if (!disabledMethods(entry.disabledFeatures).has(INLINE_EDIT)) client.registerFeature(new NextEditFeature(client))
  // typescript-language-server asks this after extracting, and fails the action if nobody answers.
  client.onRequest('_typescript.rename', ({ textDocument, position }: TextDocumentPositionParams) =>
    host.commands.execute('editor.action.rename', textDocument.uri, position).then(() => null),
  )
  // ESLint's server reports these as requests, and says nothing else of why it finds no problems.
  const warnOf = (method: string, text: string) => client.onRequest(method, () => (host.messages.warn(text), {}))
  warnOf('eslint/noLibrary', `${name} found no ESLint in the project; run "npm install" there`)
  warnOf('eslint/noConfig', `${name} found no configuration of ESLint for this file`)
  return client
}
