// Completion in process: a channel that plays the editor, a source that the test answers for, and a mocked clock.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import type { TestContext } from 'node:test'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { Cells } from '../../src/base/cells'
import type { CancellationToken } from '../../src/base/events'
import { Profile } from '../../src/base/profile'
import { type Channel, Editor } from '../../src/editor/editor'
import type { PackedKeystroke } from '../../src/editor/keystroke'
import type { Menu as SentMenu } from '../../src/editor/tasks/menu'
import { Recent } from '../../src/features/completion/bonus'
import { Completion } from '../../src/features/completion/completion'
import { Menu } from '../../src/features/completion/menu'
import type { RankedItem } from '../../src/features/completion/order'
import { sourceSettings, suggestSettings } from '../../src/features/completion/settings'
import type { Candidates, CompletionRequest, CompletionSource } from '../../src/features/completion/source'
import { Sources } from '../../src/features/completion/sources'
import type { Context } from '../../src/ui/context'
import { Actions } from '../../src/workspace/actions'
import { Documents } from '../../src/workspace/documents'
import { Settings } from '../../src/workspace/settings/settings'
import { Windows } from '../../src/workspace/windows'

interface OpenRequest extends CompletionRequest {
  token: CancellationToken
  resolve: (candidates: Candidates | undefined) => void
  reject: (error: Error) => void
}

const BUFFER = {
  bufnr: 1,
  name: '',
  filetype: 'demo',
  buftype: '',
  refusal: '',
  eol: true,
  iskeyword: '@',
  fileformat: 'unix',
  indentation: { shiftwidth: 8, tabstop: 8, expandtab: 0 },
  variables: {},
}

export const candidatesOf = (items: string[], more: Partial<Candidates<string>>): Candidates<string> => ({
  items,
  filterText: text => text,
  describe: text => ({ label: text, text }),
  ...more,
})

export class FakeCompletion {
  /** What the server has been asked. */
  readonly requests: OpenRequest[] = []
  readonly logged: unknown[] = []
  /** The menu that the editor shows. */
  menu: SentMenu | undefined
  /** What the editor answers to a task. */
  readonly replies: Record<string, unknown> = { 'menu.awaitsKey': true, 'menu.isChoosing': false }
  /** Answers in the test's place. */
  server: CompletionSource['complete'] | undefined
  readonly profile = new Profile()
  /** How many sessions have started. */
  starts = 0
  private readonly lists: Menu
  private receive!: (name: string, args: unknown[]) => void
  private line = ''
  private tick = 1

  constructor(
    private readonly test: TestContext,
    overrides: Record<string, unknown> = {},
    bufferWords: string[] = [],
    triggerCharacters = ['.'],
  ) {
    const home = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
    test.after(() => fs.rmSync(home, { recursive: true }))
    test.mock.timers.reset()
    test.mock.timers.enable({ apis: ['setTimeout', 'Date'] })
    const context = this.buildContext(home)
    context.settings.register(suggestSettings)
    for (const [key, value] of Object.entries(overrides)) context.settings.override(key, value)

    const sources = new Sources(context)
    sources.add({
      name: 'words',
      type: 'native',
      settings: sourceSettings('words', { priority: 1 }),
      complete: () => candidatesOf(bufferWords, { plain: true }),
    })
    sources.add({
      name: 'server',
      type: 'service',
      settings: sourceSettings('server', { triggerCharacters }),
      allowsPrefetch: () => true,
      complete: (request, token) =>
        this.server?.(request, token) ??
        new Promise((resolve, reject) => this.requests.push({ ...request, token, resolve, reject })),
    })
    const recent = new Recent()
    this.lists = new Menu(context, recent)
    new Completion(context, sources, this.lists, recent).onDidStart(() => this.starts++)
    this.receive('opened', [BUFFER, this.tick, [this.line]])
  }

  get words(): string[] | undefined {
    return this.menu?.rows.map(row => row.word)
  }

  get inputs(): string[] {
    return this.requests.map(request => request.input)
  }

  /** The items behind the menu's rows. */
  get entries(): RankedItem[] {
    return this.menu ? this.lists.list(this.menu.id).ranking.head(Infinity) : []
  }

  async send(event: string, ...args: unknown[]): Promise<void> {
    this.receive(event, args)
    await nextTurn()
  }

  /** Types at the end of the only line. `\b` is Backspace. Keys in a list each bring their text at once. */
  async type(keys: Iterable<string>, { own = false, gap = 0 } = {}): Promise<void> {
    for (const key of keys) {
      const typed = key === '\b' ? '' : key.slice(-1)
      const line = (this.line = key === '\b' ? this.line.slice(0, -1) : this.line + key)
      const tick = ++this.tick
      const update: PackedKeystroke[15] = { bufnr: 1, since: tick - 1, tick, patches: [[0, 1, [line]]] }
      const keystroke: PackedKeystroke = [
        'i',
        Number(own),
        1,
        1,
        0,
        line.length,
        tick,
        typed,
        '',
        10,
        80,
        0,
        0,
        0,
        0,
        update,
      ]
      await this.send(key ? 'keystroke' : 'insertEntered', keystroke)
      if (gap) await this.wait(gap)
    }
  }

  /** Enters Insert mode. */
  enter(): Promise<void> {
    return this.type([''])
  }

  /** Answers the server's last request. */
  async answer(words: string[] | undefined, more: Partial<Candidates<string>> = {}): Promise<void> {
    this.requests.at(-1)!.resolve(words && candidatesOf(words, more))
    await nextTurn()
  }

  async fail(error: Error): Promise<void> {
    this.requests.at(-1)!.reject(error)
    await nextTurn()
  }

  async wait(ms: number): Promise<void> {
    this.test.mock.timers.tick(ms)
    await nextTurn()
  }

  /** The part of the context that completion uses. */
  private buildContext(home: string): Context {
    const channel: Partial<Channel> = {
      listen: receive => (this.receive = receive),
      request: async task => this.replies[task],
      notify: (task, [menu]) => {
        if (task === 'pum.show' || task === 'menu.hide') this.menu = menu as SentMenu | undefined
      },
    }
    const editor = new Editor(channel as Channel)
    const record = (...parts: unknown[]) => void this.logged.push(...parts)
    const log = { warn: record, error: record } as Context['log']
    const documents = new Documents(editor, {})
    return {
      editor,
      log,
      documents,
      settings: new Settings({ configHome: home, dataHome: home }, () => home, record),
      windows: new Windows(editor, documents),
      actions: new Actions(editor, log),
      profile: this.profile,
      cells: new Cells({ ambiguousAsWide: false }),
    } as Context
  }
}
