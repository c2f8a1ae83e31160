// Shows what servers and extensions find wrong. Nothing more is loaded until they find something.
import type { Diagnostic } from 'vscode-languageserver-protocol'
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { Emitter, type Event } from '../../base/events'
import { asNumber, asString } from '../../base/json'
import type { Context } from '../../ui/context'
import type { Lists } from '../../ui/list/lists'
import type { Refresh } from './display'
import type { DiagnosticItem } from './items'
import { diagnosticListSettings, diagnosticSettings } from './settings'

export type { DiagnosticItem, Refresh }

/** The collections themselves are `context.diagnostics`. */
export interface DiagnosticsFeature {
  /** A buffer's diagnostics have been shown anew. */
  onDidRefresh: Event<Refresh>
  /** Those of every file, as the action `diagnosticList` gives them. */
  list(): Promise<DiagnosticItem[]>
  /** Those under the cursor. */
  current(): Promise<Diagnostic[]>
}

const asSwitch = (value: unknown) => (value == null ? undefined : Boolean(value))

export function activateDiagnostics(context: Context, lists: Lists): DiagnosticsFeature {
  const { actions, commands, documents, windows, settings } = context
  settings.register(diagnosticSettings, diagnosticListSettings)
  const refreshed = new Emitter<Refresh>()
  const display = lazy(async () => new (await import('./display')).Display(context, refreshed))
  const navigation = () => import('./navigation')
  const list = async () => (await import('./items')).allItems(context)
  const documentOf = (bufnr: unknown) => documents.require(asNumber(bufnr) || windows.focus.bufnr)

  context.diagnostics.onDidChange(async uri => (await display()).noteChange(uri))
  actions.register('diagnosticList', list)
  actions.register('fillDiagnostics', async ([bufnr]) => (await display()).startList(documentOf(bufnr)))
  actions.register('diagnosticToggle', async ([enable]) => (await display()).toggle(asSwitch(enable)))
  actions.register('diagnosticToggleBuffer', async ([bufnr, enable]) =>
    (await display()).toggleBuffer(documentOf(bufnr), asSwitch(enable)),
  )
  actions.register('diagnosticRefresh', async ([bufnr]) => {
    const document = documents.get(asNumber(bufnr) ?? 0)
    return (await display()).refresh(document?.attached ? [document] : undefined)
  })
  actions.register('diagnosticInfo', async ([target]) => {
    if (target && target !== 'float' && target !== 'echo') throw new UserError('The target must be "float" or "echo"')
    await (await display()).message.showNow({ target: asString(target) || undefined, whole: true })
  })
  actions.register('diagnosticPreview', async () => (await navigation()).preview(context))
  for (const [name, direction] of Object.entries({ diagnosticNext: 1, diagnosticPrevious: -1 })) {
    actions.register(name, async ([level, count]) => {
      const steps = direction * Math.max(Math.trunc(asNumber(count) ?? 1), 1)
      await (await navigation()).jump(context, (await display()).message, steps, level)
    })
  }
  lists.declare('diagnostics', 'Problems in the workspace', async () =>
    (await import('./list')).diagnosticList(context, lists),
  )
  commands.register({
    id: 'workspace.diagnosticRelated',
    title: 'Jump to a place that the diagnostic at the cursor refers to',
    run: async () => (await navigation()).jumpToRelated(context),
  })

  return {
    onDidRefresh: refreshed.event,
    list,
    current: async () => {
      await windows.refresh()
      return windows.document?.attached ? (await navigation()).currentFindings(context) : []
    },
  }
}
