// Members that the typings put in the place of the protocol library's, or add to its types.

export interface Diagnostic {
  /** Servers are not asked for markup here, so it is plain text. */
  message: string
}

export interface CompletionItem {
  /** Among items without a `sortText`, one with a higher score comes first. */
  score?: number
}

export interface SignatureHelp {
  activeParameter?: number
}

export interface SignatureInformation {
  activeParameter?: number
}
