import type * as vscode from 'vscode'
import { lazy } from '../../../base/async'
import { UserError } from '../../../base/errors'
import { entryOf } from '../../../base/json'
import { commandTitles } from '../../../extensions/contributions'
import type { ApiContext } from '../api-context'
import { Handle } from '../convert/handle'
import { RUN_COMMAND } from '../convert/to-protocol'
import { queryCommands } from './queries'
import { standInCommands } from './stand-ins'
import { workbenchCommands } from './workbench'

type Callback = (...args: never[]) => unknown

/** VS Code's own commands, which take and give its values. They exist for its extensions alone. */
export const builtInCommands = (api: ApiContext): Record<string, Callback> => ({
  ...workbenchCommands(api),
  ...queryCommands(api),
})

export function createCommands(api: ApiContext) {
  const {
    context: { commands },
    owner,
    extension,
    editors,
  } = api
  const titles = commandTitles(extension.manifest)
  const builtIn = lazy(() => builtInCommands(api))

  async function executeCommand<T>(id: string, ...args: unknown[]): Promise<T> {
    const run = entryOf(builtIn(), id) ?? (await commands.find(id))?.run ?? entryOf<Callback>(standInCommands(api), id)
    if (run) return Reflect.apply(run, undefined, args)
    extension.unavailable.add(`the command ${id}`)
    throw new UserError(`Command "${id}" does not exist`)
  }

  function registerCommand(id: string, callback: Callback, thisArg?: unknown): vscode.Disposable {
    const run = async (...args: unknown[]) => {
      await editors.followSelection()
      return owner.run(() => Reflect.apply(callback, thisArg, args))
    }
    return owner.own(commands.register({ id, title: titles.get(id), internal: !titles.has(id), run }))
  }

  // Each extension offers this, and whichever is the newest serves all.
  registerCommand(RUN_COMMAND, (handle: unknown) => {
    const command = Handle.read<vscode.Command>(handle)
    if (!command) throw new UserError('That command is too old to run')
    return executeCommand(command.command, ...(command.arguments ?? []))
  })

  return {
    registerCommand,
    executeCommand,
    registerTextEditorCommand: (id, callback, thisArg) =>
      registerCommand(id, async (...args: unknown[]) => {
        const editor = editors.active
        if (!editor) throw new UserError(`${id} needs a buffer that is attached`)
        let result: unknown
        await editor.edit(builder => (result = callback.call(thisArg, editor, builder, ...args)))
        return result
      }),
    getCommands: async filterInternal =>
      [...new Set([...Object.keys(builtIn()), ...commands.all.map(({ id }) => id)])].filter(
        id => !filterInternal || !id.startsWith('_'),
      ),
  } satisfies typeof vscode.commands
}
