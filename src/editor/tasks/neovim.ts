// What only Neovim has: `vim.ui`, and a `vim.lsp` client that the core answers.
import type { ServerCapabilities, WorkspaceFolder } from 'vscode-languageserver-protocol'
import type { MessageLevel } from './core'

export interface ClientState {
  folders: WorkspaceFolder[]
  /** The capabilities that do not depend on a buffer. */
  capabilities: ServerCapabilities
}

declare module '../protocol' {
  interface Tasks {
    /** False, and nothing is asked, while the editor waits for the core: a picker could then not read keys. */
    'vimui.select'(id: number, prompt: string, labels: string[]): boolean
    'vimui.input'(id: number, prompt: string, value: string): boolean
    /** False if no plugin has replaced `vim.notify`. */
    'vimui.notify'(text: string, level: MessageLevel): boolean

    'client.setWorkspace'(state: ClientState): void
    /** Attaches the client to a buffer, with these capabilities. Without them, it detaches. */
    'client.setBuffer'(bufnr: number, capabilities?: ServerCapabilities): void
    /** Answers `clientRequest`. The JSON has `result` or `error`. */
    'client.respond'(id: number, json: string): void
    'client.progress'(token: string, value: object): void
  }

  interface Events {
    /** The index of the chosen item, or the text. There is none if the user cancelled. */
    vimUiAnswered: [id: number, answer?: number | string]
    /** `require('cocoon').setup()` wants the client. */
    clientWanted: []
    /** `bufnr` is the current buffer, which stands in where `params` name a buffer that has no name. */
    clientRequest: [id: number, method: string, paramsJson: string, bufnr: number]
    clientNotification: [method: string, paramsJson: string]
  }
}
