import type { activateChanging } from './changing'
import type { activateCmdline } from './cmdline'
import type { activateCompletion } from './completion'
import type { activateCursors } from './cursors'
import type { activateDiagnostics } from './diagnostics'
import type { activateInline } from './inline'
import type { activateLists } from './lists'
import type { activateMoving } from './moving'
import type { activateReading } from './reading'
import type { activateSnippets } from './snippets'

/** What the features offer to the extension API. */
export interface Features {
  completion: ReturnType<typeof activateCompletion>
  snippets: ReturnType<typeof activateSnippets>
  inline: ReturnType<typeof activateInline>
  cmdline: ReturnType<typeof activateCmdline>
  diagnostics: ReturnType<typeof activateDiagnostics>
  reading: ReturnType<typeof activateReading>
  moving: ReturnType<typeof activateMoving>
  changing: ReturnType<typeof activateChanging>
  cursors: ReturnType<typeof activateCursors>
  lists: ReturnType<typeof activateLists>
}
