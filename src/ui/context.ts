import type { Cells } from '../base/cells'
import type { Providers } from '../languages/providers'
import type { Edits } from '../workspace/edits/edits'
import type { Hooks } from '../workspace/hooks'
import type { Watcher } from '../workspace/watcher'
import type { Workspace } from '../workspace/workspace'
import type { Dialogs } from './dialogs/dialogs'
import type { Messages } from './messages'
import type { OutputChannels } from './output'
import type { StatusLine } from './status'

/** What features, servers and extensions are given: the workspace, and the ways to address the user. */
export interface Context extends Workspace {
  providers: Providers
  edits: Edits
  hooks: Hooks
  watcher: Watcher
  cells: Cells
  messages: Messages
  dialogs: Dialogs
  status: StatusLine
  output: OutputChannels
}
