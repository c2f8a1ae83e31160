// The library's messages can overtake each other on their way out.
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { BaseLanguageClient } from 'vscode-languageclient'
import { ErrorCodes, ResponseError, TextDocumentSyncKind } from 'vscode-languageserver-protocol'
import type { Documents } from '../../workspace/documents'
import type { TextDocument } from '../../workspace/text-document'
import { asChangeEvent, type ChangeEvent } from './converters'

type Send = (type: string | { method: string }, ...params: unknown[]) => Promise<unknown>

/**
 * The library lets `didClose` and `didOpen` overtake a change that was sent just before, which the server would then
 * apply to the reopened document. So a close waits for the next turn, and whatever follows it waits behind it.
 * `didOpen` would overtake the settings too, so whatever follows those also waits for the next turn.
 */
export function keepInOrder(client: { phase: string; sendNotification: unknown; sendRequest: unknown }): void {
  let held: Promise<void> | undefined
  const holdForTurn = () => (held = nextTurn().then(() => (held = undefined)))
  const inOrder = (send: Send): Send =>
    function ordered(type, ...params): Promise<unknown> {
      if (held) return held.then(() => ordered(type, ...params))
      // The library would start the server again in order to deliver it.
      if (client.phase === 'stopping')
        return Promise.reject(new ResponseError(ErrorCodes.ConnectionInactive, 'Stopping'))
      const method = typeof type === 'string' ? type : type.method
      if (method === 'textDocument/didClose') return holdForTurn().then(() => send.call(client, type, ...params))
      if (method === 'workspace/didChangeConfiguration') void holdForTurn()
      return send.call(client, type, ...params)
    }
  client.sendNotification = inOrder(client.sendNotification as Send)
  client.sendRequest = inOrder(client.sendRequest as Send)
}

interface SyncFeatures {
  getFeature(method: 'textDocument/didClose'): { callback(closed: TextDocument): Promise<void> }
  getFeature(method: 'textDocument/didChange'): {
    syncKind: TextDocumentSyncKind
    callback(event: ChangeEvent): Promise<void>
  }
}

/**
 * For a server that takes whole texts, the library holds changes back by URI. Once a close has been sent it drops
 * them, even if they are by then those of the reopened document. This gives them back.
 */
export function keepHeldChanges(client: BaseLanguageClient, documents: Documents): void {
  const features = client as unknown as SyncFeatures
  const closing = features.getFeature('textDocument/didClose')
  const changing = features.getFeature('textDocument/didChange')
  const close = closing.callback.bind(closing)
  closing.callback = async closed => {
    await close(closed)
    const document = documents.get(closed.uri)
    if (changing.syncKind === TextDocumentSyncKind.Full && document?.attached && document.version > 1)
      await changing.callback(asChangeEvent(document))
  }
}
