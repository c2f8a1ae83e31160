import fs from 'node:fs/promises'
import type { URI } from 'vscode-uri'
import { relay } from './binding'
import { FileType } from './values'

const same = <T>(event: T) => event

/** The part of `vscode.workspace` that tells of changes to files. */
export const edits = {
  onWillSaveTextDocument: relay(
    ({ edits }) => edits.onWillSave,
    event => ({ ...event, document: event.document.textDocument }),
  ),
  onWillCreateFiles: relay(({ edits }) => edits.onWillCreateFiles, same),
  onDidCreateFiles: relay(({ edits }) => edits.onDidCreateFiles, same),
  onWillRenameFiles: relay(({ edits }) => edits.onWillRenameFiles, same),
  onDidRenameFiles: relay(({ edits }) => edits.onDidRenameFiles, same),
  onWillDeleteFiles: relay(({ edits }) => edits.onWillDeleteFiles, same),
  onDidDeleteFiles: relay(({ edits }) => edits.onDidDeleteFiles, same),
  /** A server may ask to hear of files alone, or of folders alone. */
  fs: {
    stat: async ({ fsPath }: URI) => ({
      type: (await fs.stat(fsPath)).isDirectory() ? FileType.Directory : FileType.File,
    }),
  },
}
