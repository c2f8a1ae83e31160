// The types of `require('coc.nvim')`, from which typings/index.d.ts is written. Nothing here is run.
import type { CancellationToken } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import type { McpTextContent, McpTool, McpToolAnnotations, McpToolContext, McpToolResult } from '../../features/mcp'
import type { LanguageClientConstructor } from '../client/client'
import type { SettingMonitor, SettingMonitorConstructor } from '../client/tools'
import type { LanguageClient } from '../client/types'
import type { createCommands } from '../commands'
import type { createDiagnosticManager } from '../diagnostics'
import type { createEvents } from '../events'
import type { createExtensions } from '../extensions'
import type { createLanguages } from '../languages'
import type { createListManager } from '../lists'
import type { createMcp } from '../mcp'
import type { Neovim } from '../nvim'
import type { createServices } from '../services'
import type { createSnippetManager } from '../snippets'
import type { createSources } from '../sources'
import type { DownloadOptions } from '../tools/download'
import type { FetchOptions, ResponseResult } from '../tools/http'
import type { Mru, MruConstructor } from '../tools/stores'
import type { WindowApi } from '../window'
import type { FloatFactory, FloatFactoryConstructor } from '../window/drawing'
import type { Workspace } from '../workspace'

export * from '../plain'
export { BasicList } from '../lists'
export type * from './aliases'
export type * from './features'
export type * from './middleware'
export type * from './names'
export type * from './protocol'

/** Documents, folders, settings, files and mappings. */
export declare const workspace: Workspace
/** Messages, dialogs, floats, trees, terminals and the cursor. */
export declare const window: WindowApi
/** The same as `workspace.nvim`. */
export declare const nvim: Neovim
/** The commands of `:CocCommand`. */
export declare const commands: ReturnType<typeof createCommands>
/** What happens in the editor. */
export declare const events: ReturnType<typeof createEvents>
/** The other extensions. */
export declare const extensions: ReturnType<typeof createExtensions>
/** Providers of language features. Each registration ends when its result is disposed, or with the extension. */
export declare const languages: ReturnType<typeof createLanguages>
/** Language servers, and whatever else `:CocList services` shows. */
export declare const services: ReturnType<typeof createServices>
/** Completion sources that give Vim's kind of item. */
export declare const sources: ReturnType<typeof createSources>
/** The diagnostics of all servers and extensions. */
export declare const diagnosticManager: ReturnType<typeof createDiagnosticManager>
/** The lists of `:CocList`. */
export declare const listManager: ReturnType<typeof createListManager>
/** Inserts snippets, and moves between their placeholders. */
export declare const snippetManager: ReturnType<typeof createSnippetManager>
/** The MCP server, and tools of your own for agents. */
export declare const mcp: ReturnType<typeof createMcp>
// eslint-disable-next-line @typescript-eslint/no-namespace -- coc.nvim names these types so
export declare namespace mcp {
  type Tool = McpTool
  type ToolAnnotations = McpToolAnnotations
  type ToolContext = McpToolContext
  type ToolResult = McpToolResult
  type TextContent = McpTextContent
}

declare const FloatFactory: FloatFactoryConstructor
declare const LanguageClient: LanguageClientConstructor
declare const Mru: MruConstructor
declare const SettingMonitor: SettingMonitorConstructor
export { FloatFactory, LanguageClient, Mru, SettingMonitor }

/** Requests a URL through the user's proxy. JSON is parsed, text is decoded, and anything else is bytes. */
export declare function fetch(
  url: string | URL,
  options?: FetchOptions,
  token?: CancellationToken,
): Promise<ResponseResult>

/** Saves a URL through the user's proxy. Gives the new file, or with `extract` the folder. */
export declare function download(
  url: string | URL,
  options: DownloadOptions,
  token?: CancellationToken,
): Promise<string>

/** Calls back when a file is written, replaced or removed, and with `immediate` also at once. */
export declare function watchFile(
  file: string,
  onChange: () => void,
  immediate?: boolean,
  onError?: (error: Error) => void,
): Disposable
