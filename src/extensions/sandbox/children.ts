// `child_process` for a sandbox: a child never inherits the channel, and ends with the extension unless it is detached.
import childProcess, { ChildProcess } from 'node:child_process'
import { promisify } from 'node:util'
import { isDictionary } from '../../base/json'
import type { Scope } from '../../base/lifetime'
import { ensureWorkingDirectory } from '../../base/working-directory'

const STARTERS = ['spawn', 'fork', 'exec', 'execFile', 'spawnSync', 'execSync', 'execFileSync'] as const

type Starter = (...args: never[]) => unknown

/** `standIns` are the sandbox's own standard streams, which have no descriptor to hand on. */
export function guardedChildProcess(scope: Scope, standIns: readonly unknown[]): object {
  const inherited = ['inherit', 0, 1, ...standIns]
  const apart = (stream: unknown) => (inherited.includes(stream) ? 'ignore' : stream)

  function own(child: ChildProcess): void {
    const end = scope.add({ dispose: () => void child.kill() })
    child.once('close', () => scope.release(end))
  }

  function guard(start: Starter): Starter {
    const forks = start === childProcess.fork
    const guarded = (...given: unknown[]) => {
      // A fork inherits unless it is told otherwise, so it always needs options.
      const args = forks && !given.some(isDictionary) ? [given[0], given[1] ?? [], {}] : given
      const options = args.find(isDictionary)
      if (options) {
        const { stdio = forks && !options.silent ? 'inherit' : undefined } = options
        args[args.indexOf(options)] = { ...options, stdio: Array.isArray(stdio) ? stdio.map(apart) : apart(stdio) }
      }
      ensureWorkingDirectory()
      const started: unknown = Reflect.apply(start, childProcess, args)
      const child: unknown = started instanceof Promise ? Reflect.get(started, 'child') : started
      if (child instanceof ChildProcess && !options?.detached) own(child)
      return started
    }
    const promising = Reflect.get(start, promisify.custom) as Starter | undefined
    return promising && promising !== start ? Object.assign(guarded, { [promisify.custom]: guard(promising) }) : guarded
  }

  return { ...childProcess, ...Object.fromEntries(STARTERS.map(name => [name, guard(childProcess[name])])) }
}
