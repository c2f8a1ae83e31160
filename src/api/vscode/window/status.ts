// Status items, as parts of `g:coc_status`.
import type * as vscode from 'vscode'
import { isThenable } from '../../../base/async'
import { Scope } from '../../../base/lifetime'
import type { StatusItem } from '../../../ui/status'
import type { ApiContext } from '../api-context'
import { withoutIcons } from '../convert/to-protocol'
import { match } from '../languages/language-ids'
import { LanguageStatusSeverity, StatusBarAlignment } from '../values'
import { observed } from './observed'

const show = (item: StatusItem, text = '', busy = text.includes('~spin)')) => item.set(withoutIcons(text), busy)

function createStatusBarItem(
  { context, owner }: ApiContext,
  id: string,
  alignment: vscode.StatusBarAlignment = StatusBarAlignment.Left,
  priority?: number,
): vscode.StatusBarItem {
  // In VS Code, a higher priority stands further left.
  const part = context.status.create(-(priority ?? 0))
  let isShown = false
  const draw = () => show(part, isShown ? String(item.text ?? '') : '')
  const showing = (shown: boolean) => () => {
    isShown = shown
    draw()
  }
  const item: vscode.StatusBarItem = {
    ...{ id, alignment, priority, text: '', name: undefined, tooltip: undefined, command: undefined },
    ...{ color: undefined, backgroundColor: undefined, accessibilityInformation: undefined },
    show: showing(true),
    hide: showing(false),
    dispose: owner.own(part).dispose,
  }
  return observed(item, draw)
}

/** VS Code keeps these behind an icon, so one shows only while it is busy or reports a problem. */
export function createLanguageStatusItem(
  { context, owner, editors }: ApiContext,
  id: string,
  selector: vscode.DocumentSelector,
): vscode.LanguageStatusItem {
  const scope = new Scope()
  const part = scope.add(context.status.create())
  const draw = () => {
    const { text, name, busy, severity, selector } = item
    const matters = busy || severity !== LanguageStatusSeverity.Information
    show(
      part,
      matters && editors.active && match(selector, editors.active.document) ? withoutIcons(text) || name : '',
      busy,
    )
  }
  scope.add(editors.activeChanged.event(draw))
  const item: vscode.LanguageStatusItem = {
    ...{ id, selector, text: '', name: undefined, command: undefined, busy: false },
    severity: LanguageStatusSeverity.Information,
    dispose: owner.own(scope).dispose,
  }
  return observed(item, draw)
}

export function statusMembers(api: ApiContext) {
  const { context, owner } = api
  return {
    createStatusBarItem: (first?: string | number, second?: number, third?: number) =>
      typeof first === 'string'
        ? createStatusBarItem(api, first, second, third)
        : createStatusBarItem(api, owner.id, first, second),
    setStatusBarMessage(text: string, until?: number | PromiseLike<unknown>) {
      const part = context.status.create()
      const message = owner.own(part)
      show(part, text)
      if (typeof until === 'number') setTimeout(message.dispose, until).unref()
      else if (isThenable(until)) until.then(message.dispose, message.dispose)
      return message
    },
  } satisfies Partial<typeof vscode.window>
}
