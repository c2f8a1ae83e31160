import { type InitializeResult, Message, type NotificationMessage } from 'vscode-languageserver-protocol'
import { isDictionary } from '../base/json'
import type { Transcoder } from './encoding/transcoder'
import type { Transports } from './launch'
import { inLibraryForm } from './library/message-forms'
import type { PathMapper } from './path-mappings'

interface Wiring {
  mapper: PathMapper | undefined
  /** Settles the position encoding, and gives its transcoder. UTF-16 has none. */
  negotiate(result: InitializeResult): Transcoder | undefined
  /** Sees every notification, whoever else handles it. */
  onNotification(message: NotificationMessage): void
  /** Starts the clock for a request of ours, and gives the way to stop it. */
  time(method: string): () => void
  /** The end of a connection that has been replaced must not be taken for the end of the new one. */
  isCurrent(): boolean
}

/** A server's transports as the library gets them. */
export function wire({ reader, writer }: Transports, wiring: Wiring): Transports {
  const { mapper, negotiate, onNotification, time, isCurrent } = wiring
  const pending = new Map<unknown, { method: string; stopClock(): void }>()
  let transcoder: Transcoder | undefined

  function receive(received: Message): Message {
    const id = 'id' in received && !('method' in received) ? received.id : undefined
    const request = pending.get(id)
    pending.delete(id)
    request?.stopClock()
    const local = mapper ? mapper.fromServer(received) : received
    const decoded = transcoder ? transcoder.fromServer(local) : local
    if (Message.isNotification(decoded)) onNotification(decoded)
    const message = inLibraryForm(decoded, request?.method)
    if (request?.method === 'initialize' && Message.isResponse(message) && isDictionary(message.result))
      transcoder = negotiate(message.result as unknown as InitializeResult)
    return message
  }

  function send(message: Message): Promise<void> {
    if (Message.isRequest(message)) pending.set(message.id, { method: message.method, stopClock: time(message.method) })
    const encoded = transcoder ? transcoder.toServer(message) : message
    return writer.write(mapper ? mapper.toServer(encoded) : encoded)
  }

  return {
    reader: {
      onError: reader.onError,
      onPartialMessage: reader.onPartialMessage,
      onClose: listener => reader.onClose(() => isCurrent() && listener()),
      dispose: () => reader.dispose(),
      listen: deliver => reader.listen(message => deliver(receive(message))),
    },
    writer: {
      onError: writer.onError,
      onClose: listener => writer.onClose(() => isCurrent() && listener()),
      dispose: () => writer.dispose(),
      end: () => writer.end(),
      write: send,
    },
  }
}
