// Every way to reach a server: a command, a Node module, a socket, or a function that does it.
import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import type { Readable, Writable } from 'node:stream'
import {
  generateRandomPipeName,
  IPCMessageReader,
  IPCMessageWriter,
  MessageReader,
  type MessageWriter,
} from 'vscode-languageserver-protocol/node'
import type { Awaitable } from '../base/async'
import { messageOf, UserError } from '../base/errors'
import { isDirectory } from '../base/files'
import { HAS_PROCESS_GROUPS, spawnProgram } from '../base/programs'
import { FrameReader, FrameWriter } from './framing'
import { isFromStranger } from './peer'
import { type Processes, readText, ServerProcess } from './process'

export enum TransportKind {
  stdio,
  ipc,
  pipe,
  socket,
}
export type Transport = TransportKind | { kind: TransportKind.socket; port: number }

interface ProcessOptions {
  cwd?: string
  /** Added to the core's environment. */
  env?: NodeJS.ProcessEnv
  /** The process is left running when the core ends. */
  detached?: boolean
}

export interface Executable {
  command: string
  args?: readonly string[]
  transport?: Transport
  options?: ProcessOptions & { shell?: boolean | string }
}

export interface NodeModule {
  module: string
  args?: readonly string[]
  transport?: Transport
  runtime?: string
  options?: ProcessOptions & { execArgv?: readonly string[] }
}

export interface Socket {
  port: number
  host?: string
}

export interface Transports {
  reader: MessageReader
  writer: MessageWriter
}

type Started =
  ChildProcess | { process: ChildProcess; detached?: boolean } | { reader: Readable; writer: Writable } | Transports
export type ServerOptions =
  Executable | NodeModule | Socket | { run: Executable | NodeModule } | (() => Awaitable<Started>)

export interface Launch {
  /** For a server that names no folder of its own. */
  cwd: string
  encoding: string
  processes: Processes
  /** Gets the process, if there is one, as soon as it exists. */
  onProcess(server: ServerProcess): void
  /** Gets what the server prints apart from messages. */
  onOutput(text: string): void
  /** Gets the reason why a message was not read. */
  onRefusal(reason: string): void
}

export async function connect(server: ServerOptions, launch: Launch): Promise<Transports> {
  if (typeof server === 'function') return adopt(await server(), launch)
  if ('run' in server) return connect(server.run, launch)
  if ('command' in server) return run(server, launch)
  if ('module' in server) return run(asExecutable(server), launch)
  const socket = net.connect({ port: server.port, host: server.host ?? '127.0.0.1', noDelay: true })
  await once(socket, 'connect')
  return overSocket(socket, launch)
}

function asExecutable({ module, args = [], transport, runtime, options = {} }: NodeModule): Executable {
  if (!fs.existsSync(module) && !fs.existsSync(`${module}.js`)) throw new UserError(`module "${module}" not found`)
  return {
    command: runtime || process.execPath,
    args: [...(options.execArgv ?? []), module, ...args, `--clientProcessId=${process.pid}`],
    transport: transport ?? TransportKind.stdio,
    options,
  }
}

function framed(input: Readable, output: Writable, { onOutput, onRefusal }: Launch): Transports {
  return { reader: new FrameReader(input, text => onOutput(`${text}\n`), onRefusal), writer: new FrameWriter(output) }
}

/** The connection ends when we end our half, whatever the server does with its own. */
function overSocket(socket: net.Socket, launch: Launch): Transports {
  socket.once('finish', () => socket.destroy())
  return framed(socket, socket, launch)
}

function supervise(child: ChildProcess, detached: boolean | undefined, launch: Launch): ServerProcess {
  const server = new ServerProcess(child, Boolean(detached), launch.encoding, launch.onOutput)
  if (!detached) launch.processes.own(server)
  launch.onProcess(server)
  return server
}

function adopt(started: Started, launch: Launch): Transports {
  if ('reader' in started) {
    return MessageReader.is(started.reader)
      ? (started as Transports)
      : framed(started.reader, started.writer as Writable, launch)
  }
  const { process: child, detached } = 'process' in started ? started : { process: started, detached: false }
  supervise(child, detached, launch)
  if (!child.stdout || !child.stdin) throw new UserError('its process has no standard input and output')
  return framed(child.stdout, child.stdin, launch)
}

async function start({ command, args = [], options = {} }: Executable, flags: string[], launch: Launch) {
  const cwd = options.cwd ?? (isDirectory(launch.cwd) ? launch.cwd : os.homedir())
  if (!isDirectory(cwd)) throw new UserError(`its folder "${cwd}" does not exist`)
  const child = spawnProgram(command, [...args, ...flags], {
    cwd,
    env: { ...process.env, ...options.env },
    shell: options.shell,
    // As the leader of a process group, a server can be ended with its own children.
    detached: HAS_PROCESS_GROUPS || options.detached,
    stdio: flags.includes('--node-ipc') ? ['pipe', 'pipe', 'pipe', 'ipc'] : 'pipe',
  })
  await once(child, 'spawn').catch((error: unknown) => {
    throw new UserError(`command "${command}" cannot run: ${messageOf(error)}`)
  })
  return supervise(child, options.detached, launch)
}

async function run(executable: Executable, launch: Launch): Promise<Transports> {
  const { transport } = executable
  if (transport === undefined || transport === TransportKind.stdio) {
    const { child } = await start(executable, transport === undefined ? [] : ['--stdio'], launch)
    return framed(child.stdout!, child.stdin!, launch)
  }
  const startWith = async (flag: string) => {
    const server = await start(executable, [flag], launch)
    readText(server.child.stdout, launch.encoding, launch.onOutput)
    return server
  }
  if (transport === TransportKind.ipc) {
    const { child } = await startWith('--node-ipc')
    return { reader: new IPCMessageReader(child), writer: new IPCMessageWriter(child) }
  }
  return awaitConnection(transport, startWith, launch)
}

/** With a pipe or a socket, it is the server that connects. `startWith` runs it, with the flag that says where to. */
async function awaitConnection(
  transport: Transport,
  startWith: (flag: string) => Promise<ServerProcess>,
  launch: Launch,
): Promise<Transports> {
  const listener = net.createServer({ noDelay: true })
  // Where a pipe is a file, it lies in a folder that only the user can enter.
  const isFile = transport === TransportKind.pipe && process.platform !== 'win32'
  const folder = isFile && fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  try {
    if (transport === TransportKind.pipe) listener.listen(folder ? path.join(folder, 'pipe') : generateRandomPipeName())
    else listener.listen(typeof transport === 'object' ? transport.port : 0, '127.0.0.1')
    await once(listener, 'listening')
    const address = listener.address()!
    const connected = new Promise<net.Socket>(resolve =>
      listener.on('connection', socket => {
        if (typeof address === 'string' || !isFromStranger(socket)) return resolve(socket)
        socket.destroy()
        launch.onOutput("Another user's connection was refused.\n")
      }),
    )
    const server = await startWith(typeof address === 'string' ? `--pipe=${address}` : `--socket=${address.port}`)
    const socket = await Promise.race([connected, server.ended])
    if (!socket) throw new UserError('it ended before it connected')
    return overSocket(socket, launch)
  } finally {
    listener.close()
    if (folder) fs.rmSync(folder, { recursive: true, force: true })
  }
}
