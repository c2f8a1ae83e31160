// The user's handles on the workspace itself: documents, folders, settings, commands and output.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { isDirectory } from '../../base/files'
import { asNumber, asString } from '../../base/json'
import { expandHome, fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import { stringArgument } from '../../workspace/actions'
import type { ProviderKind } from '../../workspace/provider-types'
import { parseSize, preferenceSettings } from '../../workspace/settings/builtin'
import { folderSettingsPath } from '../../workspace/settings/settings'

/** The names that `CocHasProvider()` takes. */
const FEATURES = `rename documentLink documentColor foldingRange format codeAction workspaceSymbols formatRange hover
  signature documentSymbol documentHighlight definition declaration typeDefinition reference implementation codeLens
  selectionRange formatOnType callHierarchy semanticTokens semanticTokensRange linkedEditing inlayHint typeHierarchy
  completion inlineCompletion`.split(/\s+/) as ProviderKind[]

function activateDocuments({ actions, commands, documents, windows, providers, messages, editor, settings }: Context) {
  const documentOf = (bufnr: unknown) => documents.get(asNumber(bufnr) || windows.focus.bufnr)
  actions.register('ensureDocument', ([bufnr]) => documentOf(bufnr)?.attached ?? false)
  actions.register('hasProvider', ([feature, bufnr]) => {
    const document = documentOf(bufnr)
    const kind = FEATURES.find(name => name === (feature === 'onTypeEdit' ? 'formatOnType' : feature))
    if (!kind && feature !== 'inlineValue') throw new UserError(`There is no feature "${String(feature)}"`)
    if (!kind || !document?.attached) return false
    return providers.has(kind, document) || (kind === 'format' && providers.has('formatRange', document))
  })
  commands.register({
    id: 'document.echoFiletype',
    title: 'Show the filetype that servers see',
    run: () => messages.info(windows.document?.languageId || 'This buffer has no filetype'),
  })
  commands.register({
    id: 'document.checkBuffer',
    title: 'Show which features this buffer has, and from whom',
    run: () => {
      const { document } = windows.here()
      const owners = (kind: ProviderKind) =>
        providers
          .matching(kind, document)
          .map(({ owner }) => owner)
          .join(', ')
      const lines = FEATURES.map(kind => `${kind.padEnd(20)} ${owners(kind) || '-'}`)
      editor.notify('scratch.show', 'cocoon://features', [document.uri, '', ...lines], 'vsplit')
    },
  })

  const watch = () => {
    const { maxFileSize } = settings.read(preferenceSettings)
    const limit = parseSize(maxFileSize)
    if (limit === undefined)
      messages.error(`coc.preferences.maxFileSize must be a size such as "10MB", not "${maxFileSize}"`)
    return editor.request('buffers.watch', limit ?? parseSize(preferenceSettings.settings.maxFileSize.default)!)
  }
  settings.onDidChange(change => change.affects('coc.preferences.maxFileSize') && watch())
  return watch
}

function activateFolders({ actions, commands, folders, windows, messages }: Context): void {
  const folderIn = (argument: unknown) => path.resolve(folders.cwd, expandHome(stringArgument(argument, 'folder')))
  actions.register('addWorkspaceFolder', ([argument]) => {
    if (!isDirectory(folderIn(argument))) throw new UserError(`${folderIn(argument)} is not a folder`)
    folders.add(folderIn(argument))
  })
  actions.register('removeWorkspaceFolder', ([argument]) => folders.remove(folderIn(argument)))
  actions.register('rootPatterns', () => windows.document && folders.patternsOf(windows.document))
  commands.register({
    id: 'workspace.workspaceFolders',
    title: 'Show the workspace folders',
    run: () => messages.info(folders.all.map(folder => folder.path).join(', ') || 'There is no workspace folder'),
  })
}

function activateSettings({ actions, commands, documents, folders, settings, windows, editor }: Context): void {
  editor.on('override', (section, value) => settings.override(section, value))
  documents.onDidSave(document => document.path?.endsWith('.json') && settings.fileSaved(document.path))
  actions.register('getConfig', ([key]) => settings.get(asString(key) ?? '', windows.document) ?? {})
  commands.register({
    id: 'workspace.openLocalConfig',
    title: "Edit the workspace folder's settings",
    run: async () => {
      const folder = (windows.document && folders.of(windows.document.uri)) ?? folders.of(fileUri(folders.cwd))
      if (!folder) throw new UserError('This buffer is in no workspace folder; see :help coc-workspace-folders')
      const file = folderSettingsPath(folder.path)
      fs.mkdirSync(path.dirname(file), { recursive: true })
      await windows.open(fileUri(file))
    },
  })
}

function activateCommands({ actions, commands, dialogs, output }: Context): void {
  const listed = () => commands.all.filter(command => !command.internal).map(({ id, title = '' }) => ({ id, title }))
  actions.register('commands', listed)
  commands.register({
    id: 'workspace.showOutput',
    title: 'Show an output channel',
    run: async (given, preserveFocus) => {
      const { names } = output
      if (!names.length) throw new UserError('There is no output channel yet')
      const name =
        asString(given) ?? names[names.length > 1 ? ((await dialogs.menu(names, { title: 'Output' })) ?? -1) : 0]
      if (name) output.show(name, Boolean(preserveFocus))
    },
  })
}

/** `watchBuffers` brings in the editor's buffers. Call it once everything listens for them. */
export function activateWorkspace(context: Context): { watchBuffers(): Promise<void> } {
  activateFolders(context)
  activateSettings(context)
  activateCommands(context)
  return { watchBuffers: activateDocuments(context) }
}
