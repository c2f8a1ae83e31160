// The system's watches, and the ways in which it lets us down.
import fs from 'node:fs'
import path from 'node:path'
import { lazy } from '../../base/async'
import { messageOf } from '../../base/errors'
import { isDirectory } from '../../base/files'
import { ancestors, holdsHome, isInside } from '../../base/uri'

/** A folder that is gone, or that the user may not read, has nothing to report. */
const HARMLESS_ERRORS = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM']
const LIMITS: Record<string, string> = {
  ENOSPC: 'the system limit fs.inotify.max_user_watches is reached',
  EMFILE: 'the system limit on open files or fs.inotify.max_user_instances is reached',
}

/**
 * Linux drops what does not fit in its queue, and Node does not pass that on. Node empties the queue in one go, so
 * this many events in a row mean that it was full. The margin is for the events of other watches.
 */
const eventsInFullQueue = lazy(() => {
  try {
    return 0.9 * Number(fs.readFileSync('/proc/sys/fs/inotify/max_queued_events', 'utf8'))
  } catch {
    return Infinity
  }
})

export interface WatchListener {
  /** `replaced` is false if the file was only written to. */
  touched(file: string, replaced: boolean): void
  /** Events after this time may be missing. */
  dropped(since: number): void
  refused(reason: string): void
}

/**
 * Hears what happens directly inside each of a set of folders. Linux needs a watch on each. Windows and macOS get one
 * recursive watch for each outermost folder: a watch keeps the folders above it from being renamed on Windows, and
 * macOS fails silently beyond 4,096 of them.
 */
export class Watches {
  private readonly folders = new Set<string>()
  private readonly open = new Map<string, { watcher: fs.FSWatcher; recursive: boolean }>()
  private eventsInRow = 0
  private completeAt = Date.now()

  constructor(
    private readonly listener: WatchListener,
    private readonly canRecurse = process.platform === 'win32' || process.platform === 'darwin',
  ) {}

  /** Gives whether the folder is now watched. */
  add(folder: string): boolean {
    if (!this.ensure(folder)) return false
    this.folders.add(folder)
    return true
  }

  delete(folders: readonly string[]): void {
    const closed = folders.filter(folder => this.open.get(folder)?.recursive)
    for (const folder of folders) {
      this.folders.delete(folder)
      this.close(folder)
    }
    if (!closed.length) return
    const orphans = [...this.folders].filter(inner => closed.some(folder => isInside(folder, inner)))
    for (const folder of orphans.sort((a, b) => a.length - b.length)) this.ensure(folder)
  }

  private ensure(folder: string): boolean {
    if (this.open.has(folder)) return true
    if (this.canRecurse && ancestors(folder).some(outer => this.open.get(outer)?.recursive)) return isDirectory(folder)
    const recursive = this.canRecurse && !holdsHome(folder)
    try {
      const watcher = fs.watch(folder, { persistent: false, recursive }, (event, name) =>
        this.hear(folder, event, name),
      )
      watcher.on('error', error => this.lose(folder, error))
      if (recursive) for (const inner of this.open.keys()) if (isInside(folder, inner)) this.close(inner)
      this.open.set(folder, { watcher, recursive })
      return true
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException
      if (!HARMLESS_ERRORS.includes(code)) this.listener.refused(LIMITS[code] ?? messageOf(error))
      return false
    }
  }

  private close(folder: string): void {
    this.open.get(folder)?.watcher.close()
    this.open.delete(folder)
  }

  /** Windows also ends a watch with an error when its folder is removed. */
  private lose(folder: string, error: Error): void {
    this.close(folder)
    if (isDirectory(folder)) this.listener.refused(messageOf(error))
  }

  /** Windows gives no name when its buffer has overflowed. */
  private hear(folder: string, event: string, name: string | null): void {
    if (this.eventsInRow++ === 0) setImmediate(() => this.endRow())
    if (name === null) return this.listener.dropped(this.completeAt)
    const file = path.join(folder, name)
    if (this.folders.has(path.dirname(file))) this.listener.touched(file, event === 'rename')
  }

  private endRow(): void {
    if (this.eventsInRow > 1 && this.eventsInRow >= eventsInFullQueue()) this.listener.dropped(this.completeAt)
    this.eventsInRow = 0
    this.completeAt = Date.now()
  }
}
