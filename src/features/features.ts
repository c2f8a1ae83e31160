import type { Lists } from '../ui/list/lists'
import type { activateCmdline } from './cmdline'
import type { activateCompletion } from './completion'
import type { activateDiagnostics } from './diagnostics'
import type { activateInline } from './inline'
import type { Mcp } from './mcp'
import type { SnippetFiles } from './snippet-files'
import type { activateSnippets } from './snippets'

/** What the features offer to the extension API. */
export interface Features {
  completion: ReturnType<typeof activateCompletion>
  snippets: ReturnType<typeof activateSnippets>
  snippetFiles: SnippetFiles
  inline: ReturnType<typeof activateInline>
  cmdline: ReturnType<typeof activateCmdline>
  diagnostics: ReturnType<typeof activateDiagnostics>
  lists: Lists
  mcp: Mcp
}
