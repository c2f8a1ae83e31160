// `createQuickPick` and `createInputBox`. VS Code's are made at once and shown many times; the core's open once.
import type * as vscode from 'vscode'
import { Emitter, Event } from '../../../base/events'
import type { Disposable } from '../../../base/lifetime'
import type { ApiContext } from '../api-context'
import { withoutIcons } from '../convert/to-protocol'
import { QuickPickItemKind } from '../values'
import { observed } from './observed'

/** One of the core's dialogs, while it is on screen. */
interface OpenDialog extends Disposable {
  /** Takes over a property that the extension has set. */
  update(name: PropertyKey): void
}

/** After Enter, VS Code's dialog stays until it is hidden. Ours closes, and opens again if one of these is set. */
const REOPENING: PropertyKey[] = ['items', 'value', 'validationMessage']

/** The members that both kinds have, and the listener to their properties. */
function quickInput({ owner }: ApiContext, open: (finished: (accepted: boolean) => void) => Promise<OpenDialog>) {
  const accepted = new Emitter<void>()
  const hidden = new Emitter<void>()
  const typed = new Emitter<string>()
  let isShown = false
  let current: { dialog?: OpenDialog } | undefined

  function hide(): void {
    const dialog = current?.dialog
    const wasShown = isShown
    current = undefined
    isShown = false
    dialog?.dispose()
    if (wasShown) hidden.fire()
  }

  function show(): void {
    isShown = true
    if (current) return
    const opening: { dialog?: OpenDialog } = {}
    current = opening
    const finished = (wasAccepted: boolean) => {
      if (current !== opening) return
      current = undefined
      if (wasAccepted) accepted.fire()
      else hide()
    }
    open(finished).then(dialog => (current === opening ? (opening.dialog = dialog) : dialog.dispose()), owner.failed)
  }

  const members = {
    ...{ title: undefined, step: undefined, totalSteps: undefined, placeholder: undefined, prompt: undefined },
    ...{ value: '', enabled: true, busy: false, ignoreFocusOut: false, buttons: [] },
    onDidAccept: owner.event(accepted.event),
    onDidHide: owner.event(hidden.event),
    onDidChangeValue: owner.event(typed.event),
    onDidTriggerButton: Event.None,
    show,
    hide,
    dispose: owner.own({ dispose: hide }).dispose,
  }
  const onSet = (name: PropertyKey) => {
    if (current) current.dialog?.update(name)
    // By then, an extension that only clears the dialog on its way out has hidden it.
    else if (isShown && REOPENING.includes(name)) setImmediate(() => isShown && show())
  }
  return { members, typed, onSet }
}

function titleOf({ title, step, totalSteps }: vscode.QuickInput, prompt: string | undefined): string {
  return [title, step && `(${step}/${totalSteps ?? step})`, prompt].filter(Boolean).join(' ')
}

export function pickItems<T extends vscode.QuickPickItem | string>(items: readonly T[]) {
  return items.flatMap(item => {
    const { label, description, detail, picked, kind }: vscode.QuickPickItem =
      typeof item === 'string' ? { label: item } : item
    if (kind === QuickPickItemKind.Separator) return []
    return {
      item,
      picked,
      label: withoutIcons(label),
      description: withoutIcons([description, detail].filter(Boolean).join(' ')),
    }
  })
}

export function createQuickPick<T extends vscode.QuickPickItem>(api: ApiContext): vscode.QuickPick<T> {
  const selected = new Emitter<readonly T[]>()
  const activated = new Emitter<readonly T[]>()
  const { members, typed, onSet } = quickInput(api, async finished => {
    const dialog = await api.context.dialogs.createQuickPick<ReturnType<typeof pickItems<T>>[number]>({
      value: pick.value,
    })
    const update = (name?: PropertyKey) => {
      const { canSelectMany, placeholder, busy: loading, selectedItems } = pick
      const matchOnDescription = pick.matchOnDescription || pick.matchOnDetail
      Object.assign(dialog, {
        canSelectMany,
        matchOnDescription,
        placeholder,
        loading,
        title: titleOf(pick, pick.prompt),
      })
      if (name === 'value') dialog.value = pick.value
      if (name && name !== 'items' && name !== 'selectedItems') return
      dialog.items = pickItems(pick.items).map(row => ({ ...row, picked: selectedItems.includes(row.item) }))
    }
    update()
    dialog.onDidChangeValue(value => typed.fire((pick.value = value)))
    dialog.onDidChangeSelection(rows => {
      pick.selectedItems = rows.map(({ item }) => item)
      if (!pick.canSelectMany) activated.fire((pick.activeItems = pick.selectedItems))
      selected.fire(pick.selectedItems)
    })
    dialog.onDidFinish(rows => finished(rows !== null))
    dialog.show().catch(api.owner.failed)
    return { update, dispose: () => dialog.dispose() }
  })
  const pick: vscode.QuickPick<T> = {
    ...members,
    ...{
      items: [],
      activeItems: [],
      selectedItems: [],
      canSelectMany: false,
      matchOnDescription: false,
      matchOnDetail: false,
    },
    onDidChangeSelection: api.owner.event(selected.event),
    onDidChangeActive: api.owner.event(activated.event),
    onDidTriggerItemButton: Event.None,
  }
  return observed(pick, onSet)
}

export const messageOfValidation = (given: string | vscode.InputBoxValidationMessage | null | undefined) =>
  (typeof given === 'object' ? given?.message : given) || undefined

export function createInputBox(api: ApiContext): vscode.InputBox {
  const { members, typed, onSet } = quickInput(api, async finished => {
    const title = () => titleOf(box, messageOfValidation(box.validationMessage) ?? box.prompt)
    const { value, placeholder, password } = box
    const dialog = await api.context.dialogs.createInputBox(title(), { value, placeholder, password })
    dialog.onDidChange(value => typed.fire((box.value = value)))
    dialog.onDidFinish(value => finished(value !== null))
    const update = (name?: PropertyKey) => {
      Object.assign(dialog, { title: title(), loading: box.busy })
      if (name === 'value') dialog.value = box.value
    }
    update()
    return { update, dispose: () => dialog.dispose() }
  })
  const box: vscode.InputBox = { ...members, valueSelection: undefined, password: false, validationMessage: undefined }
  return observed(box, onSet)
}
