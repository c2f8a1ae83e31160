import type { TextEdit } from 'vscode-languageserver-protocol'

/** Laxer than the protocol: for "to the end", servers send numbers that are too large for it. */
export function hasRange(edit: Partial<TextEdit> | null): boolean {
  const { start, end } = edit?.range ?? {}
  return [start?.line, start?.character, end?.line, end?.character].every(Number.isInteger)
}
