import fs from 'node:fs'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { Latest } from '../../base/async'
import { messageOf, UserError } from '../../base/errors'
import { isDirectory, realPath, withFileLock, writeAtomically } from '../../base/files'
import type { Dictionary } from '../../base/json'
import { type Disposable, Scope } from '../../base/lifetime'
import { decode, parseSettings, salvageSettings } from './parse'
import { rewrite } from './rewrite'

/** A program that saves the file may empty it first. */
const SETTLE_MS = 100
const MAX_BYTES = 5 * 1024 * 1024

export interface FileListener {
  changed(): void
  broken(message: string): void
}

/**
 * One file of settings, followed as it changes. While it is broken, its last good content stays; if it has
 * had none, what can be read without doubt is used.
 */
export class SettingsFile implements Disposable {
  private good: Dictionary = {}
  private goodText = ''
  private lastText = ''
  private salvaged = false
  private lastFault: string | undefined
  private watchers = new Scope()
  private readonly settling = new Latest()

  constructor(
    readonly path: string,
    private readonly listener: FileListener,
  ) {
    this.read()
  }

  get content(): Dictionary {
    return this.good
  }

  /** The last text that had no fault. */
  get text(): string {
    return this.goodText
  }

  /** The text as it is now, even if it has a fault. */
  get currentText(): string {
    return this.lastText
  }

  /** Whether the content is what could be read of a text with a fault. */
  get isSalvaged(): boolean {
    return this.salvaged
  }

  /** What is wrong with the file as it is now. */
  get fault(): string | undefined {
    return this.lastFault
  }

  /** A message about this file. Its long path comes last, in case the message is cut. */
  about(message: string): string {
    return `${path.basename(this.path)}, ${message} (${this.path})`
  }

  reload(): void {
    if (this.read()) this.listener.changed()
  }

  /** Sets or, with `undefined`, removes one setting. Comments, layout and encoding stay as the user has them. */
  write(key: string, value: unknown): void {
    withFileLock(this.path, () => {
      this.read()
      if (this.lastFault) throw new UserError(`${key} was not saved. ${this.lastFault}`)
      writeAtomically(this.path, rewrite(this.bytes(), key, value))
    })
    this.read()
    this.listener.changed()
  }

  dispose(): void {
    this.watchers.dispose()
    this.settling.dispose()
  }

  private bytes(): Uint8Array {
    if (!fs.existsSync(this.path)) return new Uint8Array()
    // A project could link it to a device that never ends.
    const stats = fs.statSync(this.path)
    if (!stats.isFile() || stats.size > MAX_BYTES) throw new UserError('it is not a file of at most 5 MB')
    return fs.readFileSync(this.path)
  }

  /** Whether the content changed. */
  private read(): boolean {
    this.watch()
    const before = this.good
    this.lastText = ''
    try {
      const bytes = this.bytes()
      this.lastText = decode(bytes)
      this.good = parseSettings(bytes)
      this.goodText = this.lastText
      this.salvaged = false
      this.lastFault = undefined
    } catch (error) {
      this.salvaged ||= Object.keys(this.good).length === 0
      if (this.salvaged) this.good = salvageSettings(this.lastText)
      const fault = this.about(messageOf(error))
      if (fault !== this.lastFault) this.listener.broken(fault)
      this.lastFault = fault
    }
    return !isDeepStrictEqual(before, this.good)
  }

  /**
   * Watches folders, since saving may replace the file. For a link, that is its folder and its target's. A folder that
   * is missing is awaited in the one above.
   */
  private watch(): void {
    this.watchers.dispose()
    this.watchers = new Scope()
    const awaited = isDirectory(path.dirname(this.path)) ? this.path : path.dirname(this.path)
    for (const file of new Set([awaited, realPath(awaited)])) {
      try {
        const watcher = fs.watch(path.dirname(file), { persistent: false }, (_, name) => {
          if (name === path.basename(file)) this.settling.schedule(SETTLE_MS, () => this.reload())
        })
        watcher.on('error', () => watcher.close())
        this.watchers.defer(() => watcher.close())
      } catch {
        // No such folder yet. Saving the file from the editor reloads it all the same.
      }
    }
  }
}
