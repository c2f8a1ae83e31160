import { Message, type NotificationMessage } from 'vscode-languageserver-protocol'
import type { Transports } from './launch'
import type { PathMapper } from './path-mappings'

interface Wiring {
  mapper: PathMapper | undefined
  /** Sees every notification, whoever else handles it. */
  onNotification(message: NotificationMessage): void
  /** Starts the clock for a request of ours, and gives the way to stop it. */
  time(method: string): () => void
  /** The end of a connection that has been replaced must not be taken for the end of the new one. */
  isCurrent(): boolean
}

/** A server's transports as the library gets them. */
export function wire({ reader, writer }: Transports, { mapper, onNotification, time, isCurrent }: Wiring): Transports {
  const clocks = new Map<unknown, () => void>()
  return {
    reader: {
      onError: reader.onError,
      onPartialMessage: reader.onPartialMessage,
      onClose: listener => reader.onClose(() => isCurrent() && listener()),
      dispose: () => reader.dispose(),
      listen: deliver =>
        reader.listen(received => {
          const message = mapper ? mapper.fromServer(received) : received
          if (Message.isNotification(message)) onNotification(message)
          else if (Message.isResponse(message)) {
            clocks.get(message.id)?.()
            clocks.delete(message.id)
          }
          deliver(message)
        }),
    },
    writer: {
      onError: writer.onError,
      onClose: listener => writer.onClose(() => isCurrent() && listener()),
      dispose: () => writer.dispose(),
      end: () => writer.end(),
      write: message => {
        if (Message.isRequest(message)) clocks.set(message.id, time(message.method))
        return writer.write(mapper ? mapper.toServer(message) : message)
      },
    },
  }
}
