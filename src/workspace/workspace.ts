import type { Scope } from '../base/lifetime'
import type { Log } from '../base/log'
import type { Profile } from '../base/profile'
import type { Editor } from '../editor/editor'
import type { Environment } from '../editor/tasks/core'
import type { Actions } from './actions'
import type { Commands } from './commands'
import type { Diagnostics } from './diagnostics'
import type { Documents } from './documents'
import type { Folders } from './folders'
import type { Settings } from './settings/settings'
import type { Windows } from './windows'

/** The objects that everything above this layer shares. A class picks the ones that it needs. */
export interface Workspace {
  editor: Editor
  /** The editor as it was when the core started. */
  environment: Environment
  log: Log
  profile: Profile
  /** Ends when the core does. */
  lifetime: Scope
  settings: Settings
  documents: Documents
  windows: Windows
  folders: Folders
  diagnostics: Diagnostics
  commands: Commands
  actions: Actions
}
