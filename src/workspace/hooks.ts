import { UserError } from '../base/errors'
import { type Disposable, Scope, setUntilDisposed } from '../base/lifetime'
import type { AutocmdHook, KeymapHook } from '../editor/tasks/extension'
import { stringArgument } from './actions'
import { hookSettings } from './settings/builtin'
import type { Workspace } from './workspace'

type Callback = (...args: unknown[]) => unknown

/** With `waits`, the editor waits for the callback until `editor.autocmdTimeout`, or for `timeout` if that is longer. */
type HookOptions<H, Needed extends keyof H> = Partial<H> & Pick<H, Needed> & { waits?: boolean }

/** The ways in which the editor calls extensions and content providers back. */
export class Hooks {
  private readonly callbacks = new Map<number, Callback>()
  private readonly named = new Map<string, () => unknown>()
  private lastId = 0

  constructor(private readonly workspace: Pick<Workspace, 'editor' | 'actions' | 'settings'>) {
    const { editor, actions } = workspace
    workspace.settings.register(hookSettings)
    editor.on('hookCalled', (id, args) => this.callbacks.get(id)?.(...args))
    actions.register('doHook', ([id, args]) => this.callbacks.get(Number(id))?.(...(Array.isArray(args) ? args : [])))
    actions.register('doKeymap', async ([name, fallback = '']) => {
      const callback = this.named.get(stringArgument(name, 'mapping').replace(/^coc-/, ''))
      if (!callback) throw new UserError(`No extension has the mapping <Plug>(coc-${String(name)})`)
      return (await callback()) ?? fallback
    })
  }

  autocmd(hookOptions: HookOptions<AutocmdHook, 'events'>, callback: Callback): Disposable {
    const hook = { pattern: '*', ...this.completed(hookOptions) }
    return this.add(callback, id => this.workspace.editor.notify('hooks.addAutocmd', id, hook))
  }

  keymap(hookOptions: HookOptions<KeymapHook, 'mode' | 'lhs'>, callback: Callback): Disposable {
    const hook = { buffer: -1, ...this.completed(hookOptions) }
    return this.add(callback, id => this.workspace.editor.notify('hooks.addKeymap', id, hook))
  }

  variable(name: string, callback: Callback): Disposable {
    return this.add(callback, id => this.workspace.editor.notify('hooks.watchGlobal', id, name))
  }

  /** Lets `CocAction('doKeymap', name)` run a callback. */
  name(name: string, callback: () => unknown): Disposable {
    if (this.named.has(name)) throw new UserError(`The mapping <Plug>(coc-${name}) exists already`)
    return setUntilDisposed(this.named, name, callback)
  }

  private completed<T extends { waits?: boolean; timeout?: number; owner?: string; arglist?: readonly string[] }>(
    hookOptions: T,
  ) {
    const timeout = hookOptions.waits
      ? Math.max(this.workspace.settings.read(hookSettings).autocmdTimeout, hookOptions.timeout ?? 0)
      : 0
    return { ...hookOptions, timeout, owner: hookOptions.owner ?? 'An extension', arglist: hookOptions.arglist ?? [] }
  }

  private add(callback: Callback, install: (id: number) => void): Disposable {
    const id = ++this.lastId
    const scope = new Scope()
    scope.add(setUntilDisposed(this.callbacks, id, callback))
    install(id)
    scope.defer(() => this.workspace.editor.notify('hooks.remove', id))
    return scope
  }
}
