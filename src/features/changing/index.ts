// Renaming, formatting and code actions, and the user's handles on workspace edits.
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { asString } from '../../base/json'
import type { Context } from '../../ui/context'
import { jumpTo } from '../../ui/locations/jump'
import { asUri, isPosition } from '../../ui/locations/parse'
import { onSave, onType, shareBracketSetting } from './automatic'
import type { Choosing } from './choosing'
import type { Formatting } from './format'
import { actionSettings, formatSettings, saveActionSettings } from './settings'

const { None } = CancellationToken

function activateEdits(context: Context): void {
  const { edits, commands, dialogs, messages } = context
  edits.presentWith({
    confirm: question => dialogs.confirm(question),
    complain: message => messages.error(message),
    startSnippet: (range, newText) => commands.execute('editor.action.insertSnippet', { range, newText }),
  })
  commands.register({ id: 'workspace.undo', title: 'Undo the last workspace edit', run: () => edits.undo() })
  commands.register({ id: 'workspace.redo', title: 'Redo the workspace edit that was undone', run: () => edits.redo() })
  commands.register({
    id: 'workspace.inspectEdit',
    title: 'Show what the last workspace edit changed',
    run: async () => (await import('./inspect')).inspectEdit(context),
  })
}

function activateRenaming(context: Context): void {
  const { actions, commands, documents, windows } = context
  const load = () => import('./rename')
  actions.register('rename', async ([name], token) => {
    const subject = windows.here()
    return (await load()).rename(context, subject, asString(name) || undefined, token)
  })
  actions.register('getWordEdit', async (_, token) => (await load()).wordEdit(context, token))
  commands.register({
    id: 'editor.action.rename',
    internal: true,
    async run(...args) {
      // VS Code's command takes the first two in a list, and servers that were written for it do too.
      const [given, position, name] = args.flat()
      const uri = asUri(given)
      if (uri && !isPosition(position)) throw new UserError('editor.action.rename needs a URI and a position')
      await (uri && isPosition(position) ? jumpTo(context, uri, position, { command: 'drop' }) : windows.refresh())
      const subject = uri && isPosition(position) ? { document: await documents.load(uri), position } : windows.here()
      return (await load()).rename(context, subject, asString(name), None)
    },
  })
  commands.register({
    id: 'workspace.renameCurrentFile',
    title: 'Rename or move the current file',
    run: async (...words) => (await load()).renameCurrentFile(context, words.join(' ') || undefined),
  })
}

function activateFormatting({ actions, commands, windows }: Context, formatting: () => Promise<Formatting>): void {
  actions.register('format', async (_, token) => (await formatting()).current(token))
  actions.register('formatSelected', async ([mode], token) => (await formatting()).selected(mode, token))
  const run = async () => {
    await windows.refresh()
    return (await formatting()).current(None)
  }
  commands.register({ id: 'editor.action.formatDocument', title: 'Format the current buffer', run })
  commands.register({ id: 'editor.action.format', internal: true, run })
}

function activateCodeActions({ actions, commands, windows }: Context, choosing: () => Promise<Choosing>): void {
  const organize = async (token: CancellationToken) =>
    (await choosing()).source('source.organizeImports', 'Nothing offers to organise the imports', token)
  actions.register('codeAction', async (args, token) => (await choosing()).fromMenu(args, token))
  actions.register('codeActionRange', async (args, token) => (await choosing()).forLines(args, token))
  actions.register('codeActions', async ([mode, only], token) => (await choosing()).list(mode, only, token))
  actions.register('quickfixes', async ([mode], token) => (await choosing()).list(mode, ['quickfix'], token))
  actions.register('doCodeAction', async ([action], token) => (await choosing()).applyGiven(action, token))
  actions.register('doQuickfix', async (_, token) => (await choosing()).quickfix(token))
  actions.register('organizeImport', (_, token) => organize(token))
  actions.register('fixAll', async (_, token) =>
    (await choosing()).source('source.fixAll', 'Nothing offers to fix all problems', token),
  )
  commands.register({
    id: 'editor.action.organizeImport',
    title: 'Organise the imports of the current buffer',
    run: () => windows.refresh().then(() => organize(None)),
  })
  commands.register({
    id: 'editor.action.doCodeAction',
    internal: true,
    run: async action => (await choosing()).applyGiven(action, None),
  })
}

export function activateChanging(context: Context): void {
  const formatting = lazy(async () => new (await import('./format')).Formatting(context))
  const choosing = lazy(async () => new (await import('./choosing')).Choosing(context))
  context.settings.register(formatSettings, actionSettings, saveActionSettings)
  activateEdits(context)
  activateRenaming(context)
  activateFormatting(context, formatting)
  activateCodeActions(context, choosing)
  onSave(context, formatting, choosing)
  onType(context, formatting)
  shareBracketSetting(context)
}
