// A test's editor: Cocoon in a throw-away home, with a scripted server if the test wants one.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { test } from 'node:test'
import { isDeepStrictEqual } from 'node:util'
import { type EditorName, editorNames, editorPath, root } from './editors'
import { quote, Terminal } from './terminal'

type Files = Record<string, string | Uint8Array>

/** What `server.mjs` does. `$ROOT` in it stands for the project's URI. */
export interface Script {
  capabilities?: object
  /** Results, by method. */
  replies?: Record<string, unknown>
  /** Errors, by method. */
  errors?: Record<string, { code: number; message: string }>
  /** Methods that are not answered until the test calls `release`. */
  held?: string[]
  /** What a held request gets as soon as a document changes. */
  overtaken?: { result: null } | { error: { code: number; message: string } }
  /** Published for each document that opens. */
  diagnostics?: object[]
  /** It outlives its client unless it is killed. */
  stubborn?: boolean
  /** A seed above 0, with which it misbehaves as `mischief.mjs` describes. */
  mischief?: number
}

export interface Setup {
  /** The file to open, by default `a.demo`, whose filetype `demo` is what the scripted server serves. */
  file?: string
  text?: string | Uint8Array
  /** More files for the project, for `g:coc_config_home`, and for a folder on 'runtimepath'. */
  files?: Files
  config?: Files
  runtime?: Files
  settings?: object
  /** Configures the server `demo`. */
  server?: Script
  /** More fields for that server's entry. */
  entry?: object
  vimrc?: string
  /** Where Cocoon is installed; by default, this checkout. */
  plugin?: string
  env?: NodeJS.ProcessEnv
  columns?: number
  rows?: number
  /** Runs before the editor starts. */
  prepare?(places: { home: string; root: string; serverEntry(name: string, script: Script): object }): unknown
  /** Do not wait for the core and the server to start. */
  unready?: boolean
}

export function writeFiles(folder: string, files: Files = {}): void {
  fs.mkdirSync(folder, { recursive: true })
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
}

const VIMRC = `set nocompatible encoding=utf-8 hidden noswapfile nobackup nowritebackup shortmess+=cIF nofsync
  set backspace=indent,eol,start ttimeout ttimeoutlen=5 pumheight=10 cmdheight=2 updatetime=300 laststatus=1 noruler
  filetype on
  autocmd BufRead,BufNewFile *.demo set filetype=demo
  inoremap <silent><expr> <C-l> coc#refresh()`

export class Session extends Terminal {
  editor!: EditorName
  home!: string
  /** The project's folder, which is the working directory. */
  root!: string

  static async open(editor: EditorName, setup: Setup = {}): Promise<Session> {
    const { file = 'a.demo', text = '', server, env, columns, rows } = setup
    const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-')))
    const project = path.join(home, 'project')
    const serverEntry = (name: string, script: Script) => {
      writeFiles(home, { [`${name}.json`]: JSON.stringify(script).replaceAll('$ROOT', `file://${project}`) })
      const args = [path.join(root, 'test/support/server.mjs'), path.join(home, `${name}.json`)]
      return { command: process.execPath, args, filetypes: ['demo'] }
    }
    const servers = server && { languageserver: { demo: { ...serverEntry('demo', server), ...setup.entry } } }
    writeFiles(project, { '.git/HEAD': '', [file]: text, ...setup.files })
    writeFiles(`${home}/runtime`, setup.runtime)
    writeFiles(`${home}/config`, {
      'coc-settings.json': JSON.stringify({ ...servers, ...setup.settings }),
      ...setup.config,
    })
    writeFiles(home, {
      vimrc: `${VIMRC}
        let &runtimepath = ${quote(`${setup.plugin ?? root},${home}/runtime,`)} . &runtimepath
        let [g:coc_config_home, g:coc_data_home] = ['${home}/config', '${home}/data']
        let g:cocoon_auto_build = 0
        let $NVIM_COC_LOG_FILE = '${home}/log'
        ${setup.vimrc ?? ''}`,
    })
    await setup.prepare?.({ home, root: project, serverEntry })
    const launch = {
      command: editorPath(editor),
      args: ['-u', `${home}/vimrc`, file],
      cwd: project,
      home,
      // On a busy machine, Neovim would complain that the terminal is slow to answer its questions.
      env: { NVIM_NOTTYFAST: '1', ...env },
      columns,
      rows,
    }
    return Object.assign(new Session(launch, await Terminal.listen()), { editor, home, root: project })
  }

  get isVim(): boolean {
    return this.editor.startsWith('vim')
  }

