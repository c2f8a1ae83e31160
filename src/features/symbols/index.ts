// The symbols of a document and of the workspace: as data, in lists, as text objects and in the status line.
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { asNumber, isDictionary } from '../../base/json'
import { valuesUnlessFailed } from '../../languages/request'
import type { FoundSymbol } from '../../languages/symbols'
import type { Context } from '../../ui/context'
import { loadWhenWanted } from '../../ui/decorator/enable'
import type { Lists } from '../../ui/list/lists'
import { stringArgument } from '../../workspace/actions'
import { currentFunctionSettings, outlineListSettings, symbolListSettings } from './settings'

export function activateSymbols(context: Context, lists: Lists): void {
  const { actions, documents, windows, providers, settings } = context
  const queries = () => import('../../languages/symbols')
  const enclosing = lazy(async () => new (await import('./enclosing')).EnclosingSymbols(context))
  settings.register(currentFunctionSettings, outlineListSettings, symbolListSettings)
  actions.register('documentSymbols', async ([bufnr], token) => {
    const document = documents.get(asNumber(bufnr) || windows.focus.bufnr)
    if (!document?.attached || !providers.has('documentSymbol', document)) return null
    return (await import('./flat')).flatSymbols(providers, document, token)
  })
  actions.register('getWorkspaceSymbols', async ([query], token) =>
    valuesUnlessFailed(
      await (await queries()).getWorkspaceSymbols(providers, stringArgument(query ?? '', 'query'), token),
    ),
  )
  actions.register('resolveWorkspaceSymbol', async ([symbol], token) => {
    if (!isDictionary(symbol)) throw new UserError('The symbol must be one that getWorkspaceSymbols gave')
    return (await queries()).resolveWorkspaceSymbol(providers, symbol as unknown as FoundSymbol, token)
  })
  actions.register('symbolRange', async (args, token) => (await enclosing()).textObject(args, token))
  actions.register('selectSymbolRange', async (args, token) => (await enclosing()).select(args, token))
  actions.register('getCurrentFunctionSymbol', async (_, token) => (await enclosing()).currentFunction(token))
  lists.declare('outline', 'Symbols in this buffer', async () => (await import('./lists')).outlineList(context, lists))
  lists.declare('symbols', 'Symbols in the workspace', async () => (await import('./lists')).symbolList(context, lists))
  loadWhenWanted(
    context,
    ['documentSymbol'],
    currentFunctionSettings,
    values => values.currentFunctionSymbolAutoUpdate,
    enclosing,
  )
}
