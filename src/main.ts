// Builds the objects that the layers share, and wires the features to each other.
import { activateApi } from './api'
import { Cells } from './base/cells'
import { messageOf } from './base/errors'
import { Scope } from './base/lifetime'
import { Log } from './base/log'
import { Profile } from './base/profile'
import { type Channel, Editor } from './editor/editor'
import type { Environment } from './editor/tasks/core'
import { activateCmdline } from './features/cmdline'
import { activateCodeActions } from './features/code-actions'
import { activateCodeLens } from './features/code-lens'
import { activateColors } from './features/colors'
import { activateCompletion } from './features/completion'
import { activateCursors } from './features/cursors'
import { activateDiagnostics } from './features/diagnostics'
import { activateDocumentHighlight } from './features/document-highlight'
import { activateFolding } from './features/folding'
import { activateFormat } from './features/format'
import { activateGoto } from './features/goto'
import { activateHealth } from './features/health'
import { activateHierarchy } from './features/hierarchy'
import { activateHover } from './features/hover'
import { activateInlayHints } from './features/inlay-hints'
import { activateInline } from './features/inline'
import { activateLinks } from './features/links'
import { activateLists } from './features/lists'
import { activateMcp } from './features/mcp'
import { activateNeovimClient } from './features/neovim-client'
import { activateNextEdit } from './features/next-edit'
import { activateOutline } from './features/outline'
import { activateRefactor } from './features/refactor'
import { activateRename } from './features/rename'
import { activateSelection } from './features/selection'
import { activateSemanticTokens } from './features/semantic-tokens'
import { activateSignatureHelp } from './features/signature-help'
import { activateSnippetFiles } from './features/snippet-files'
import { activateSnippets, type Snippets } from './features/snippets'
import { activateSymbols } from './features/symbols'
import { activateWorkspace } from './features/workspace'
import { Providers } from './languages/providers'
import { activateServers } from './lsp'
import type { Context } from './ui/context'
import { Dialogs } from './ui/dialogs/dialogs'
import { popupSettings } from './ui/float/settings'
import { Lists } from './ui/list/lists'
import { locationSettings, resourceSettings } from './ui/locations/settings'
import { Messages } from './ui/messages'
import { OutputChannels } from './ui/output'
import { markdownSettings } from './ui/settings'
import { StatusLine } from './ui/status'
import { treeKeySettings, treeSettings } from './ui/tree/settings'
import { Actions } from './workspace/actions'
import { Commands } from './workspace/commands'
import { Diagnostics } from './workspace/diagnostics'
import { Documents } from './workspace/documents'
import { Edits } from './workspace/edits/edits'
import { Folders } from './workspace/folders'
import { Hooks } from './workspace/hooks'
import { preferenceSettings, trustSettings, workspaceSettings } from './workspace/settings/builtin'
import { Settings } from './workspace/settings/settings'
import { Watcher } from './workspace/watcher'
import { Windows } from './workspace/windows'
import type { Workspace } from './workspace/workspace'

async function openChannel(kind: string | undefined): Promise<Channel> {
  const { stdin, stdout } = process
  if (kind === 'nvim') return new (await import('./editor/neovim')).NeovimChannel(stdin, stdout)
  return new (await import('./editor/vim')).VimChannel(stdin, stdout)
}

function buildContext(
  editor: Editor,
  environment: Environment,
  log: Log,
  actions: Actions,
  startSnippet: Snippets['insert'],
): Context {
  const showError = (fault: string) => {
    log.error(fault)
    editor.notify('message.echo', fault, 'error')
  }
  let cwd = environment.cwd
  editor.on('directory', directory => (cwd = directory))
  const settings = new Settings(environment, () => cwd, showError)
  settings.register(workspaceSettings, preferenceSettings, trustSettings, markdownSettings)
  settings.register(popupSettings, locationSettings, resourceSettings, treeSettings, treeKeySettings)
  settings.setSetupDefaults(environment.setupDefaults)
  for (const [section, value] of environment.overrides) settings.override(section, value)
  const documents = new Documents(editor, environment.filetypeMap, environment.version)
  const folders = new Folders(editor, documents, settings, () => cwd)
  const workspace: Workspace = {
    editor,
    environment,
    log,
    actions,
    settings,
    documents,
    folders,
    lifetime: new Scope(),
    profile: new Profile(),
    windows: new Windows(editor, documents),
    diagnostics: new Diagnostics(documents),
    commands: new Commands(),
  }
  const ui = {
    ...workspace,
    cells: new Cells(environment),
    messages: new Messages(workspace),
    status: new StatusLine(editor),
    output: new OutputChannels(workspace),
    hooks: new Hooks(workspace),
  }
  const { messages, lifetime } = ui
  const dialogs = new Dialogs(ui)
  return {
    ...ui,
    dialogs,
    providers: new Providers(log),
    watcher: lifetime.add(new Watcher(workspace, message => messages.warn(message))),
    edits: new Edits(workspace, {
      confirm: question => dialogs.confirm(question),
      showError: message => messages.error(message),
      inform: message => messages.info(message),
      startSnippet,
    }),
  }
}

