// A real editor in a pseudo-terminal: keys go in as bytes, and the screen comes back as text.
import { type IPty, spawn } from '@lydell/node-pty'
import { type IBufferCell, Terminal as Grid } from '@xterm/headless'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import readline from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { root } from './editors'

// A test file that is made to exit in the middle of a long report would leave Node's runner waiting for the rest.
Reflect.get(process.stdout, '_handle')?.setBlocking?.(true)

/** Only a failing test waits this long. */
export const TIMEOUT_MS = Number(process.env.TEST_TIMEOUT_MS ?? 20_000)

/** A question that CTRL-C made the editor drop is put again after this long. */
const REPEAT_MS = 500

const KEYS: Record<string, string> = {
  cr: '\r',
  tab: '\t',
  bs: '\x7f',
  lt: '<',
  'c-space': '\0',
  's-tab': '\x1b[Z',
  del: '\x1b[3~',
  up: '\x1bOA',
  down: '\x1bOB',
  right: '\x1bOC',
  left: '\x1bOD',
  home: '\x1bOH',
  end: '\x1bOF',
  pageup: '\x1b[5~',
  pagedown: '\x1b[6~',
  esc: '\x1b',
}

export const quote = (text: string) => `'${text.replaceAll("'", "''")}'`

export interface Launch {
  command: string
  args: string[]
  cwd: string
  /** A folder for what the editor would otherwise keep in the user's home. */
  home: string
  env?: NodeJS.ProcessEnv
  columns?: number
  rows?: number
}

interface Reply {
  value?: unknown
  error?: string
}

export interface ProcessInfo {
  pid: number
  parent: number
  command: string
  cpuMs: number
  rssMb: number
}

export function processInfo(pid: number): ProcessInfo | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)!.split(' ')
    const command = fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ')
    const [parent, user, system, pages] = [1, 11, 12, 21].map(field => Number(stat[field])) as [0, 0, 0, 0]
    return stat[0] === 'Z' ? undefined : { pid, parent, command, cpuMs: (user + system) * 10, rssMb: pages / 256 }
  } catch {
    return undefined
  }
}

export class Terminal {
  readonly process: IPty
  readonly exited: Promise<unknown>
  readonly launchedAt = Date.now()
  private readonly grid: Grid
  private readonly questions = new Map<number, (reply: Reply) => void>()
  private lastQuestion = 0
  private readonly watchers = new Set<(arrivedAt: number) => void>()
  private readonly socket: Promise<net.Socket>

  /** `listener` is where the editor connects, to answer `eval`. */
  constructor({ command, args, cwd, home, env, columns = 100, rows = 30 }: Launch, listener: net.Server) {
    const inherited = Object.entries(process.env).filter(([name]) => !/^(XDG_|VIM|NVIM|COC_|TMUX|NODE_TEST)/.test(name))
    const xdg = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map(kind => [`XDG_${kind}_HOME`, path.join(home, 'xdg', kind)])
    this.grid = new Grid({ cols: columns, rows, allowProposedApi: true })
    this.process = spawn(command, ['--cmd', `source ${root}/test/support/control.vim`, '-i', 'NONE', ...args], {
      cwd,
      cols: columns,
      rows,
      name: 'xterm-256color',
      env: {
        ...Object.fromEntries([...inherited, ...xdg]),
        LANG: 'C.UTF-8',
        LC_ALL: 'C.UTF-8',
        CONTROL_ADDRESS: `127.0.0.1:${(listener.address() as net.AddressInfo).port}`,
        ...env,
      },
    })
    this.exited = new Promise(resolve => this.process.onExit(resolve))
    this.grid.onData(reply => this.process.write(reply))
    // Newer Neovims ask for the background colour, and wait for the answer.
    this.grid.parser.registerOscHandler(11, () => (this.process.write('\x1b]11;rgb:0000/0000/0000\x07'), true))
    this.process.onData(chunk => {
      const arrivedAt = performance.now()
      this.grid.write(chunk, () => this.watchers.forEach(watch => watch(arrivedAt)))
    })
    this.socket = once(listener.unref(), 'connection').then(([socket]) => {
      listener.close()
      readline
        .createInterface(socket)
        .on('line', line => {
          const [id, reply] = JSON.parse(line)
          this.questions.get(id)?.(reply)
        })
        .on('error', () => {})
      return socket.unref().setNoDelay()
    })
  }

  static async listen(): Promise<net.Server> {
    const listener = net.createServer().listen(0, '127.0.0.1')
    await once(listener, 'listening')
    return listener
  }

