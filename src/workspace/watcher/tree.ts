// Watches folders, never single files: the system allows only so many watches, and a project has far fewer folders.
import ignore from 'ignore'
import fs from 'node:fs'
import path from 'node:path'
import type { Disposable } from '../../base/lifetime'
import { isInside } from '../../base/uri'

/** What happens within this time is reported together, so a file that is saved by replacing it counts as changed. */
const GATHER_MS = 50
const MOST_FOLDERS = 50_000
const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', '.jj', 'node_modules', '.ccls-cache', '__pycache__'])

export interface Root {
  folder: string
  /** Whether the folders inside it are watched too. */
  deep: boolean
}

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
  watcher: fs.FSWatcher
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
  private queue: Promise<unknown> = Promise.resolve()
  private warned = false
  private disposed = false

  constructor(private readonly listener: Listener) {}

  /** From now on, watches these and nothing else. */
  cover(roots: readonly Root[]): Promise<void> {
    return this.inTurn(async () => {
      const wanted = (inner: string) =>
        roots.some(({ folder, deep }) => (deep ? isInside(folder, inner) : folder === inner))
      for (const folder of this.watched.keys()) if (!wanted(folder)) this.close(folder)
      for (const [folder, watched] of this.watched) {
        watched.deep &&= roots.some(root => root.deep && isInside(root.folder, folder))
      }
      const outerFirst = roots.toSorted((a, b) => a.folder.length - b.folder.length)
      for (const root of outerFirst) await this.enter(root, [])
    })
  }

  dispose(): void {
    this.disposed = true
    clearTimeout(this.timer)
    for (const folder of this.watched.keys()) this.close(folder)
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work)
    this.queue = done.catch(() => {})
    return done
  }

  /** The watch comes before the reading, so that no file slips between them. `found` gets every path inside. */
  private async enter({ folder, deep }: Root, outerRules: Rule[], found?: string[]): Promise<void> {
    const known = this.watched.get(folder)
    if (known && (known.deep || !deep)) return
    const identity = known ? known.identity : identityOf(folder)
    const watcher = known?.watcher ?? this.watch(folder)
    if (!watcher) return
    const watched: Watched = { watcher, identity, names: new Set(), deep, rules: outerRules }
    this.watched.set(folder, watched)
    const entries = await fs.promises.readdir(folder, { withFileTypes: true }).catch(() => [])
    watched.names = new Set(entries.map(entry => entry.name))
    if (watched.names.has('.gitignore')) watched.rules = [...outerRules, await ruleIn(folder)]
    for (const entry of entries) {
      found?.push(path.join(folder, entry.name))
      if (entry.isDirectory()) await this.descend(watched, path.join(folder, entry.name), found)
    }
  }

  private async descend({ deep, rules }: Watched, folder: string, found?: string[]): Promise<void> {
    if (!deep || NEVER_ENTERED.has(path.basename(folder))) return
    if (rules.some(covers => covers(folder)) || this.listener.skips(folder)) return
    await this.enter({ folder, deep }, rules, found)
  }

  private watch(folder: string): fs.FSWatcher | undefined {
    if (this.disposed) return undefined
    if (this.watched.size >= MOST_FOLDERS) return this.giveUp(`there are more than ${MOST_FOLDERS} folders`)
    try {
      const onEvent = (event: string, name: string | null) =>
        name && this.touch(path.join(folder, name), event === 'rename')
      return fs.watch(folder, { persistent: false }, onEvent).on('error', () => this.close(folder))
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code === 'ENOSPC') this.giveUp('the system limit fs.inotify.max_user_watches is reached')
      if (code === 'EMFILE') this.giveUp('the system limit on open files or fs.inotify.max_user_instances is reached')
      return undefined
    }
  }

  private giveUp(reason: string): undefined {
    if (!this.warned) this.listener.warn(`Some folders are not watched: ${reason}. See :help coc-filesystemwatch`)
    this.warned = true
  }

  private close(folder: string): void {
    this.watched.get(folder)?.watcher.close()
    this.watched.delete(folder)
  }

  /** Stops watching whatever was at a path, and gives that path and all that were inside it. */
  private leave(file: string): string[] {
    const names = [...(this.watched.get(file)?.names ?? [])]
    this.close(file)
    return [file, ...names.flatMap(name => this.leave(path.join(file, name)))]
  }

  private touch(file: string, replaced: boolean): void {
    this.touched.set(file, replaced || this.touched.get(file) === true)
    const since = Date.now()
    this.timer ??= setTimeout(() => void this.inTurn(() => this.examine(since)), GATHER_MS)
  }

  /** The system only says where something happened. What it was comes from comparing the disk with what we knew. */
  private async examine(since: number): Promise<void> {
    const { touched } = this
    this.touched = new Map()
    this.timer = undefined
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
      if (stats.isDirectory()) await this.descend(parent, file, after)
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
