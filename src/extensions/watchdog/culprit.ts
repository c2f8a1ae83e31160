// Finds out whose code the core's thread is in, wherever that code was entered: after an `await`, or from Node itself.
import type { Profiler } from 'node:inspector'
import { setTimeout as sleep } from 'node:timers/promises'
import { isInside, pathOf } from '../../base/uri'
import type { Suspect } from './protocol'

const SAMPLE_MS = 300

/** From a worker. The inspector interrupts a running script, and opens no port. It cannot interrupt native code. */
export async function profileMainThread(): Promise<Profiler.Profile> {
  const { Session } = await import('node:inspector/promises')
  const session = new Session()
  session.connectToMainThread()
  try {
    await session.post('Profiler.enable')
    await session.post('Profiler.start')
    await sleep(SAMPLE_MS)
    return (await session.post('Profiler.stop')).profile
  } finally {
    session.disconnect()
  }
}

/**
 * The suspect that is on the stack in most samples. Of two that always are, the inner one is that which does not
 * return. A bundled extension goes before any other, as a script of the user's may be calling that.
 */
export function culpritIn({ nodes }: Profiler.Profile, suspects: readonly Suspect[]): Suspect | undefined {
  const innermostFirst = suspects.toSorted((a, b) => b.root.length - a.root.length)
  const byId = new Map(nodes.map(node => [node.id, node]))
  const samples = new Map<Suspect, number>()
  const pending = nodes.slice(0, 1).map(node => ({ node, callers: [] as Suspect[] }))
  for (const { node, callers } of pending) {
    const file = pathOf(node.callFrame.url) ?? node.callFrame.url
    const owner = /^(\/|\w:|\\)/.test(file) ? innermostFirst.find(({ root }) => isInside(root, file)) : undefined
    const onStack = owner && !callers.includes(owner) ? [...callers, owner] : callers
    for (const suspect of onStack) samples.set(suspect, (samples.get(suspect) ?? 0) + (node.hitCount ?? 0))
    for (const id of node.children ?? []) pending.push({ node: byId.get(id)!, callers: onStack })
  }
  const ranked = [...samples].sort(([, a], [, b]) => a - b).map(([suspect]) => suspect)
  return ranked.find(({ isBundled }) => isBundled) ?? ranked.at(-1)
}
