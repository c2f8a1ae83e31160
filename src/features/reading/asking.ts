// What the features here share in putting a question to several providers.
import type { Windows } from '../../workspace/windows'

/** How long the other providers may take once one has answered, in milliseconds. */
export const GRACE = 500

/** The items of a provider's list that pass a check; nothing, if it is no list. */
export function listOf<T>(answer: readonly T[] | null | undefined, isSound: (item: T) => unknown): T[] {
  return Array.isArray(answer) ? (answer as T[]).filter(item => item && isSound(item)) : []
}

/** Gives a test of whether the cursor and the text are still as they are now. */
export function pin(windows: Windows): () => boolean {
  const state = () => {
    const { winid, bufnr, cursor } = windows.focus
    return [winid, bufnr, cursor.line, cursor.character, windows.document?.version].join()
  }
  const pinned = state()
  return () => state() === pinned
}
