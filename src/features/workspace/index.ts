// The user's handles on the workspace itself: documents, folders, settings, trust, commands and output.
import { isDirectory } from '../../base/files'
import type { Context } from '../../ui/context'
import { activateCommands } from './commands'
import { activateSettings, watchForMistakes } from './configuration'
import { activateDocuments } from './documents'
import { activateEdits } from './edits'
import { activateFolders } from './folders'
import { activateTrust } from './trust'

export { findingsIn } from './configuration'

/** `start` brings in the editor's folders and buffers, once everything listens; `check` then reads the settings. */
export function activateWorkspace(context: Context): { start(): Promise<void>; check(): void } {
  context.editor.on('ping', () => context.editor.notify('watchdog.pong'))
  activateFolders(context)
  activateSettings(context)
  activateTrust(context)
  activateCommands(context)
  activateEdits(context)
  const watchBuffers = activateDocuments(context)
  return {
    start() {
      for (const folder of context.environment.workspaceFolders.filter(isDirectory)) context.folders.add(folder)
      return watchBuffers()
    },
    check: () => watchForMistakes(context),
  }
}
