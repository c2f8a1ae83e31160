// The watchdog's thread. It sleeps until an extension's code runs, or until the editor misses an answer. If the core
// then stays blocked by an extension, it leaves that one's id for the editor and kills the core, whose state nobody
// could vouch for. The editor starts another, in which that extension does not run.
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { parentPort, workerData } from 'node:worker_threads'
import { culpritIn, profileMainThread } from './culprit'
import type { Suspect, ToWatchdog, WatchdogData } from './protocol'

/** Seconds are counted as turns of a timer, so the time for which the process was suspended does not count. */
const TICK_MS = 1000
const MIN_TICKS = 6
/** For a core that computes, this is processor time. Slow loading on a starved machine then does not count. */
const MAX_BLOCKED_MS = 2000
/** A core that uses less processor time than this in a tick is waiting for something. */
const ASLEEP_MS = 20
const PROFILE_TIMEOUT_MS = 1500

const { runningFile, excuses } = workerData as WatchdogData
const core = parentPort!
const suspects = new Map<string, Suspect>()

/** One question to the core, until it is answered. */
interface Ping {
  answered: AbortController
  /** The editor is running, and has missed an answer too. So the core is not waiting for the editor to read. */
  editorWaits: boolean
}
let ping: Ping | undefined

function processorMs(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** Whether the core waits for a processor or for a disk. Only Linux tells. */
function isStarved(): boolean {
  return /\) [RD] /.test(textOf(`/proc/self/task/${process.pid}/stat`))
}

function textOf(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8').trim()
  } catch {
    return ''
  }
}

/** Rejects when the core answers. */
async function untilBlockedTooLong(current: Ping): Promise<void> {
  for (let ticks = 0, blockedMs = 0; ticks < MIN_TICKS || blockedMs < MAX_BLOCKED_MS; ticks++) {
    const before = processorMs()
    await sleep(TICK_MS, undefined, { signal: current.answered.signal })
    const used = Math.min(processorMs() - before, TICK_MS)
    if (Atomics.load(excuses, 0) > 0) ticks = blockedMs = 0
    else blockedMs += used < ASLEEP_MS && current.editorWaits && !isStarved() ? TICK_MS : used
  }
}

/** The name of the running callback serves where a profile does not: in native code, or without an inspector. */
async function findCulprit(): Promise<Suspect | undefined> {
  const running = suspects.get(textOf(runningFile))
  if (running?.isBundled) return running
  const profiled = profileMainThread().then(
    profile => culpritIn(profile, [...suspects.values()]),
    () => undefined,
  )
  return (await (running ? Promise.race([profiled, sleep(PROFILE_TIMEOUT_MS)]) : profiled)) ?? running
}

async function watch(current: Ping): Promise<void> {
  for (;;) {
    await untilBlockedTooLong(current)
    const culprit = await findCulprit()
    if (!culprit || culprit.isBundled || current.answered.signal.aborted || Atomics.load(excuses, 0) > 0) continue
    fs.writeFileSync(`${runningFile}.stopped`, culprit.id)
    process.kill(process.pid, 'SIGKILL')
  }
}

function ask(): Ping {
  if (ping) return ping
  ping = { answered: new AbortController(), editorWaits: false }
  core.postMessage('ping')
  watch(ping).catch(() => {})
  return ping
}

core.on('message', (message: ToWatchdog) => {
  if (typeof message === 'object') suspects.set(message.id, message)
  // The delay keeps the questions to one a second, however often callbacks run.
  else if (message === 'watch') setTimeout(ask, TICK_MS)
  else {
    ping?.answered.abort()
    ping = undefined
  }
})

// Node's own callbacks reach an extension unannounced. The editor notices those that block, and writes to this file.
try {
  fs.writeFileSync(`${runningFile}.alarm`, '')
  fs.watch(`${runningFile}.alarm`, () => (ask().editorWaits = true)).on('error', () => {})
} catch {
  // The callbacks that are announced are still watched.
}