/** An error that nobody caught is reported, and the core goes on. */
function surviveErrors(log: Log, editor: Editor): void {
  const report = (error: unknown) => {
    log.error('Uncaught:', error)
    process.stderr.write(`${messageOf(error)}\n`)
  }
  // With the editor gone, a report would fail, and be reported in turn.
  process.stderr.on('error', () => {})
  process.on('uncaughtException', report).on('unhandledRejection', error => log.error('Unhandled:', error))
  editor.on('failed', (task, message) => log.error(`The editor could not do ${task}: ${message}`))
}

/** The core ends with the editor, however early that goes. CTRL-C in its terminal is not for the core. */
function onEnd(editor: Editor, end: () => void): void {
  editor.onDidEnd(end)
  process.stdout.on('error', end)
  process
    .on('SIGTERM', end)
    .on('SIGHUP', end)
    .on('SIGINT', () => {})
}

async function main([kind, logFile = '']: string[]): Promise<void> {
  const log = new Log(logFile, process.env.NVIM_COC_LOG_LEVEL)
  log.captureConsole()
  const editor = new Editor(await openChannel(kind))
  surviveErrors(log, editor)
  let stop = async (): Promise<unknown> => undefined
  onEnd(editor, () => void stop().then(() => process.exit()))
  const actions = new Actions(editor, log)
  // Workspace edits and completion insert snippets, whose choices are in turn a source of completion.
  const insertSnippet: Snippets['insert'] = (...args) => snippets.insert(...args)
  const context = buildContext(editor, await editor.request('core.environment'), log, actions, insertSnippet)

  const rename = activateRename(context)
  const lists = new Lists(context, activateRefactor(context, activateCursors(context, rename), rename))
  const servers = activateServers(context, lists)
  const completion = activateCompletion(context, lists, insertSnippet)
  const snippets: Snippets = activateSnippets(context, completion.sources)
  const diagnostics = activateDiagnostics(context, lists)
  const features = {
    workspace: activateWorkspace(context),
    completion,
    snippets,
    snippetFiles: activateSnippetFiles(context, completion.sources, (id): boolean => api.isEnabled(id)),
    inline: activateInline(context, insertSnippet),
    cmdline: activateCmdline(context, completion.sources),
    diagnostics,
    mcp: activateMcp(context, servers.services, diagnostics),
    lists,
  }
  activateCodeLens(context)
  activateColors(context)
  activateDocumentHighlight(context)
  activateFolding(context)
  activateFormat(context)
  activateGoto(context, lists, (...args) => servers.services.sendRequest(...args))
  activateHierarchy(context)
  activateHover(context)
  activateInlayHints(context)
  activateLinks(context, lists)
  activateLists(context, lists)
  activateNeovimClient(context, servers.services)
  activateNextEdit(context)
  activateOutline(context, activateCodeActions(context))
  activateSelection(context)
  activateSemanticTokens(context)
  activateSignatureHelp(context)
  activateSymbols(context, lists)
  const api = activateApi(context, servers, features)
  activateHealth(context, servers.services, api.stats, api.hints, features.mcp.describe)

  stop = () => Promise.allSettled([api.stop(), servers.services.stopAll()])
  process.on('exit', () => context.lifetime.dispose())

  await features.workspace.start()
  await api.start()
  actions.open()
  editor.notify('core.ready', process.pid)
  features.workspace.check()
  features.mcp.autoStart()
  log.info(`Started on Node ${process.version}`)
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error)
  process.stderr.write(`Cannot start: ${messageOf(error)}\n`)
  process.exit(1)
})
