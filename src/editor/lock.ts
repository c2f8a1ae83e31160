// While an <expr> mapping waits for the core, no text can change, and on Neovim no float either. coc-pairs waits so
// at each bracket, and whatever else the core has to do may fall into that moment.
import { setTimeout as sleep } from 'node:timers/promises'
import { messageOf } from '../base/errors'

const PAUSE_MS = 20
/** The mapping may be waiting for the very work that it keeps from being done. */
const MAX_ATTEMPTS = 50

export const isTextLockError = (error: unknown) => /\bE(565|523):/.test(messageOf(error))

/** Repeats work that the lock has refused, for about a second. Each attempt must see whether it is still wanted. */
export async function retryWhileTextLocked<T>(attempt: () => Promise<T>): Promise<T> {
  for (let count = 1; ; count++) {
    try {
      return await attempt()
    } catch (error) {
      if (count === MAX_ATTEMPTS || !isTextLockError(error)) throw error
    }
    await sleep(PAUSE_MS)
  }
}
