import { UserError } from '../../base/errors'
import type { Mouse } from '../../editor/tasks/dialog'
import { isCharacter, keyName } from '../dialogs/keyboard'
import { isLineEdit } from '../dialogs/line'
import { shortcutsOf } from '../dialogs/menu'
import { showHelp } from './help'
import { mappingsOf } from './mappings'
import type { ListSession } from './session'
import { listSettings } from './settings'

const NEXT_MATCHER = { fuzzy: 'strict', strict: 'regex', regex: 'fuzzy' } as const
/** These mappings work on the list as it is, without waiting for its items. */
const IMMEDIATE = /^(prompt|eval):|^do:(exit|stop|cancel|switch|togglemode|jumpback|help|refresh)$/

/** Turns keys into what they do in a list. */
export class Controls {
  /** What the key before has started: a count, `g`, or a register's name. */
  private prefix = ''

  constructor(private readonly session: ListSession) {}

  async press(key: string, mouse?: Mouse): Promise<void> {
    const { session, prefix } = this
    const { options } = session.request
    const input = session.line.text + options.matcher
    session.errorMessage = this.prefix = ''
    try {
      await this.dispatch(key, prefix, mouse)
    } catch (error) {
      session.report(error)
    }
    if (session.line.text + options.matcher !== input) session.search()
    session.draw()
  }

  private async dispatch(key: string, prefix: string, mouse?: Mouse): Promise<unknown> {
    const { session } = this
    const { selection, context } = session
    const { mode, numberSelect } = session.request.options
    const mapping = mappingsOf(mode, context.settings.read(listSettings)).get(key)
    if (prefix === '"') return isCharacter(key) && this.insertRegister(key)
    if (key === '<esc>') return selection.anchor === undefined ? session.hide() : (selection.anchor = undefined)
    if (mapping) return this.follow(mapping)
    if (mouse) return this.click(key, mouse)
    if (numberSelect && /^\d$/.test(key)) return this.chooseNumber(Number(key) || 10)
    if (mode === 'insert') return isCharacter(key) && session.line.insert(key)
    if (key === ':' || key === '<c-w>') {
      await session.leave(session.view.winid)
      return context.editor.notify('list.feed', key === ':' ? key : '\\<C-w>')
    }
    await session.settled()
    if (key === 'v' || key === 'V') selection.anchor = selection.anchor === undefined ? selection.rank : undefined
    else if (/^(?:[1-9]\d*|\d*g)$/.test(prefix + key)) this.prefix = prefix + key
    else this.move(prefix.endsWith('g') ? `g${key}` : key, parseInt(prefix) || undefined)
    return undefined
  }

  /** Vim's motions over lines. The editor could not do them, as its buffer holds only some of the items. */
  private move(motion: string, count?: number): boolean {
    const { view, selection } = this.session
    const page = view.room.height
    const steps: Record<string, number> = { j: 1, '<c-j>': 1, '<c-n>': 1, k: -1, '<c-k>': -1, '<c-p>': -1 }
    const pages: Record<string, number> = { '<c-f>': page, '<c-b>': -page, '<c-d>': page >> 1, '<c-u>': -(page >> 1) }
    const by = steps[motion] ?? pages[motion]
    if (typeof by === 'number') view.move(by * (count ?? 1), motion in pages)
    else if (/^[HML]$/.test(motion)) selection.rank = view.rankOnScreen('HML'.indexOf(motion) / 2)
    else if (motion !== 'G' && motion !== 'gg') return false
    else if (count) selection.rank = count - 1
    else view.move(motion === 'G' ? Infinity : -Infinity)
    return true
  }

  private async follow(mapping: string): Promise<unknown> {
    const { session } = this
    const { editor } = session.context
    const [, command = '', argument = ''] = /^([^:]*):(.*)$/s.exec(mapping) ?? []
    if (!IMMEDIATE.test(mapping)) await session.settled()
    if (!session.hasKeys) return undefined
    switch (command) {
      case 'do':
        return this.do(argument)
      case 'prompt':
        return this.prompt(argument)
      case 'action':
        return session.act(session.action(argument))
      case 'eval':
        return session.line.insert(String((await editor.request('list.evaluate', argument)) ?? ''))
      case 'call':
        return this.call(argument)
      case 'expr': {
        const name = await this.call(argument)
        return name && session.act(session.action(String(name)))
      }
      case 'command':
        return this.run(command, argument)
      case 'normal':
      case 'normal!':
      case 'feedkeys':
      case 'feedkeys!':
        if (this.move(keyName(argument.replace(/^\\</, '<')))) return undefined
        return this.run(command.endsWith('!') ? 'normal!' : 'normal', argument)
      default:
        throw new UserError(`Unknown mapping "${mapping}"; see :help coc-list-mappings-custom`)
    }
  }

