// Watches folders, never single files: the system allows only so many watches, and a project has far fewer folders.
import fs from 'node:fs'
import path from 'node:path'
import ignore from 'ignore'
import type { Disposable } from '../../base/lifetime'
import { SerialQueue } from '../../base/serial-queue'
import { ancestors, isInside } from '../../base/uri'
import type { Root } from './roots'
import { Watches } from './watches'

/** What happens within this time is reported together, so a file that is saved by replacing it counts as changed. */
const GATHER_MS = 50
/** The times of files come from a coarser clock than ours. */
const CLOCK_SLACK_MS = 20
const MAX_FOLDERS = 50_000
const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', '.jj', 'node_modules', '.ccls-cache', '__pycache__'])

export interface FileEvent {
  kind: 'created' | 'changed' | 'deleted'
  file: string
  /** The former path of a file that was created by renaming it. */
  from?: string
}

interface Listener {
  skips(folder: string): boolean
  report(event: FileEvent): void
  warn(message: string): void
}

/** Whether one `.gitignore` covers a folder. */
type Rule = (folder: string) => boolean

interface Watched {
  identity: string | undefined
  names: Set<string>
  deep: boolean
  rules: Rule[]
}

/** What tells a folder from another that takes its place. Its number alone is soon used again. */
function identityOf(folder: string): string | undefined {
  try {
    const { ino, birthtimeMs } = fs.statSync(folder)
    return birthtimeMs ? `${ino} ${birthtimeMs}` : undefined
  } catch {
    return undefined
  }
}

async function ruleIn(folder: string): Promise<Rule> {
  const text = await fs.promises.readFile(path.join(folder, '.gitignore'), 'utf8').catch(() => '')
  const patterns = ignore({ allowRelativePaths: true }).add(text)
  return inner => patterns.ignores(`${path.relative(folder, inner)}/`)
}

export class WatchedTree implements Disposable {
  private readonly watched = new Map<string, Watched>()
  /** The paths that the system has named, and whether each may have been replaced rather than only written to. */
  private touched = new Map<string, boolean>()
  private timer: NodeJS.Timeout | undefined
  private readonly queue = new SerialQueue()
  /** Whether each root is deep. */
  private roots = new Map<string, boolean>()
  private readonly watches: Watches
  /** From when on the system has dropped events that have not been made up for. */
  private droppedSince: number | undefined
  private readonly warned = new Set<'refused' | 'dropped'>()
  private disposed = false

  constructor(
    private readonly listener: Listener,
    canRecurse?: boolean,
  ) {
    this.watches = new Watches(
      {
        touched: (file, replaced) => this.touch(file, replaced),
        dropped: since => this.noteDropped(since),
        refused: reason => this.noteRefused(reason),
      },
      canRecurse,
    )
  }

  /** From now on, watches these and nothing else. */
  cover(roots: readonly Root[]): Promise<void> {
    return this.queue.run(async () => {
      this.roots = new Map()
      for (const { folder, deep } of roots) this.roots.set(folder, deep || this.roots.get(folder) === true)
      for (const [folder, watched] of this.watched) watched.deep &&= ancestors(folder).some(one => this.roots.get(one))
      this.close([...this.watched].flatMap(([folder, { deep }]) => (deep || this.roots.has(folder) ? [] : folder)))
      for (const folder of [...this.roots.keys()].sort((a, b) => a.length - b.length)) await this.enter(folder)
    })
  }

  dispose(): void {
    this.disposed = true
    clearTimeout(this.timer)
    this.close([...this.watched.keys()])
  }

  /**
   * Watches a folder if it is a root, or lies in a deep one and is not ignored. The watch comes before the reading, so
   * that no file slips between them. `found` gets every path inside.
   */
  private async enter(folder: string, found?: string[]): Promise<void> {
    const parent = this.watched.get(path.dirname(folder))
    const outerRules = parent?.rules ?? []
    // In a root that is ignored, the rule that ignores it does not count.
    const rules = outerRules.filter(covers => !covers(folder))
    const isIgnored = rules.length < outerRules.length || NEVER_ENTERED.has(path.basename(folder))
    const deep = this.roots.get(folder) || (parent?.deep === true && !isIgnored && !this.listener.skips(folder))
    if (!deep && !this.roots.has(folder)) return
    const known = this.watched.get(folder)
    if (known && (known.deep || !deep)) return
    const identity = known ? known.identity : identityOf(folder)
    if (!known && !this.watch(folder)) return
    const watched: Watched = { identity, names: new Set(), deep, rules }
    this.watched.set(folder, watched)
    const entries = await fs.promises.readdir(folder, { withFileTypes: true }).catch(() => [])
    watched.names = new Set(entries.map(entry => entry.name))
    if (watched.names.has('.gitignore')) watched.rules = [...rules, await ruleIn(folder)]
    for (const entry of entries) {
      found?.push(path.join(folder, entry.name))
      if (entry.isDirectory()) await this.enter(path.join(folder, entry.name), found)
    }
  }

