/** A fault in what the user asked for. Its message is the whole story, so no stack is logged. */
export class UserError extends Error {}

export class CancellationError extends Error {
  override readonly name = 'Canceled'

  constructor() {
    super('Canceled')
  }
}

/** The message of anything thrown, errors of other `vm` contexts included. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message
  return typeof message === 'string' ? message : String(error)
}
