// A folder of installed packages, with their list. Several editors may share it.
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '../../base/errors'
import { asStrings, type Dictionary, isDictionary } from '../../base/json'
import { isRunning } from '../processes'
import { StoredObject } from '../stored'

const LOCK_TIMEOUT_MS = 5000
/** A turn is a few renames, so an older one was left behind, even if its process id is in use again. */
const STALE_LOCK_MS = 60_000

export interface StoreLayout {
  /** The names of the list's file and of the folder that holds the packages. */
  list: string
  packages: string
  /** The version of the list's format, if that is our own. */
  version?: number
}

/** As coc.nvim lays out its extensions, so that either can use the folder. */
const COC_LAYOUT: StoreLayout = { list: 'package.json', packages: 'node_modules' }

export class PackageStore {
  readonly list: StoredObject
  /** Beside the packages, so that one moves from one to the other in one step. */
  readonly staging: string

  constructor(
    readonly home: string,
    private readonly layout = COC_LAYOUT,
  ) {
    this.list = new StoredObject(path.join(home, layout.list))
    this.staging = path.join(home, '.staging')
  }

  /** For each package, a range of versions or where it came from. */
  get recorded(): Dictionary {
    const { dependencies } = this.list.read()
    return isDictionary(dependencies) ? dependencies : {}
  }

  /** The packages that updates leave alone. */
  get held(): string[] {
    const { locked, disabled } = this.list.read()
    return [...asStrings(locked), ...asStrings(disabled)]
  }

  folderOf(name: string): string {
    return path.join(this.home, this.layout.packages, name)
  }

  has(name: string): boolean {
    return Object.hasOwn(this.recorded, name) && fs.existsSync(this.folderOf(name))
  }

  /** Lends `work` an empty folder. */
  async withScratch<T>(work: (scratch: string) => Promise<T>): Promise<T> {
    fs.mkdirSync(this.staging, { recursive: true })
    const scratch = fs.mkdtempSync(path.join(this.staging, `${process.pid}-`))
    try {
      return await work(scratch)
    } finally {
      await fs.promises.rm(scratch, { recursive: true, force: true, maxRetries: 3 }).catch(() => {})
    }
  }

  /** Runs `change` while no other editor does. It must not wait for anything. */
  async withLock<T>(change: () => T): Promise<T> {
    const file = path.join(this.home, '.turn')
    fs.mkdirSync(this.home, { recursive: true })
    for (const started = Date.now(); !acquireLock(file); await sleep(25)) {
      if (Date.now() - started > LOCK_TIMEOUT_MS)
        throw new UserError(`Another editor is changing ${this.home}; try again`)
    }
    try {
      return change()
    } finally {
      fs.rmSync(file, { force: true })
    }
  }

  /** Puts a folder in the place of a package, or with none removes it. On failure, all is as before. */
  replace(name: string, scratch: string, next?: { folder: string; record: string }): void {
    const [target, previous] = [this.folderOf(name), path.join(scratch, 'previous')]
    const undo: (() => void)[] = []
    const move = (from: string, to: string) => {
      fs.renameSync(from, to)
      undo.unshift(() => fs.renameSync(to, from))
    }
    fs.writeFileSync(path.join(scratch, 'name'), name)
    fs.mkdirSync(path.dirname(target), { recursive: true })
    try {
      if (fs.lstatSync(target, { throwIfNoEntry: false })) move(target, previous)
      if (next) move(next.folder, target)
      this.list.change(list => {
        if (this.layout.version) list.version = this.layout.version
        list.dependencies = { ...this.recorded, [name]: next?.record }
        for (const key of next ? [] : ['locked', 'disabled']) {
          if (list[key]) list[key] = asStrings(list[key]).filter(other => other !== name)
        }
      })
    } catch (error) {
      for (const step of undo) step()
      throw error
    }
  }

  /** Clears up after cores that were killed, and gives the packages that were caught between two versions. */
  async recover(): Promise<string[]> {
    const restored: string[] = []
    if (!fs.existsSync(this.staging)) return restored
    const abandoned = fs.readdirSync(this.staging).filter(entry => !isRunning(parseInt(entry)))
    for (const scratch of abandoned.map(entry => path.join(this.staging, entry))) {
      await this.withLock(() => {
        if (!fs.existsSync(path.join(scratch, 'previous'))) return
        const name = fs.readFileSync(path.join(scratch, 'name'), 'utf8')
        if (!Object.hasOwn(this.recorded, name) || this.has(name)) return
        fs.renameSync(path.join(scratch, 'previous'), this.folderOf(name))
        restored.push(name)
      })
      await fs.promises.rm(scratch, { recursive: true, force: true })
    }
    return restored
  }
}

function acquireLock(file: string): boolean {
  try {
    fs.writeFileSync(file, String(process.pid), { flag: 'wx' })
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
  try {
    const owner = Number(fs.readFileSync(file, 'utf8'))
    if ((owner && !isRunning(owner)) || Date.now() - fs.statSync(file).mtimeMs > STALE_LOCK_MS) fs.rmSync(file)
  } catch {
    // Its owner has just finished.
  }
  return false
}
