// Members that the typings put in the place of the protocol library's.

export interface Diagnostic {
  /** Servers are not asked for markup here, so it is plain text. */
  message: string
}

export interface SignatureHelp {
  activeParameter?: number
}

export interface SignatureInformation {
  activeParameter?: number
}
