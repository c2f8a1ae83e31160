// The core's part of the health report. autoload/cocoon/feature/health.vim adds what needs no core.
import satisfies from 'semver/functions/satisfies'
import { engines, version } from '../../../package.json'
import { printable } from '../../base/cells'
import type { Context } from '../../ui/context'
import { findingsIn } from '../workspace'

/** A fault comes with what to do about it. */
type Check = [level: 'ok' | 'info', text: string] | [level: 'warn' | 'error', text: string, advice: string]

export interface ServerStatus {
  id: string
  state: string
  /** How it is started and where, as far as that is known. */
  describe?(): { command?: string; root?: string; problem?: string; advice?: string }
  client?: { lastError: string | undefined } | undefined
}

export interface ExtensionState {
  warnings?: string[]
  id: string
  version: string
  state: string
  error?: string
  unavailable?: string[]
}

function core({ log, folders }: Pick<Context, 'folders' | 'log'>): Check[] {
  return [
    ['ok', `Cocoon ${version} runs as process ${process.pid}`],
    satisfies(process.version, engines.node, { includePrerelease: true })
      ? ['ok', `Node ${process.version} (${process.execPath})`]
      : ['error', `Node ${process.version} is not supported`, `Install Node ${engines.node}, or set g:coc_node_path.`],
    ['info', `Log: ${log.file}`],
    ['info', `Workspace folders: ${folders.all.map(({ path }) => path).join(', ') || 'none'}`],
  ]
}

async function settingsChecks(context: Pick<Context, 'folders' | 'settings'>): Promise<Check[]> {
  const { settings, folders } = context
  const files = settings.files.filter(file => file.fault ?? file.text)
  return [
    ...(files.length ? [] : [['info', `There is no ${settings.userFile.path}; :CocConfig makes it`] satisfies Check]),
    ...files.map((file): Check =>
      file.fault
        ? ['error', file.fault, 'Fix the file. Its last good settings, or those beyond doubt, are in use.']
        : ['ok', file.path],
    ),
    ...(await findingsIn(context)).map((finding): Check => ['warn', finding, 'Correct it; see :help coc-config.']),
    ...folders.all
      .filter(({ path }) => settings.trust.of(path).waiting)
      .map(({ path }): Check => [
        'warn',
        `Some settings of ${path} are not in use`,
        'Read ":CocTrust show", then run :CocTrust.',
      ]),
  ]
}

function serverCheck(service: ServerStatus): Check {
  const { id, state, client } = service
  const { command, root, problem, advice } = service.describe?.() ?? {}
  const lastError = client?.lastError ?? problem
  const text = [
    `${id}: ${state === 'init' ? 'not started, as no buffer has called for it' : state}`,
    command && `command: ${command}`,
    root && `root: ${root}`,
    lastError && `last error: ${lastError}`,
  ]
    .flatMap(line => (line ? printable(line) : []))
    .join('\n')
  if (!lastError) return [state === 'running' ? 'ok' : 'info', text]
  return [
    state === 'running' ? 'warn' : 'error',
    text,
    advice ?? `Read ":CocCommand workspace.showOutput ${id}", fix the cause, then :CocRestart.`,
  ]
}

function extensionCheck({ id, version, state, error, unavailable, warnings }: ExtensionState): Check {
  const text = [id, version].filter(Boolean).join(' ')
  const lacking = unavailable ? `\nasked for, and not available: ${unavailable.join(', ')}` : ''
  if (warnings && !error)
    return ['warn', `${text}: ${[state, ...warnings].join('\n')}${lacking}`, 'See :help coc-vscode.']
  return error
    ? ['error', `${text}: ${error}${lacking}`, 'Read :CocOpenLog; update or uninstall it.']
    : ['ok', `${text}: ${state}${lacking}`]
}

export async function report(
  context: Pick<Context, 'folders' | 'log' | 'settings'>,
  services: readonly ServerStatus[],
  extensions: readonly ExtensionState[],
  serverHints: readonly string[],
  mcpStatus: readonly string[],
): Promise<[title: string, checks: string[][]][]> {
  const orElse = (checks: Check[], none: string): Check[] => (checks.length ? checks : [['info', none]])
  const sections: [string, Check[]][] = [
    ['Core', core(context)],
    ['Settings', await settingsChecks(context)],
    [
      'Servers',
      [
        ...orElse(services.map(serverCheck), 'None is configured; see :help coc-languageserver'),
        ...serverHints.map((hint): Check => ['info', hint]),
      ],
    ],
    ['Extensions', orElse(extensions.map(extensionCheck), 'None is installed')],
    ['MCP', mcpStatus.map((line): Check => ['info', line])],
  ]
  const shown = (text: string) => text.split('\n').map(printable).join('\n')
  return sections.map(([title, checks]) => [title, checks.map(check => check.map(shown))])
}