  async ready(): Promise<void> {
    await this.until("get(g:, 'coc_service_initialized')")
  }

  /** The core's log. */
  log(): string {
    return fs.existsSync(`${this.home}/log`) ? fs.readFileSync(`${this.home}/log`, 'utf8') : ''
  }

  /** A file of the project, as it is on disk. */
  read(name: string): string {
    return fs.readFileSync(path.join(this.root, name), 'utf8')
  }

  /** The messages that a scripted server has received for one method. */
  received(method: string, server = 'demo') {
    const file = `${this.home}/${server}.json.log`
    const lines = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n').slice(0, -1) : []
    return lines.map(line => JSON.parse(line)).filter(message => message.method === method)
  }

  lastParams(method: string) {
    return this.received(method).at(-1).params
  }

  /** `CocAction()`. In the arguments, `$ROOT` stands for the project's URI. */
  action(name: string, ...args: unknown[]): Promise<unknown> {
    const json = JSON.stringify([name, ...args]).replaceAll('$ROOT', `file://${this.root}`)
    return this.eval(`call('CocAction', json_decode(${quote(json)}))`)
  }

  /** The scripted server's copy of a document; by default, of the one that it opened last. */
  serverText(file?: string): Promise<unknown> {
    return this.action('sendRequest', 'demo', 'demo/text', { uri: file && `$ROOT/${file}` })
  }

  /** Has the scripted server send a request, and gives our answer. */
  serverRequests(method: string, params: unknown): Promise<unknown> {
    return this.action('sendRequest', 'demo', 'demo/request', { method, params })
  }

  serverNotifies(method: string, params: unknown): Promise<unknown> {
    return this.action('sendRequest', 'demo', 'demo/notify', { method, params })
  }

  /** Changes part of the server's script. */
  rescript(script: Script): Promise<unknown> {
    return this.action('sendRequest', 'demo', 'demo/script', script)
  }

  /** Lets the server answer a held method, now and from now on. */
  release(method: string): Promise<unknown> {
    return this.action('sendRequest', 'demo', 'demo/release', { method })
  }

  /** Waits for a Vim expression, or a function, to equal a value. */
  async expect(subject: string | (() => unknown), wanted: unknown, timeout?: number): Promise<void> {
    let last: unknown
    const read = async () => (last = await (typeof subject === 'string' ? this.eval(subject) : subject()))
    await this.until(async () => isDeepStrictEqual(await read(), wanted), timeout).catch((error: Error) => {
      if (last === undefined) throw error
      assert.fail(`Wanted ${JSON.stringify(wanted)}, got ${JSON.stringify(last)}\n${this.screen()}`)
    })
  }

  expectLines(...lines: string[]): Promise<void> {
    return this.expect('getline(1, "$")', lines)
  }

  /** Waits until the screen no longer shows something. */
  async seeNo(pattern: string | RegExp): Promise<void> {
    await this.until(() =>
      typeof pattern === 'string' ? !this.screen().includes(pattern) : !pattern.test(this.screen()),
    )
  }

  override async close(): Promise<void> {
    await super.close()
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 })
  }
}

export type Open = (setup?: Setup) => Promise<Session>

/** Faults of ours that would otherwise pass unseen. A task that CTRL-C broke off is none. */
const FAULT =
  /^.* ERROR (The editor could not do|Uncaught:|Unhandled:|The extension coc-\S+ failed: TypeError)(?!.*(Vim:Interrupt|Error: Interrupt$|Keyboard interrupt)).*$/m

/**
 * A test for each editor, or for some. It also fails if a task threw in the editor, the core missed an error, or an
 * extension tripped over the API.
 */
export function editorTest(
  title: string,
  body: (open: Open) => Promise<void>,
  editors: EditorName[] = editorNames,
): void {
  for (const editor of editors.filter(name => editorNames.includes(name))) {
    test(`${title} (${editor})`, async () => {
      const sessions: Session[] = []
      try {
        await body(async setup => {
          const session = await Session.open(editor, setup)
          sessions.push(session)
          if (!setup?.unready) await session.ready()
          if (setup?.server && !setup.unready)
            await session.until(() => session.received('textDocument/didOpen').length)
          return session
        })
        for (const session of sessions) assert.equal(FAULT.exec(session.log())?.[0], undefined)
      } catch (error) {
        if (error instanceof Error) error.stack += `\nThe log:\n${sessions.at(-1)?.log().slice(-2000)}`
        throw error
      } finally {
        for (const session of sessions) await session.close()
      }
    })
  }
}

/** For what does not depend on the editor's version. */
export const NEWEST: EditorName[] = ['nvim', 'vim']
