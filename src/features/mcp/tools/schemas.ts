// The parts that the schemas of several tools share.
import { z } from '../sdk'

export const uri = z.string().optional().describe("A file URI or a path; by default, the user's current buffer")
export const index = z.int().min(0)
export const position = z.object({ line: index, character: index })
export const range = z.object({ start: position, end: position })
/** A list of the protocol's own objects, which are passed on as servers give them. */
export const objects = z.array(z.unknown())

const MAX_RESULTS = 1000

export const maxResults = (usual: number) =>
  z.int().min(1).default(usual).describe(`More than ${MAX_RESULTS} are never given`)

export const counts = { count: z.int().describe('How many were found'), returned: z.int(), truncated: z.boolean() }

export const limitOf = (wanted: number) => Math.min(wanted, MAX_RESULTS)

export function capped<T>(all: readonly T[], wanted: number) {
  const items = all.slice(0, limitOf(wanted))
  return { items, counts: { count: all.length, returned: items.length, truncated: items.length < all.length } }
}
