import { Lists } from '../../ui/list/lists'
import type { Context } from '../../ui/context'
import { OPTION_NAMES } from '../../ui/list/options'
import { stringArgument } from '../../workspace/actions'
import { Runner } from './runner'
import { diagnosticListSettings, outlineListSettings, symbolListSettings } from './settings'

const STEPS = { listNext: 'next', listPrev: 'previous', listFirst: 'first', listLast: 'last' } as const

function declareBuiltins(context: Context, lists: Lists, runner: Runner): void {
  const places = () => import('./places')
  const symbols = () => import('./symbols')
  const state = () => import('./state')
  const declare = lists.declare.bind(lists)
  declare('commands', 'Commands of Cocoon, servers and extensions', async () =>
    (await state()).commands(context, runner),
  )
  declare('diagnostics', 'Problems in the workspace', async () => (await places()).diagnostics(context))
  declare('extensions', 'Installed extensions', async () => (await import('./extensions')).extensions(context))
  declare('folders', 'Workspace folders', async () => (await state()).folders(context))
  declare('links', 'Links in this buffer', async () => (await places()).links(context))
  declare('lists', 'All lists', async () => (await state()).otherLists(lists))
  declare('location', 'The places of the last jump', async () => (await places()).location(context))
  declare('notifications', 'Messages of this session', async () => (await state()).notifications(context))
  declare('outline', 'Symbols in this buffer', async () => (await symbols()).outline(context))
  declare('services', 'Language servers', async () => (await state()).services(context))
  declare('sources', 'Sources of completion', async () => (await state()).sources(context))
  declare('symbols', 'Symbols in the workspace', async () => (await symbols()).symbols(context))
}

/** `:CocList` and `:CocCommand`. */
export function activateLists(context: Context): Lists {
  const { actions, settings } = context
  settings.register(diagnosticListSettings, outlineListSettings, symbolListSettings)
  const lists = new Lists(context)
  const runner = new Runner(context)
  declareBuiltins(context, lists, runner)

  const words = (args: unknown[]) => args.map(word => stringArgument(word, 'argument of a list'))
  const named = ([name]: unknown[]) => (name ? stringArgument(name, 'name of the list') : undefined)
  actions.register('openList', args => lists.open(words(args)))
  actions.register('listResume', async args => (await lists.sessions).resume(named(args)))
  actions.register('listCancel', async () => (await lists.sessions).cancel())
  for (const [name, to] of Object.entries(STEPS)) {
    actions.register(name, async args => (await lists.sessions).step(named(args), to))
  }
  actions.register('listNames', () => lists.names.sort())
  actions.register('listOptions', () => OPTION_NAMES)
  actions.register('listDescriptions', () => lists.descriptions)
  actions.register('listLoadItems', (args, token) => lists.items(words(args), token))

  actions.register('runCommand', ([id, ...args]) =>
    id === undefined ? lists.open(['commands']) : runner.run(stringArgument(id, 'command'), args),
  )
  actions.register('repeatCommand', () => runner.repeat())
  return lists
}
