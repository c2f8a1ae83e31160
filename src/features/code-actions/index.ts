import { lazy } from '../../base/async'
import { CancellationToken } from '../../base/events'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { saveSettings } from '../../workspace/edits/settings'
import type { CodeActions, SaveKinds } from './code-actions'
import { actionSettings, saveActionSettings } from './settings'

export type CodeActionsFeature = () => Promise<Pick<CodeActions, 'find' | 'apply'>>

function runOnSave(
  { edits, providers, settings }: Pick<Context, 'edits' | 'providers' | 'settings'>,
  load: () => Promise<CodeActions>,
): void {
  const kindsFor = (document: Document): SaveKinds => {
    const entries = Object.entries(settings.read(saveActionSettings, document).codeActionsOnSave)
    const those = (on: boolean) =>
      entries.filter(([, value]) => on === (!!value && value !== 'never')).map(([kind]) => kind)
    return { wanted: those(true), barred: those(false) }
  }
  edits.saving.participate({
    name: 'A code action on save',
    order: 0,
    budget: document =>
      providers.has('codeAction', document) && kindsFor(document).wanted.length
        ? settings.read(saveSettings).willSaveHandlerTimeout
        : 0,
    run: async (document, ...rest) => (await load()).beforeSave(document, kindsFor(document), ...rest),
  })
  providers.onDidChange(kind => kind === 'codeAction' && edits.saving.review())
}

export function activateCodeActions(context: Context): CodeActionsFeature {
  const { actions, commands, settings, windows } = context
  const load = lazy(async () => new (await import('./code-actions')).CodeActions(context))
  settings.register(actionSettings, saveActionSettings)
  const organize = async (token: CancellationToken) => (await load()).organizeImports(token)
  actions.register('codeAction', async (args, token) => (await load()).fromMenu(args, token))
  actions.register('codeActionRange', async (args, token) => (await load()).forLines(args, token))
  actions.register('codeActions', async ([mode, only], token) => (await load()).list(mode, only, token))
  actions.register('quickfixes', async ([mode], token) => (await load()).list(mode, ['quickfix'], token))
  actions.register('doCodeAction', async ([action], token) => (await load()).applyGiven(action, token))
  actions.register('doQuickfix', async (_, token) => (await load()).quickfix(token))
  actions.register('organizeImport', (_, token) => organize(token))
  actions.register('fixAll', async (_, token) => (await load()).fixAll(token))
  commands.register({
    id: 'editor.action.organizeImport',
    title: 'Organise the imports of the current buffer',
    run: () => windows.refresh().then(() => organize(CancellationToken.None)),
  })
  commands.register({
    id: 'editor.action.doCodeAction',
    internal: true,
    run: async action => (await load()).applyGiven(action, CancellationToken.None),
  })
  runOnSave(context, load)
  return load
}
