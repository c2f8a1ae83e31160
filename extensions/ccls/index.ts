// The requests and notifications of ccls that the protocol lacks.
import {
  commands,
  type Disposable,
  disposeAll,
  type ExtensionContext,
  type IServiceProvider,
  type LanguageClient,
  type Location,
  type Range,
  window,
  workspace,
} from 'coc.nvim'
import { showHierarchy } from './hierarchy'
import { type Relation, RELATIONS, variables } from './relations'
import { provideSemanticTokens } from './semantic-tokens'
import { askAtCursor, findService, settings } from './server'

const NAMESPACE = 'ccls-skipped'
const DIRECTIONS = new Map(Object.entries({ up: 'U', down: 'D', previous: 'L', next: 'R' }))

async function list({ title, method, params }: Relation): Promise<void> {
  const locations = await askAtCursor<Location[]>(method, params)
  if (!locations?.length)
    return void window.showWarningMessage(`${title}: ccls has none for the symbol under the cursor`)
  const { nvim } = workspace
  await nvim.call('setqflist', [[], ' ', { title, items: await workspace.getQuickfixList(locations) }])
  await nvim.command("execute get(g:, 'coc_quickfix_open_command', 'copen') | redraw")
}

async function navigate(given: unknown): Promise<void> {
  const direction = DIRECTIONS.get(String(given)) ?? [...DIRECTIONS.values()].find(letter => letter === given)
  if (!direction) throw new Error(`The direction must be up, down, previous or next, not "${String(given)}"`)
  const [location] = (await askAtCursor<Location[]>('$ccls/navigate', { direction })) ?? []
  if (location) await workspace.jumpTo(location.uri, location.range.start, 'edit')
}

function dim(uri: string, ranges: Range[]): void {
  const buffer = workspace.getDocument(uri)?.buffer
  buffer?.clearNamespace(NAMESPACE)
  if (ranges.length) buffer?.highlightRanges(NAMESPACE, 'CocCclsSkipped', ranges)
}

/** Dims skipped ranges, and shows the places behind a code lens: its command only returns them. */
function serve(client: LanguageClient): Disposable[] {
  const dimmed = new Set<string>()
  const showPlaces = async (...args: unknown[]) => {
    const places = await client.sendRequest('workspace/executeCommand', { command: 'ccls.xref', arguments: args })
    await commands.executeCommand('editor.action.showReferences', undefined, undefined, places)
  }
  return [
    commands.registerCommand('ccls.xref', showPlaces, undefined, true),
    client.onNotification('$ccls/publishSkippedRanges', (params: { uri: string; skippedRanges: Range[] }) => {
      dimmed.add(params.uri)
      dim(params.uri, settings().get('dimSkippedRanges') ? params.skippedRanges : [])
    }),
    { dispose: () => dimmed.forEach(uri => dim(uri, [])) },
  ]
}

/** Serves each run of the server, for as long as the settings name it. */
function follow(service: IServiceProvider): Disposable {
  const run: Disposable[] = []
  const begin = async () => {
    const { client } = service
    if (!client?.needsStop()) return
    // The client registers the server's own commands as it starts. Ours has to come after.
    await client.start()
    disposeAll(run)
    run.push(...serve(client))
    if (!client.initializeResult?.capabilities.semanticTokensProvider) run.push(provideSemanticTokens(client))
  }
  const ready = service.onServiceReady(() => void begin())
  void begin()
  return { dispose: () => disposeAll([ready, ...run.splice(0)]) }
}

export function activate({ subscriptions }: ExtensionContext): void {
  for (const [name, relation] of Object.entries(RELATIONS)) {
    subscriptions.push(
      commands.registerCommand(`ccls.${name}`, () => list(relation)),
      commands.registerCommand(`ccls.${name}Hierarchy`, (form: unknown) => showHierarchy(relation, form)),
    )
  }
  let following: Disposable | undefined
  const refollow = () => {
    following?.dispose()
    const service = settings().get('enable') ? findService() : undefined
    following = service && follow(service)
  }
  refollow()
  subscriptions.push(
    commands.registerCommand('ccls.vars', (kind: unknown) => list(variables(kind))),
    commands.registerCommand('ccls.navigate', navigate),
    workspace.onDidChangeConfiguration(({ affectsConfiguration }) => {
      if (['languageserver', 'ccls.enable', 'ccls.server'].some(key => affectsConfiguration(key))) refollow()
    }),
    { dispose: () => following?.dispose() },
  )
}
