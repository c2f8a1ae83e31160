import { CancellationError } from './errors'

/** The protocol's RequestCancelled, ContentModified and ServerCancelled. */
const CODES: unknown[] = [-32800, -32801, -32802]

/** Whether a request was called off, by us or by a busy server, rather than failed. Extensions have their own classes. */
export function isCancellation(error: unknown): boolean {
  return error instanceof CancellationError || CODES.includes((error as { code?: unknown } | null | undefined)?.code)
}
