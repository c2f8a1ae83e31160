import { UserError } from '../../base/errors'
import { asNumber } from '../../base/json'
import type { ProviderKind } from '../../languages/provider-types'
import type { Context } from '../../ui/context'
import { parseSize, preferenceSettings } from '../../workspace/settings/builtin'

/** The names that `CocHasProvider()` takes. */
const FEATURES = `rename documentLink documentColor foldingRange format codeAction workspaceSymbols formatRange hover
  signature documentSymbol documentHighlight definition declaration typeDefinition reference implementation codeLens
  selectionRange formatOnType callHierarchy semanticTokens semanticTokensRange linkedEditing inlayHint typeHierarchy
  completion inlineCompletion nextEdit`.split(/\s+/) as ProviderKind[]

/** Gives the function that brings in the editor's buffers. */
export function activateDocuments({
  actions,
  commands,
  documents,
  windows,
  providers,
  messages,
  editor,
  settings,
}: Context) {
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
      const names = (kind: ProviderKind) =>
        providers
          .matching(kind, document)
          .map(({ name }) => name)
          .join(', ')
      const lines = FEATURES.map(kind => `${kind.padEnd(20)} ${names(kind) || '-'}`)
      editor.notify('scratch.show', 'cocoon://features', [document.uri, '', ...lines], 'vsplit')
    },
  })

  const watch = () => {
    const { maxFileSize } = settings.read(preferenceSettings)
    const limit = parseSize(maxFileSize)
    if (limit === undefined)
      messages.error(`coc.preferences.maxFileSize must be a size such as "10MB", not "${maxFileSize}"`)
    return editor.request('events.listen', limit ?? parseSize(preferenceSettings.settings.maxFileSize.default)!)
  }
  settings.onDidChange(change => change.affects('coc.preferences.maxFileSize') && watch())
  return watch
}
