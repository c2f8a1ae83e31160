import path from 'node:path'
import { URI } from 'vscode-uri'
import { Emitter } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import { SerialQueue } from '../../base/serial-queue'
import { holdsHome, isInside } from '../../base/uri'
import { isIgnored } from '../roots'
import { baseFolder, type GlobPattern, matchesGlob } from '../selector'
import { expandPath } from '../settings/variables'
import type { Workspace } from '../workspace'
import { type Root, rootsOf } from './roots'
import { watcherSettings } from './settings'
import type { FileEvent, WatchedTree } from './tree'

/** Without a base, a pattern is for each workspace folder, unless it is a full path. */
function anchored(glob: GlobPattern): { base?: string; pattern: string } {
  return typeof glob === 'string' ? { pattern: glob } : { base: path.resolve(baseFolder(glob)), pattern: glob.pattern }
}

/** The changes on disk that fit one glob. Servers and extensions get this object as it is. */
export class FileSystemWatcher implements Disposable {
  private readonly emitters = { created: new Emitter<URI>(), changed: new Emitter<URI>(), deleted: new Emitter<URI>() }
  private readonly renamed = new Emitter<{ oldUri: URI; newUri: URI }>()
  readonly onDidCreate = this.emitters.created.event
  readonly onDidChange = this.emitters.changed.event
  readonly onDidDelete = this.emitters.deleted.event
  /** A renamed file is also reported as deleted and created. */
  readonly onDidRename = this.renamed.event

  constructor(
    readonly glob: { base?: string; pattern: string },
    readonly ignoreCreateEvents: boolean,
    readonly ignoreChangeEvents: boolean,
    readonly ignoreDeleteEvents: boolean,
    readonly dispose: () => void,
  ) {}

  /** For `Watcher` alone. */
  offer({ kind, file, from }: FileEvent, folders: readonly string[]): void {
    const { base, pattern } = this.glob
    const fits = (root: string) => isInside(root, file) && matchesGlob(pattern, path.relative(root, file))
    // A pattern that opens with `**` also fits the full paths of files that only others have asked for.
    const mayFitWhole = !base && (!pattern.startsWith('**') || folders.some(folder => isInside(folder, file)))
    if (!(base ? [base] : folders).some(fits) && !(mayFitWhole && matchesGlob(pattern, file))) return
    const ignored = {
      created: this.ignoreCreateEvents,
      changed: this.ignoreChangeEvents,
      deleted: this.ignoreDeleteEvents,
    }
    if (!ignored[kind]) this.emitters[kind].fire(URI.file(file))
    if (from) this.renamed.fire({ oldUri: URI.file(from), newUri: URI.file(file) })
  }
}

/** Built-in file watching. It reads nothing from the disk until somebody wants to know of changes. */
export class Watcher implements Disposable {
  private readonly watchers = new Set<FileSystemWatcher>()
  private tree: WatchedTree | undefined
  private readonly updates = new SerialQueue()

  constructor(
    private readonly workspace: Pick<Workspace, 'settings' | 'folders' | 'log'>,
    private readonly warn: (message: string) => void,
  ) {
    const { settings, folders } = workspace
    settings.register(watcherSettings)
    folders.onDidChange(() => this.update())
    settings.onDidChange(change => change.affects('fileSystemWatch') && this.update({ afresh: true }))
  }

  /** Resolves when everything that has been asked for so far is being watched. */
  get ready(): Promise<void> {
    return this.updates.idle()
  }

  create(glob: GlobPattern, ignoreCreate = false, ignoreChange = false, ignoreDelete = false): FileSystemWatcher {
    const watcher = new FileSystemWatcher(anchored(glob), ignoreCreate, ignoreChange, ignoreDelete, () => {
      if (this.watchers.delete(watcher)) this.update()
    })
    this.watchers.add(watcher)
    this.update()
    return watcher
  }

  dispose(): void {
    this.watchers.clear()
    this.tree?.dispose()
  }

  private get folders(): string[] {
    return this.workspace.folders.all.map(folder => folder.path)
  }

  private update({ afresh = false } = {}): void {
    if (!this.tree && this.watchers.size === 0) return
    const work = async () => {
      const { WatchedTree } = await import('./tree')
      if (afresh) this.tree?.dispose()
      if (afresh || !this.tree) {
        this.tree = new WatchedTree({
          skips: folder => this.skips(folder),
          warn: this.warn,
          report: event => this.watchers.forEach(watcher => watcher.offer(event, this.folders)),
        })
      }
      await this.tree.cover(this.roots())
    }
    this.updates.run(work).catch(error => this.workspace.log.error('Cannot watch files:', error))
  }

  private roots(): Root[] {
    if (!this.workspace.settings.read(watcherSettings).enable) return []
    const { folders } = this
    return [...this.watchers]
      .flatMap(({ glob: { base, pattern } }) => rootsOf(pattern, base ? [base] : folders, folders))
      .filter(({ folder }) => !this.skips(folder))
      .map(({ folder, deep }) => ({ folder, deep: deep && !holdsHome(folder) }))
  }

  private skips(folder: string): boolean {
    const { settings, folders } = this.workspace
    const { ignoredFolders } = settings.read(watcherSettings)
    return isIgnored(
      folder,
      ignoredFolders.map(pattern => expandPath(pattern, { cwd: folders.cwd })),
    )
  }
}
