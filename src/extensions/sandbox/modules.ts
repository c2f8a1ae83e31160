// The parts of Node through which an extension could end the core or write into the editor's channel.
import { Console } from 'node:console'
import fs from 'node:fs'
import { Readable, Writable } from 'node:stream'
import { isDictionary } from '../../base/json'
import type { LogLevel } from '../../base/log'
import { guardedChildProcess } from './children'
import type { SandboxHost } from './host'

type Listener = (...args: unknown[]) => void

const FORBIDDEN = 'exit reallyExit abort setuid setgid seteuid setegid setgroups _fatalException'.split(' ')

function logStream(log: SandboxHost['log'], level: LogLevel): Writable {
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      log(level, String(chunk).trimEnd())
      done()
    },
  })
}

/** Workers, and modules that Node loads, get the real `process`. The channel already holds its stream, and keeps it. */
export function divertStandardOutput(log: SandboxHost['log']): void {
  Object.defineProperty(process, 'stdout', { value: logStream(log, 'info'), configurable: true })
}

function guardedProcess(host: SandboxHost, stdin: Readable, stdout: Writable, stderr: Writable): object {
  const refuse = (what: string) => {
    throw new Error(`An extension cannot call process.${what}`)
  }
  const listening = (method: 'on' | 'once') => (event: string, listener: Listener) => {
    process[method](event, listener)
    // An `exit` listener cleans up, and the extension is deactivated before that event.
    if (event !== 'exit') host.scope.defer(() => process.off(event, listener))
    return guarded
  }
  const own: Record<PropertyKey, unknown> = Object.assign(Object.create(null), {
    ...Object.fromEntries(FORBIDDEN.map(name => [name, () => refuse(`${name}()`)])),
    stdout,
    stderr,
    stdin,
    on: listening('on'),
    addListener: listening('on'),
    once: listening('once'),
    chdir: () => {},
    umask: (mask?: unknown) => (mask === undefined ? process.umask() : refuse('umask() with a mask')),
    kill: (pid: number, signal?: string | number) =>
      signal !== 0 && [0, 1, process.pid].includes(Math.abs(pid))
        ? refuse('kill() on the core')
        : process.kill(pid, signal),
  })
  const guarded: object = new Proxy(process, {
    get: (target, name) => (name in own ? own[name] : Reflect.get(target, name)),
    set: (_target, name, value) => Reflect.set(own, name, value),
  })
  return guarded
}

/** Descriptors 0 and 1 are the channel. */
function guardedFs(): object {
  const isChannel = (file: unknown) => file === 0 || file === 1 || file === '/dev/stdin' || file === '/dev/stdout'
  const guard = (name: string) => {
    const use = Reflect.get(fs, name)
    const guarded = (...args: unknown[]) => {
      if (isChannel(args[0]) || (name.endsWith('Stream') && isDictionary(args[1]) && isChannel(args[1].fd))) {
        throw new Error('An extension cannot use standard input or output')
      }
      return Reflect.apply(use, fs, args)
    }
    return Object.setPrototypeOf(guarded, use)
  }
  const users = Object.keys(fs).filter(name =>
    /^((read|write)(v|File)?|appendFile|close)(Sync)?$|^create\w+Stream$/.test(name),
  )
  return { ...fs, ...Object.fromEntries(users.map(name => [name, guard(name)])) }
}

export function guardedModules(host: SandboxHost): ReadonlyMap<string, unknown> {
  const stdin = Readable.from([])
  const stdout = logStream(host.log, 'info')
  const stderr = logStream(host.log, 'error')
  const console = Object.assign(new Console(stdout, stderr), {
    Console,
    debug: (...parts: unknown[]) => host.log('debug', ...parts),
    warn: (...parts: unknown[]) => host.log('warn', ...parts),
  })
  return new Map<string, unknown>([
    ['console', console],
    ['process', guardedProcess(host, stdin, stdout, stderr)],
    ['child_process', guardedChildProcess(host.scope, [stdin, stdout, stderr])],
    ['fs', guardedFs()],
  ])
}
