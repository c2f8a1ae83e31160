import type { MessageLevel } from '../editor/tasks/core'
import type { Workspace } from '../workspace/workspace'
import { messageSettings } from './settings'

const SHOWN: Record<string, MessageLevel[]> = {
  more: ['info', 'warning', 'error'],
  warning: ['warning', 'error'],
  error: ['error'],
}

/** Tells the user something, without taking a key. Put the point first: a long message is cut to fit. */
export class Messages {
  constructor(private readonly workspace: Pick<Workspace, 'editor' | 'settings' | 'log'>) {
    workspace.settings.register(messageSettings)
  }

  show(level: MessageLevel, text: string): void {
    const { editor, settings, log } = this.workspace
    log.write(level === 'warning' ? 'warn' : level, text)
    if (SHOWN[settings.read(messageSettings).messageLevel]?.includes(level)) editor.notify('message.echo', text, level)
  }

  info(text: string): void {
    this.show('info', text)
  }

  warn(text: string): void {
    this.show('warning', text)
  }

  error(text: string): void {
    this.show('error', text)
  }
}