  screen(): string {
    const buffer = this.grid.buffer.active
    const row = (_: unknown, n: number) =>
      buffer
        .getLine(buffer.baseY + n)!
        .translateToString(true)
        .trimEnd()
    return Array.from({ length: this.grid.rows }, row).join('\n')
  }

  /** The cell at a row and a column, from zero, with its colours and attributes. */
  cell(row: number, column: number): IBufferCell {
    const buffer = this.grid.buffer.active
    return buffer.getLine(buffer.baseY + row)!.getCell(column)!
  }

  /** Sends keys such as `ifoo<C-y><Esc>` all at once. Only after Escape does it pause, as a terminal needs. */
  async burst(keys: string): Promise<void> {
    for (const part of keys.split(/(?<=<esc>)/i)) {
      this.process.write(keyBytes(part).join(''))
      if (/<esc>$/i.test(part)) await this.afterEscape()
    }
  }

  /** Types keys one by one, at a quick typist's pace. Follow it with a wait for what they should do. */
  async type(keys: string, gap = 10): Promise<void> {
    for (const bytes of keyBytes(keys)) {
      this.process.write(bytes)
      await (bytes === '\x1b' ? this.afterEscape() : sleep(gap))
    }
  }

  /** Resolves with the moment at which the bytes that made the screen match had arrived. */
  see(pattern: string | RegExp, timeout = TIMEOUT_MS): Promise<number> {
    const matches = () => (typeof pattern === 'string' ? this.screen().includes(pattern) : pattern.test(this.screen()))
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.watchers.delete(watch)
        reject(new Error(`The screen never showed ${pattern}:\n${this.screen()}`))
      }, timeout)
      const watch = (arrivedAt: number) => {
        if (!matches()) return
        clearTimeout(timer)
        this.watchers.delete(watch)
        resolve(arrivedAt)
      }
      this.watchers.add(watch)
      watch(performance.now())
    })
  }

  async eval(expression: string, timeout = TIMEOUT_MS): Promise<unknown> {
    const id = ++this.lastQuestion
    const answer = new Promise<Reply>(resolve => this.questions.set(id, resolve))
    let reply: Reply | undefined
    for (const deadline = Date.now() + timeout; !reply && Date.now() < deadline;) {
      void this.socket.then(socket => socket.write(`${JSON.stringify([id, expression])}\n`))
      reply = await Promise.race([answer, sleep(Math.min(timeout, REPEAT_MS), undefined, { ref: false })])
    }
    this.questions.delete(id)
    if (!reply) throw new Error(`${expression}: no answer\n${this.screen()}`)
    if (reply.error) throw new Error(`${expression}: ${reply.error}`)
    return reply.value
  }

  /** Runs an Ex command, and gives its output. */
  command(line: string): Promise<unknown> {
    return this.eval(`execute(${quote(line)})`)
  }

  /** Waits until a Vim expression, or a function, gives something true. */
  async until(condition: string | (() => unknown), timeout = TIMEOUT_MS): Promise<unknown> {
    for (const deadline = Date.now() + timeout; Date.now() < deadline; await sleep(10)) {
      const value = await (typeof condition === 'string' ? this.eval(condition) : condition())
      if (value) return value
    }
    throw new Error(`Never became true: ${condition}\n${this.screen()}`)
  }

  /** The editor and every process under it. */
  processes(): ProcessInfo[] {
    const all = fs.readdirSync('/proc').flatMap(name => (/^\d+$/.test(name) && processInfo(Number(name))) || [])
    const family = (pid: number): ProcessInfo[] => [
      ...all.filter(info => info.pid === pid),
      ...all.filter(info => info.parent === pid).flatMap(child => family(child.pid)),
    ]
    return family(this.process.pid)
  }

  async close(): Promise<void> {
    for (const { pid } of this.processes()) {
      try {
        process.kill(pid, 'SIGKILL')
      } catch {
        // It has just ended by itself.
      }
    }
    await this.exited
  }

  /** An editor tells Escape from the start of a key code by the silence after it. */
  private async afterEscape(): Promise<void> {
    await sleep(30)
    await this.eval('0', 500).catch(() => {})
    await sleep(20)
  }
}

function keyBytes(keys: string): string[] {
  return (keys.match(new RegExp(`<(?:${Object.keys(KEYS).join('|')}|c-[a-z\\]\\\\])>|[^]`, 'giu')) ?? []).map(key => {
    if ([...key].length === 1) return key
    const name = key.slice(1, -1).toLowerCase()
    return KEYS[name] ?? String.fromCharCode(name.charCodeAt(2) & 31)
  })
}
