// The types that extensions can name, under the names that they know.
export type { DiagnosticItem } from '../../features/diagnostics'
export type { Executable, NodeModule } from '../../lsp/launch'
export type { InputBox } from '../../ui/dialogs/input'
export type { QuickPick } from '../../ui/dialogs/quickpick'
export type { TerminalOptions, Terminal, OpenTerminalOption, TerminalResult } from '../../ui/dialogs/terminals'
export type { ProgressOptions, MenuItem } from '../../ui/dialogs/types'
export type { ListConfiguration } from '../../ui/list/basic'
export type { CommandTaskOption } from '../../ui/list/command-task'
export type {
  ListActionOptions,
  LocationWithTarget,
  LocationWithLine,
  AnsiHighlight,
  ListMode,
  ListMatcher,
  ListArgument,
  PreviewOptions,
} from '../../ui/list/types'
export type { ListOptions } from '../../ui/list/types'
export type { Documentation } from '../window/drawing'
export type {
  TreeItemLabel,
  TreeItemIcon,
  TreeItemAction,
  TreeViewOptions,
  TreeViewExpansionEvent,
  TreeViewSelectionChangeEvent,
  TreeViewVisibilityChangeEvent,
  TreeDataProvider,
} from '../../ui/tree/types'
export type { TreeView } from '../../ui/tree/view'
export type { ProviderResult } from '../../languages/provider-types'
export type { ServerOptions } from '../client/client'
export type * from '../client/middleware'
export type {
  CloseHandlerResult,
  ErrorHandler,
  ErrorHandlerResult,
  DiagnosticPullOptions,
  LanguageClientOptions,
  StateChangeEvent,
  RegistrationData,
  StaticFeature,
  DynamicFeature,
} from '../client/types'
export type { CommandItem } from '../commands'
export type { DiagnosticCollection } from '../diagnostic-collection'
export type { DiagnosticEventParams } from '../diagnostics'
export type { Document } from '../document'
export type { TextDocumentContentChange, DidChangeTextDocumentParams } from '../document-change'
export type { Env } from '../environment'
export type {
  BufEvents,
  AllEvents,
  OptionValue,
  CursorPosition,
  InsertChange,
  PopupChangeEvent,
  VisibleEvent,
} from '../events'
export type { Logger, Memento, ExtensionContext } from '../extension-context'
export type { ExtensionState, ExtensionJson, ExtensionInfo, Extension } from '../extensions'
export type { ListItem, ListContext, ListAction, ListTask, IList } from '../lists'
export type { Buffer } from '../nvim/buffer'
export type { Neovim } from '../nvim/neovim'
export type { BaseApi } from '../nvim/scoped'
export type * from '../nvim/types'
export type { Window, Tabpage } from '../nvim/window'
export type * from '../providers'
export type { IServiceProvider } from '../services'
export type { TextLine, LinesTextDocument } from '../snapshot'
export type { SnippetSession, SnippetEdit } from '../snippets'
export type { VimCompleteItem, SourceConfig, SourceStat, CompleteResult, CompleteOption, ISource } from '../sources'
export type { DownloadOptions } from '../tools/download'
export type {
  FuzzyMatchResult,
  FuzzyMatchHighlights,
  FuzzyScore,
  FuzzyScoreOptions,
  FuzzyKind,
  ScoreFunction,
  FuzzyMatch,
} from '../tools/fuzzy'
export type { AnsiItem } from '../../base/ansi'
export type { FetchOptions, ResponseResult } from '../tools/http'
export type { JsonDB } from '../tools/stores'
export type { ExecOptions } from '../tools/system'
export type { Thenable, DocumentSelector, TextDocumentMatch } from '../types'
export type { Progress, QuickPickOptions, Dialog } from '../window/dialogs'
export type { HighlightItemDef, HighlightDiff, FloatWinConfig } from '../window/drawing'
export type * from '../window/types'
export type {
  ConfigurationChangeEvent,
  ConfigurationScope,
  ConfigurationInspect,
  WorkspaceConfiguration,
} from '../workspace/configuration'
export type { InsertKeymapResult, InsertKeymapOption, KeymapOption, MapMode, Autocmd } from '../workspace/hooks'
export type { QuickfixItem } from '../workspace/index'
export type { TaskOptions, Task } from '../workspace/task'
export type * from '../workspace/types'
export type { DocumentFilter, GlobPattern } from '../../workspace/selector'
export type {
  Button as DialogButton,
  DialogOptions as DialogConfig,
  MenuOptions as MenuOption,
  NotificationOptions as NotificationConfig,
  PickItem as QuickPickItem,
  QuickPickOptions as QuickPickConfig,
} from '../../ui/dialogs/types'
export type { UltiSnipsOptions as UltiSnippetOption } from '../../features/snippets'
