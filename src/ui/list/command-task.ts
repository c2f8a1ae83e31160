import type { ChildProcess } from 'node:child_process'
import { EventEmitter } from 'node:events'
import readline from 'node:readline'
import { messageOf } from '../../base/errors'
import { spawnProgram } from '../../base/programs'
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
  private child: ChildProcess | undefined

  constructor(option: CommandTaskOption) {
    super()
    const cannotRun = (error: unknown) => this.fail(`Cannot run ${option.cmd}: ${messageOf(error)}`)
    try {
      this.child = this.start(option).on('error', cannotRun)
    } catch (error) {
      // Nobody listens yet.
      setImmediate(cannotRun, error)
    }
  }

  dispose(): void {
    this.child?.kill()
  }

  private start({ cmd, args, cwd, env, onLine }: CommandTaskOption): ChildProcess {
    const child = spawnProgram(cmd, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
    let stderr = ''
    child.stderr!.on('data', (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(0, 1000)))
    // Searching programs end with 1, and say nothing, when they have found nothing.
    child.on('close', status => (status && stderr ? this.fail(stderr.trim()) : this.emit('end')))
    readline.createInterface(child.stdout!).on('line', line => {
      try {
        const item = onLine(line)
        if (item) this.emit('data', item)
      } catch (error) {
        this.fail(error)
      }
    })
    return child
  }

  private fail(error: unknown): void {
    if (this.listenerCount('error')) this.emit('error', error)
  }
}
