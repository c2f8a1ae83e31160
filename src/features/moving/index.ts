// Moving about by what servers know: jumps, symbols, the outline and hierarchies.
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { asNumber, isDictionary } from '../../base/json'
import type { Context } from '../../ui/context'
import { locationSettings, resourceSettings } from '../../ui/locations/settings'
import { treeKeySettings, treeSettings } from '../../ui/tree/settings'
import { stringArgument } from '../../workspace/actions'
import { callHierarchySettings, outlineSettings, tagSettings, typeHierarchySettings } from './settings'
import type { FoundSymbol } from './symbols'

function activateJumps(context: Context): void {
  const { actions, commands } = context
  const jumps = lazy(async () => new (await import('./jumps')).Jumps(context))
  for (const [relation, list, jump] of [
    ['definition', 'definitions', 'jumpDefinition'],
    ['declaration', 'declarations', 'jumpDeclaration'],
    ['typeDefinition', 'typeDefinitions', 'jumpTypeDefinition'],
    ['implementation', 'implementations', 'jumpImplementation'],
  ] as const) {
    actions.register(list, async (_, token) => (await jumps()).find(relation, token))
    actions.register(jump, async ([command], token) => (await jumps()).jump(relation, command, token))
  }
  actions.register('references', async ([used], token) => (await jumps()).find(used ? 'use' : 'reference', token))
  actions.register('jumpReferences', async ([command], token) => (await jumps()).jump('reference', command, token))
  actions.register('jumpUsed', async ([command], token) => (await jumps()).jump('use', command, token))
  actions.register('findLocations', async (args, token) => (await jumps()).jumpByMethod(args, token))
  actions.register('definitionItems', async (_, token) => (await jumps()).definitionItems(token))
  for (const [id, name] of [
    ['editor.action.showReferences', 'showReferences'],
    ['workspace.openLocation', 'openLocation'],
    ['vscode.open', 'open'],
  ] as const) {
    commands.register({ id, internal: true, run: async (...args) => (await import('./commands'))[name](context, args) })
  }
}

function activateSymbols(context: Context): void {
  const { actions, documents, windows, providers } = context
  actions.register('documentSymbols', async ([bufnr], token) => {
    const document = documents.get(asNumber(bufnr) || windows.focus.bufnr)
    if (!document?.attached || !providers.has('documentSymbol', document)) return null
    return (await import('./symbols')).documentSymbols(context, document, token)
  })
  actions.register('getWorkspaceSymbols', async ([query], token) =>
    (await import('./symbols')).workspaceSymbols(context, stringArgument(query ?? '', 'query'), token),
  )
  actions.register('resolveWorkspaceSymbol', async ([symbol], token) => {
    if (!isDictionary(symbol)) throw new UserError('The symbol must be one that getWorkspaceSymbols gave')
    return (await import('./symbols')).resolveWorkspaceSymbol(context, symbol as unknown as FoundSymbol, token)
  })
}

function activateTrees(context: Context): void {
  const { actions, commands } = context
  const outlines = lazy(async () => new (await import('./outlines')).Outlines(context))
  const hierarchies = lazy(async () => new (await import('./hierarchies')).Hierarchies(context))
  actions.register('showOutline', async ([keep]) => (await outlines()).show(keep == null ? undefined : Boolean(keep)))
  actions.register('hideOutline', async () => (await outlines()).hide())
  for (const [name, direction] of [
    ['showIncomingCalls', 'incoming'],
    ['showOutgoingCalls', 'outgoing'],
    ['showSuperTypes', 'super'],
    ['showSubTypes', 'sub'],
  ] as const) {
    actions.register(name, async (_, token) => (await hierarchies()).show(direction, token))
  }
  for (const direction of ['incoming', 'outgoing'] as const) {
    actions.register(`${direction}Calls`, async ([item], token) =>
      (await import('./relatives')).callsOf(context, direction, item, token),
    )
    commands.register({
      id: direction === 'incoming' ? 'document.showIncomingCalls' : 'document.showOutgoingCalls',
      title: `Show the ${direction} calls of the function under the cursor`,
      run: async () => (await hierarchies()).show(direction),
    })
  }
}

/** The API needs nothing from here: its jumps and trees are those of `ui/locations` and `ui/tree`. */
export function activateMoving(context: Context): void {
  context.settings.register(locationSettings, resourceSettings, tagSettings, treeSettings, treeKeySettings)
  context.settings.register(outlineSettings, callHierarchySettings, typeHierarchySettings)
  activateJumps(context)
  activateSymbols(context)
  activateTrees(context)
}
