// Makes a server with Copilot's `textDocument/copilotInlineEdit` a provider of next edits.
import { type BaseLanguageClient, TextDocumentLanguageFeature } from 'vscode-languageclient'
import * as lsp from 'vscode-languageserver-protocol'
import type { Disposable } from '../base/lifetime'
import type { NextEditItem, ProviderTypes } from '../languages/provider-types'
import { listOf } from '../languages/validate'
import { INLINE_EDIT } from './capabilities'
import type { OwnedSelector } from './library/converters'
import { languages } from './library/vscode/languages'

type Provider = ProviderTypes['nextEdit']
type InlineEdit = Omit<NextEditItem, 'newText'> & { text: string }
type InlineEditList = { edits?: InlineEdit[] } | null

/**
 * No capability announces the method. So a server that registers it or has inline completion is asked, until it says
 * that it has no such method.
 */
export class NextEditFeature extends TextDocumentLanguageFeature<
  object,
  lsp.TextDocumentRegistrationOptions,
  Provider,
  object
> {
  constructor(private readonly client: BaseLanguageClient) {
    super(client, new lsp.RegistrationType(INLINE_EDIT))
  }

  fillClientCapabilities(): void {}

  initialize(capabilities: lsp.ServerCapabilities, documentSelector: lsp.DocumentSelector): void {
    if (capabilities.inlineCompletionProvider) this.register({ id: INLINE_EDIT, registerOptions: { documentSelector } })
  }

  protected registerLanguageProvider({
    documentSelector,
  }: lsp.TextDocumentRegistrationOptions): [Disposable, Provider] {
    const { client } = this
    let focused: string | undefined
    const provider: Provider = {
      async provideNextEdits({ uri, version }, position, _context, token) {
        const textDocument = { uri, version }
        // Copilot's server follows the user from file to file by this notification.
        if (uri !== focused) await client.sendNotification('textDocument/didFocus', { textDocument: { uri } })
        focused = uri
        try {
          const answer = await client.sendRequest<InlineEditList>(INLINE_EDIT, { textDocument, position }, token)
          return listOf(answer?.edits, Boolean).map(edit => ({ ...edit, newText: edit.text }))
        } catch (error) {
          if ((error as Partial<lsp.ResponseError>).code !== lsp.ErrorCodes.MethodNotFound) throw error
          registration.dispose()
          return []
        }
      },
      handleDidShowNextEdit: ({ command }) =>
        command && client.sendNotification('textDocument/didShowInlineEdit', { item: { command } }),
    }
    const selector = client.protocol2CodeConverter.asDocumentSelector(documentSelector ?? [])
    const registration = languages.registerNextEditProvider(selector as OwnedSelector, provider)
    return [registration, provider]
  }
}
