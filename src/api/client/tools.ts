import { MessageReader, MessageWriter } from 'vscode-languageserver-protocol'
import { type Disposable, Scope } from '../../base/lifetime'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { LanguageClient } from './types'

export interface MessageTransports {
  reader: MessageReader
  writer: MessageWriter
  detached?: boolean
}

export const MessageTransports = {
  is(value: unknown): value is MessageTransports {
    const { reader, writer }: Partial<MessageTransports> = Object(value)
    return Boolean(MessageReader.is(reader) && MessageWriter.is(writer))
  },
}

/** A logger for the protocol's connections that says nothing. */
export class NullLogger {
  error(_message: string): void {}
  warn(_message: string): void {}
  info(_message: string): void {}
  log(_message: string): void {}
}

/** Keeps a client running while a setting is on. */
export interface SettingMonitor {
  start(): Disposable
}

export interface SettingMonitorConstructor {
  new (client: LanguageClient, setting: string): SettingMonitor
}

export function settingMonitorClass({ context: { settings } }: Runtime, owner: Owner): SettingMonitorConstructor {
  return class implements SettingMonitor {
    constructor(
      private readonly client: LanguageClient,
      private readonly setting: string,
    ) {}

    start(): Disposable {
      const { client, setting } = this
      // A client tells the user itself if it cannot start.
      const follow = () =>
        void (settings.get(setting) ? client.start() : client.needsStop() ? client.stop() : undefined)?.catch(() => {})
      const scope = new Scope()
      scope.defer(() => void client.stop())
      scope.add(settings.onDidChange(change => change.affects(setting) && follow()))
      follow()
      return owner.own(scope)
    }
  }
}
