import { type ChildProcess, spawn } from 'node:child_process'
import { EventEmitter } from 'node:events'
import readline from 'node:readline'
import type { ListItem, ListTask } from './types'

export interface CommandTaskOption {
  cmd: string
  args: string[]
  cwd?: string
  env?: NodeJS.ProcessEnv
  /** Gives nothing for a line that is no item. */
  onLine(line: string): ListItem | undefined
}

/** Items from the lines that a program prints. */
export class CommandTask extends EventEmitter implements ListTask {
  private readonly child: ChildProcess

  constructor({ cmd, args, cwd, env, onLine }: CommandTaskOption) {
    super()
    const child = spawn(cmd, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true })
    const fail = (error: unknown) => this.listenerCount('error') && this.emit('error', error)
    let complaint = ''
    this.child = child
    child.stderr.on('data', (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(0, 1000)))
    child.on('error', error => fail(`Cannot run ${cmd}: ${error.message}`))
    // Searching programs end with 1, and say nothing, when they have found nothing.
    child.on('close', status => (status && complaint ? fail(complaint.trim()) : this.emit('end')))
    readline.createInterface(child.stdout).on('line', line => {
      try {
        const item = onLine(line)
        if (item) this.emit('data', item)
      } catch (error) {
        fail(error)
      }
    })
  }

  dispose(): void {
    this.child.kill()
  }
}
