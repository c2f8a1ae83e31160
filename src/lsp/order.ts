import { setImmediate as nextTurn } from 'node:timers/promises'
import { ErrorCodes, ResponseError } from 'vscode-languageserver-protocol'

type Send = (type: string | { method: string }, ...params: unknown[]) => Promise<unknown>

/**
 * The library lets `didClose` and `didOpen` overtake a change that was sent just before, which the server would then
 * apply to the reopened document. So a close waits for the next turn, and whatever follows it waits behind it.
 */
export function keepInOrder(client: { phase: string; sendNotification: unknown; sendRequest: unknown }): void {
  let closing: Promise<void> | undefined
  const inOrder = (send: Send): Send =>
    function ordered(type, ...params): Promise<unknown> {
      if (closing) return closing.then(() => ordered(type, ...params))
      // The library would start the server again in order to deliver it.
      if (client.phase === 'stopping')
        return Promise.reject(new ResponseError(ErrorCodes.ConnectionInactive, 'Stopping'))
      if (typeof type === 'string' || type.method !== 'textDocument/didClose') return send.call(client, type, ...params)
      closing = nextTurn().then(() => void (closing = undefined))
      return closing.then(() => send.call(client, type, ...params))
    }
  client.sendNotification = inOrder(client.sendNotification as Send)
  client.sendRequest = inOrder(client.sendRequest as Send)
}
