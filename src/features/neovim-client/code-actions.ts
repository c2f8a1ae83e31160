import type { CodeAction, Command, WorkspaceEdit } from 'vscode-languageserver-protocol'
import { asStrings } from '../../base/json'
import { getCodeActions, type ProvidedAction, resolveCodeAction } from '../../languages/code-actions'
import { executeProvided } from '../../languages/commands'
import type { Origin } from '../../languages/provider-types'
import type { Context } from '../../ui/context'
import type { Versions } from '../../workspace/edits/options'
import { forNeovim } from './edits'
import { Handles } from './handles'
import { type Handlers, valuesOf } from './request'

/**
 * Stands for the command of every action. Neovim runs only commands that were declared, and the real one must reach
 * the server that offered it, with arguments that need not be JSON.
 */
const RUN_COMMAND = 'cocoon.runActionCommand'

const AUTOMATIC = 2

export function codeActionHandlers(context: Context): Handlers {
  const { commands, edits } = context
  const offers = new Handles<ProvidedAction & { versions: Versions }>()
  const offeredCommands = new Handles<{ command: Command; origin?: Origin }>()
  commands.register({
    id: RUN_COMMAND,
    internal: true,
    run: handle => {
      const { command, origin } = offeredCommands.require(handle)
      return executeProvided(commands, command, origin)
    },
  })

  const asAction = (action: CodeAction, origin: Origin | undefined, edit: WorkspaceEdit | undefined, data: unknown) => {
    const { title, kind, diagnostics, isPreferred, disabled, command } = action
    const standIn = command && { title, command: RUN_COMMAND, arguments: [offeredCommands.add({ command, origin })] }
    return { title, kind, diagnostics, isPreferred, disabled, edit, command: standIn, data }
  }
  return {
    // The diagnostics in the request are ignored: each server gets its own, as it sent them.
    'textDocument/codeAction': async request => {
      const { only, triggerKind } = request.dictionary('context')
      const filter = { only: asStrings(only), automatic: triggerKind === AUTOMATIC }
      const versions = edits.versions()
      const found = valuesOf(await getCodeActions(context, request.document, request.range, filter, request.token))
      // As in Cocoon's own menu, what is not possible is listed only for someone who asked for its kind.
      const listed = found.filter(({ value }) => !value.disabled || filter.only.length > 0)
      return Promise.all(
        listed.map(async offer => {
          const { value, from } = offer
          const data = offers.add({ ...offer, versions })
          const edit = value.edit && (await forNeovim(context, value.edit, versions).catch(() => undefined))
          // An edit that cannot be restated must not cost the other actions. Resolving this one gives the reason.
          const action = value.edit && !edit ? { ...value, command: undefined } : value
          return asAction(action, from?.origin, edit, data)
        }),
      )
    },
    'codeAction/resolve': async ({ params: { data }, token }) => {
      const offer = offers.require(data)
      const action = await resolveCodeAction(offer, token)
      const edit = action.edit && (await forNeovim(context, action.edit, offer.versions))
      return asAction(action, offer.from?.origin, edit, data)
    },
    'workspace/executeCommand': request => {
      const { arguments: args } = request.params
      return commands.execute(request.string('command'), ...(Array.isArray(args) ? args : []))
    },
  }
}
