// Definitions, references and the other places that servers know for a symbol.
import { lazy } from '../../base/async'
import type { Context } from '../../ui/context'
import type { Lists } from '../../ui/list/lists'
import type { SendRequest } from './jumps'
import { tagSettings } from './settings'

export function activateGoto(context: Context, lists: Lists, sendRequest: SendRequest): void {
  const { actions, commands, settings } = context
  settings.register(tagSettings)
  lists.declare('location', 'The places of the last jump', async () =>
    (await import('./list')).locationList(context, lists),
  )
  const jumps = lazy(async () => new (await import('../goto/jumps')).Jumps(context, lists, sendRequest))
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
    commands.register({
      id,
      internal: true,
      run: async (...args) => (await import('../goto/commands'))[name](context, args, lists),
    })
  }
}
