// What a terminal cannot offer. An extension can register it without harm, and go on with the rest of its work.
import type * as vscode from 'vscode'
import { Event } from '../../../base/events'
import type { ApiContext } from '../api-context'
import { refuse } from '../shortfalls'
import { Disposable } from '../values'
import { inertObject } from './object'

type Member = (api: ApiContext, name: string) => unknown

const constant =
  (value: unknown): Member =>
  () =>
    value
const nothing = constant(undefined)
const empty: Member = () => []
const event = constant(Event.None)
const answering =
  (value: unknown): Member =>
  () =>
  async () =>
    structuredClone(value)

/** The call is noted for `:CocInfo`. */
const noted =
  (result: () => unknown): Member =>
  ({ extension }, name) =>
  () => {
    extension.unavailable.add(name)
    return result()
  }
const registration = noted(() => Disposable.from())
const controller = noted(inertObject)

/** The user has called for it, and is told. */
const refused =
  (result: (reason: string) => unknown): Member =>
  (api, name) =>
  () =>
    result(refuse(api, name))
const rejected = refused(reason => Promise.reject(new Error(reason)))

type Api = typeof vscode

export const INERT_MEMBERS = {
  authentication: {
    getSession: noted(async () => undefined),
    getAccounts: answering([]),
    onDidChangeSessions: event,
    registerAuthenticationProvider: registration,
  },
  chat: { createChatParticipant: controller },
  comments: { createCommentController: controller },
  debug: {
    activeDebugSession: nothing,
    activeDebugConsole: () => inertObject(),
    activeStackItem: nothing,
    breakpoints: empty,
    onDidChangeActiveDebugSession: event,
    onDidStartDebugSession: event,
    onDidReceiveDebugSessionCustomEvent: event,
    onDidTerminateDebugSession: event,
    onDidChangeBreakpoints: event,
    onDidChangeActiveStackItem: event,
    registerDebugConfigurationProvider: registration,
    registerDebugAdapterDescriptorFactory: registration,
    registerDebugAdapterTrackerFactory: registration,
    startDebugging: refused(async () => false),
    stopDebugging: answering(undefined),
    addBreakpoints: refused(() => undefined),
    removeBreakpoints: noted(() => undefined),
  },
  env: { onDidChangeTelemetryEnabled: event, onDidChangeShell: event, onDidChangeLogLevel: event },
  languages: {
    registerEvaluatableExpressionProvider: registration,
    registerInlineValuesProvider: registration,
    registerDocumentDropEditProvider: registration,
    registerDocumentPasteEditProvider: registration,
  },
  lm: {
    tools: empty,
    onDidChangeChatModels: event,
    selectChatModels: noted(async () => []),
    invokeTool: rejected,
    registerTool: registration,
    registerMcpServerDefinitionProvider: registration,
    registerLanguageModelChatProvider: registration,
  },
  notebooks: {
    createNotebookController: controller,
    createRendererMessaging: controller,
    registerNotebookCellStatusBarItemProvider: registration,
  },
  scm: { createSourceControl: controller },
  tasks: {
    taskExecutions: empty,
    registerTaskProvider: registration,
    fetchTasks: noted(async () => []),
    executeTask: rejected,
    onDidStartTask: event,
    onDidEndTask: event,
    onDidStartTaskProcess: event,
    onDidEndTaskProcess: event,
  },
  tests: { createTestController: controller },
  window: {
    state: () => ({ focused: true, active: true }),
    onDidChangeWindowState: event,
    onDidChangeActiveColorTheme: event,
    activeNotebookEditor: nothing,
    visibleNotebookEditors: empty,
    onDidChangeVisibleNotebookEditors: event,
    onDidChangeActiveNotebookEditor: event,
    onDidChangeNotebookEditorSelection: event,
    onDidChangeNotebookEditorVisibleRanges: event,
    showNotebookDocument: rejected,
    onDidChangeTerminalState: event,
    onDidChangeTerminalShellIntegration: event,
    onDidStartTerminalShellExecution: event,
    onDidEndTerminalShellExecution: event,
    createWebviewPanel: refused(inertObject),
    registerWebviewPanelSerializer: registration,
    registerWebviewViewProvider: registration,
    registerCustomEditorProvider: registration,
    registerUriHandler: registration,
    registerTerminalLinkProvider: registration,
    registerTerminalProfileProvider: registration,
    registerFileDecorationProvider: registration,
  },
  workspace: {
    notebookDocuments: empty,
    openNotebookDocument: rejected,
    onDidOpenNotebookDocument: event,
    onDidChangeNotebookDocument: event,
    onWillSaveNotebookDocument: event,
    onDidSaveNotebookDocument: event,
    onDidCloseNotebookDocument: event,
    registerNotebookSerializer: registration,
    registerTaskProvider: registration,
    registerTimelineProvider: registration,
    registerWorkspaceTimelineProvider: registration,
  },
} satisfies { [Namespace in keyof Api]?: { [Name in keyof Api[Namespace]]?: Member } }

/** Proposed members, which are in no declarations. VS Code's own extensions call them without asking first. */
export const INERT_PROPOSALS = {
  languages: { registerMultiDocumentHighlightProvider: registration },
  window: { registerLinkPresentationProvider: registration, registerTerminalQuickFixProvider: registration },
}

export function inertMembers(api: ApiContext, namespace: string): object {
  const members: [string, Member][] = [INERT_MEMBERS, INERT_PROPOSALS].flatMap(table =>
    Object.entries<Member>(Reflect.get(table, namespace) ?? {}),
  )
  return Object.fromEntries(members.map(([name, make]) => [name, make(api, `${namespace}.${name}`)]))
}