  private watch(folder: string): boolean {
    if (this.disposed) return false
    if (this.watched.size < MAX_FOLDERS) return this.watches.add(folder)
    this.noteRefused(`there are more than ${MAX_FOLDERS} folders`)
    return false
  }

  private noteRefused(reason: string): void {
    this.warnOnce('refused', `Some folders are not watched: ${reason}`)
  }

  private noteDropped(since: number): void {
    this.warnOnce('dropped', 'The system dropped file events, so the watched folders are read again')
    this.droppedSince ??= since - CLOCK_SLACK_MS
    this.gather()
  }

  private warnOnce(kind: 'refused' | 'dropped', message: string): void {
    if (!this.warned.has(kind)) this.listener.warn(`${message}. See :help coc-filesystemwatch`)
    this.warned.add(kind)
  }

  private close(folders: readonly string[]): void {
    for (const folder of folders) this.watched.delete(folder)
    this.watches.delete(folders)
  }

  /** A path, and all that are known to be inside it. */
  private pathsAt(file: string): string[] {
    const names = [...(this.watched.get(file)?.names ?? [])]
    return [file, ...names.flatMap(name => this.pathsAt(path.join(file, name)))]
  }

  /** Stops watching whatever was at a path, and gives that path and all that were inside it. */
  private leave(file: string): string[] {
    const paths = this.pathsAt(file)
    this.close(paths)
    return paths
  }

  private touch(file: string, replaced: boolean): void {
    this.touched.set(file, replaced || this.touched.get(file) === true)
    this.gather()
  }

  /** Later events do not put the report off, so a file that keeps changing holds back no other. */
  private gather(): void {
    const since = Date.now()
    this.timer ??= setTimeout(() => void this.queue.run(() => this.examine(since)), GATHER_MS)
  }

  /** The paths that have come, gone or changed since a time, found without the system's help. */
  private async changedSince(since: number): Promise<string[]> {
    const changed: string[] = []
    for (const [folder, { names }] of this.watched) {
      const present = await fs.promises.readdir(folder).catch(() => [])
      const checks = [...new Set([...names, ...present])].map(async name => {
        const file = path.join(folder, name)
        const stats = names.has(name) ? await fs.promises.lstat(file).catch(() => undefined) : undefined
        if (!stats || stats.ctimeMs >= since) changed.push(file)
      })
      await Promise.all(checks)
    }
    return changed
  }

  /** The system only says where something happened. What it was comes from comparing the disk with what we knew. */
  private async examine(since: number): Promise<void> {
    const { touched, droppedSince } = this
    this.touched = new Map()
    this.timer = this.droppedSince = undefined
    if (droppedSince) for (const file of await this.changedSince(droppedSince)) touched.set(file, true)
    const [before, after] = [[] as string[], [] as string[]]
    const gone: string[] = []
    const arrived: string[] = []
    for (const [file, replaced] of touched) {
      const stats = await fs.promises.lstat(file).catch(() => undefined)
      const parent = this.watched.get(path.dirname(file))
      if (!parent || (stats?.isDirectory() && !replaced)) continue
      if (stats?.isDirectory() && parent.names.has(path.basename(file)) && this.isStillWatched(file)) continue
      const known = parent.names.delete(path.basename(file))
      if (known) for (const old of this.leave(file)) before.push(old)
      if (known && !stats) gone.push(file)
      if (!stats) continue
      parent.names.add(path.basename(file))
      after.push(file)
      if (stats.isDirectory()) await this.enter(file, after)
      // Renaming leaves the time of the last write alone, which tells it from a file that was just made.
      if (!known && stats.mtimeMs < Math.min(stats.ctimeMs, since)) arrived.push(file)
    }
    const isRename = gone.length === 1 && arrived.length === 1
    this.report(new Set(before), new Set(after), isRename ? [gone[0]!, arrived[0]!] : undefined)
  }

  /** On Linux, a change of a folder's time or mode is announced as if it had been replaced. */
  private isStillWatched(folder: string): boolean {
    const identity = this.watched.get(folder)?.identity
    return identity !== undefined && identity === identityOf(folder)
  }

  private report(before: Set<string>, after: Set<string>, rename?: [from: string, to: string]): void {
    if (this.disposed) return
    for (const file of before) this.listener.report({ kind: after.has(file) ? 'changed' : 'deleted', file })
    for (const file of after) {
      const from = rename && isInside(rename[1], file) ? rename[0] + file.slice(rename[1].length) : undefined
      if (!before.has(file)) this.listener.report({ kind: 'created', file, from })
    }
  }
}
