import type { Context } from '../../ui/context'
import type { Lists } from '../../ui/list/lists'
import { OPTION_NAMES } from '../../ui/list/options'
import { stringArgument } from '../../workspace/actions'
import { Runner } from './runner'

const STEPS = { listNext: 'next', listPrev: 'previous', listFirst: 'first', listLast: 'last' } as const

function declareBuiltins(
  context: Pick<Context, 'commands' | 'dialogs' | 'editor' | 'folders'>,
  lists: Lists,
  runner: Runner,
): void {
  const state = () => import('./state')
  lists.declare('commands', 'Commands of Cocoon, servers and extensions', async () =>
    (await state()).commands(context, runner),
  )
  lists.declare('folders', 'Workspace folders', async () => (await state()).folders(context))
  lists.declare('lists', 'All lists', async () => (await state()).otherLists(lists))
  lists.declare('notifications', 'Messages of this session', async () => (await state()).notifications(context))
}

/** `:CocList` and `:CocCommand`. */
export function activateLists(context: Context, lists: Lists): void {
  const { actions } = context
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
}