  private do(name: string): unknown {
    const { session } = this
    const { selection, view, request, context } = session
    const { options } = request
    const deeds: Record<string, () => unknown> = {
      refresh: () => session.load(),
      selectall: () => selection.markAll(),
      switch: () => (options.matcher = NEXT_MATCHER[options.matcher]),
      exit: () => session.hide(),
      stop: () => (session.loader.loading ? session.loader.stop() : session.hide()),
      cancel: () => session.leave(view.winid),
      toggle: () => {
        const single = selection.anchor === undefined
        selection.toggle()
        if (single) selection.rank++
      },
      togglemode: () => (options.mode = options.mode === 'insert' ? 'normal' : 'insert'),
      previous: () => view.move(-1),
      next: () => view.move(1),
      defaultaction: () => session.act(session.action()),
      chooseaction: () => this.chooseAction(),
      jumpback: () => session.leave(),
      previewtoggle: () => session.action('preview') && session.previewer.toggle(),
      previewup: () => context.editor.notify('preview.scroll', -1),
      previewdown: () => context.editor.notify('preview.scroll', 1),
      help: () => showHelp(context, request),
    }
    if (!Object.hasOwn(deeds, name)) throw new UserError(`Unknown mapping "do:${name}"`)
    return deeds[name]!()
  }

  private async prompt(name: string): Promise<void> {
    const { line, history } = this.session
    if (isLineEdit(name)) line.edit(name)
    else if (name === 'previous' || name === 'next') line.text = history.step(line.text, name === 'next' ? 1 : -1)
    else if (name === 'insertregister') this.prefix = '"'
    else if (name === 'paste') await this.insertRegister('+')
    else throw new UserError(`Unknown mapping "prompt:${name}"`)
  }

  private async insertRegister(name: string): Promise<void> {
    this.session.line.insert(await this.session.context.editor.request('dialog.register', name))
  }

  private call(name: string): Promise<unknown> {
    const { request, origin, line, selection, context } = this.session
    const targets = selection.targets.map(item => ({ ...item, filtertext: item.filterText }))
    const { winid, bufnr } = origin
    const argument = { name: request.list.name, args: request.args, input: line.text, winid, bufnr, targets }
    return context.editor.request('core.call', name, [argument])
  }

  private async run(kind: 'normal' | 'normal!' | 'command', text: string): Promise<void> {
    const { view, selection, context } = this.session
    await view.draw()
    const line = await context.editor.request('list.run', kind, text)
    if (line) selection.rank = view.rankAt(line)
    else await this.session.leave((await context.windows.refresh()).winid)
  }

  private async click(key: string, { winid, line }: Mouse): Promise<void> {
    const { session } = this
    if (!key.endsWith('leftmouse>') || !winid) return
    if (winid !== session.view.winid) return session.leave(winid)
    if (line) session.selection.rank = session.view.rankAt(line)
    if (key === '<2-leftmouse>') await session.act(session.action())
  }

  private async chooseNumber(number: number): Promise<void> {
    const { session } = this
    await session.settled()
    if (number > session.selection.count) return
    session.selection.rank = number - 1
    await session.act(session.action())
  }

  private async chooseAction(): Promise<void> {
    const { session } = this
    const { dialogs, settings } = session.context
    if (!session.selection.targets.length) return
    const first = session.action()
    const actions = [first, ...session.request.list.actions.filter(action => action !== first)]
    const names = actions.map(action => action.name)
    const title = 'Choose action'
    const keys = shortcutsOf(names).map((at, index) => names[index]![at]?.toLowerCase() ?? '')
    const index = settings.read(listSettings).menuAction
      ? await dialogs.menu(names, { title, shortcuts: true })
      : await dialogs.choose({ title, content: '', position: 'cursor' }, names, { keys, current: 0 })
    if (index !== undefined) await session.act(actions[index]!)
  }
}
