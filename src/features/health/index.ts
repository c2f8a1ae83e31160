import type { Context } from '../../ui/context'
import type { ExtensionState, ServerStatus } from './report'

/** `:checkhealth coc`, `:CocInfo` and `workspace.profile`. */
export function activateHealth(
  context: Context,
  services: { readonly all: readonly ServerStatus[] },
  extensions: () => ExtensionState[],
  serverHints: () => string[],
  mcpStatus: () => string[],
): void {
  context.actions.register('health', async () =>
    (await import('./report')).report(context, services.all, extensions(), serverHints(), mcpStatus()),
  )
  context.commands.register({
    id: 'workspace.profile',
    title: 'Show where recent time went',
    run: async () => {
      const lines = (await import('./profile')).summarize(context.profile.recent)
      context.editor.notify('scratch.show', 'cocoon://profile', lines, 'botright split')
    },
  })
}
