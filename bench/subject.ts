// An editor with one engine in it, and the ways to measure it.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type EditorName, editorPath, root } from '../test/support/editors'
import { writeFiles } from '../test/support/session'
import { type ProcessInfo, Terminal } from '../test/support/terminal'
import type { Script } from './material'

export interface Scene {
  /** The file to open, by default `a.bench`, and what it holds. */
  file?: string
  text: string
  server?: Script
  files?: Record<string, string>
  settings?: object
  /** Single-file extensions, by name. */
  extensions?: Record<string, string>
  vimrc?: string
  /** A Vim expression for whether the engine has started, if it lacks coc.nvim's interface. */
  ready?: string
}

const TIMEOUT_MS = 120_000
/** The processes count as at rest when they have used less than a hundredth of this time. */
const REST_MS = 100
const SERVER = path.join(root, 'bench/server.mjs')

const cpuMs = ({ pid }: ProcessInfo) => sum(threads(pid, 'schedstat').map(text => parseInt(text) / 1e6))
export const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0)

function threads(pid: number, file: string): string[] {
  try {
    return fs.readdirSync(`/proc/${pid}/task`).map(id => fs.readFileSync(`/proc/${pid}/task/${id}/${file}`, 'utf8'))
  } catch {
    return []
  }
}

export class Subject extends Terminal {
  home!: string
  private family: ProcessInfo[] = []

  /** `engine` is the folder of a plugin. */
  static async open(editor: EditorName, engine: string, scene: Scene): Promise<Subject> {
    const { file = 'a.bench', ready = "get(g:, 'coc_service_initialized')" } = scene
    const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-bench-')))
    const serverOnly = scene.server && {
      languageserver: {
        bench: { command: process.execPath, args: [SERVER, `${home}/script.json`], filetypes: ['bench'] },
      },
      'coc.source.around.enable': false,
      'coc.source.buffer.enable': false,
    }
    writeFiles(`${home}/project`, { '.git/HEAD': '', [file]: scene.text, ...scene.files })
    writeFiles(`${home}/config/coc-extensions`, scene.extensions)
    writeFiles(home, {
      'script.json': JSON.stringify(scene.server ?? {}).replaceAll('$ROOT', `file://${home}/project`),
      'config/coc-settings.json': JSON.stringify({ ...serverOnly, ...scene.settings }),
      vimrc: `set nocompatible encoding=utf-8 hidden noswapfile nobackup nowritebackup shortmess+=cIF
        set backspace=indent,eol,start ttimeout ttimeoutlen=5 pumheight=10 cmdheight=2 updatetime=300
        set runtimepath^=${engine}
        filetype on
        autocmd BufRead *.bench set filetype=bench
        let [g:coc_config_home, g:coc_data_home] = ['${home}/config', '${home}/data']
${scene.vimrc ?? ''}`,
    })
    const launch = { command: editorPath(editor), args: ['-u', `${home}/vimrc`, file], cwd: `${home}/project` }
    const subject = new Subject({ ...launch, home, columns: 120, rows: 36 }, await Terminal.listen())
    subject.home = home
    await (scene.server ? subject.openedAt() : subject.until(ready, TIMEOUT_MS))
    await sleep(500)
    await subject.rest()
    return subject
  }

  /** When the server got the document. */
  async openedAt(): Promise<number> {
    const file = `${this.home}/script.json.opened`
    return (await this.until(() => fs.existsSync(file) && Number(fs.readFileSync(file, 'utf8')), TIMEOUT_MS)) as number
  }

  /** Of the editor and the engine together, or of the editor alone. The server never counts. */
  cpuMs(part: 'all' | 'editor' = 'all'): number {
    return sum(this.family.filter(({ command }) => part === 'all' || command.includes('vimrc')).map(cpuMs))
  }

  memoryMb(): number {
    return sum(this.own().map(({ rssMb }) => rssMb))
  }

  /** How often the engine's main thread has slept and been woken. */
  wakeUps(): number {
    const [core] = this.family.filter(({ command }) => /^\S*node /.test(command))
    return Number(/^voluntary_ctxt_switches:\s*(\d+)/m.exec(threads(core!.pid, 'status')[0]!)![1])
  }

  /** Waits until the editor and the engine have nothing to do. */
  async rest(): Promise<void> {
    this.family = this.own()
    for (let before = -Infinity, waits = 0; this.cpuMs() - before > REST_MS / 100 && waits < 600; waits++) {
      before = this.cpuMs()
      await sleep(REST_MS)
    }
  }

  /** The milliseconds from sending keys until the screen matches. */
  async latency(keys: string, pattern: RegExp): Promise<number> {
    if (pattern.test(this.screen())) throw new Error(`The screen showed ${pattern} before the key`)
    const seen = this.see(pattern, TIMEOUT_MS)
    const sentAt = performance.now()
    this.process.write(keys)
    return (await seen) - sentAt
  }

  override async close(): Promise<void> {
    await super.close()
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 })
  }

  private own(): ProcessInfo[] {
    return this.processes().filter(({ command }) => !command.includes(SERVER))
  }
}
