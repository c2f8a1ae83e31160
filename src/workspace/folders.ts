import os from 'node:os'
import path from 'node:path'
import { Emitter } from '../base/events'
import { isDirectory } from '../base/files'
import { asStrings } from '../base/json'
import type { Disposable } from '../base/lifetime'
import { canonicalPath, fileUri, isInside, isSamePath, pathOf } from '../base/uri'
import type { Editor } from '../editor/editor'
import type { Document } from './document'
import type { Documents } from './documents'
import { findRoot, isIgnored } from './roots'
import { preferenceSettings, workspaceSettings } from './settings/builtin'
import type { Settings } from './settings/settings'
import { expandPath } from './settings/variables'

export interface Folder {
  uri: string
  name: string
  path: string
}

export interface FolderChange {
  added: Folder[]
  removed: Folder[]
}

/** The workspace folders. Each document that opens brings its project's root with it. */
export class Folders {
  private folders: readonly Folder[] = []
  private readonly patternSources = new Set<(document: Document) => readonly string[]>()
  private readonly changed = new Emitter<FolderChange>()
  readonly onDidChange = this.changed.event

  constructor(
    private readonly editor: Editor,
    private readonly documents: Documents,
    private readonly settings: Settings,
    private readonly directory: () => string,
  ) {
    documents.onDidOpen(document => this.adopt(document))
    documents.onDidClose(document => this.dropIfEmpty(document))
  }

  get all(): readonly Folder[] {
    return this.folders
  }

  /** The editor's working directory. An editor that cannot tell, as it has been removed, counts as being at home. */
  get cwd(): string {
    return canonicalPath(this.directory() || os.homedir())
  }

  /** The innermost folder that holds a URI. */
  of(uri: string): Folder | undefined {
    const file = pathOf(uri)
    const holders = file ? this.folders.filter(folder => isInside(folder.path, file)) : []
    return holders.sort((a, b) => b.path.length - a.path.length)[0]
  }

  /** The folder of a document, or failing that the working directory. */
  rootOf(document: Document | undefined): string {
    return (document && this.of(document.uri))?.path ?? this.fallbackFor(document)
  }

  /** A document's folder, or else the first one, or else the working directory. */
  nearest(document: Document | undefined): string {
    return ((document && this.of(document.uri)) ?? this.all[0])?.path ?? this.fallbackFor(document)
  }

  add(given: string): void {
    if (this.folders.some(folder => isSamePath(folder.path, given))) return
    const folderPath = canonicalPath(given)
    const folder = { uri: fileUri(folderPath), name: path.basename(folderPath), path: folderPath }
    this.update([...this.folders, folder], { added: [folder], removed: [] })
  }

  remove(folderPath: string): void {
    const removed = this.folders.filter(folder => isSamePath(folder.path, folderPath))
    if (removed.length)
      this.update(
        this.folders.filter(folder => folder !== removed[0]),
        { added: [], removed },
      )
  }

  /** Lets servers and extensions name the files that mark a root for their languages. */
  addPatterns(source: (document: Document) => readonly string[]): Disposable {
    this.patternSources.add(source)
    return { dispose: () => void this.patternSources.delete(source) }
  }

  /** In the order in which they are tried. */
  patternsOf(document: Document): { buffer: string[]; server: string[]; global: readonly string[] } {
    return {
      buffer: asStrings(document.info.variables.root_patterns),
      server: [...this.patternSources].flatMap(source => source(document)),
      global: this.settings.read(preferenceSettings).rootPatterns ?? this.settings.read(workspaceSettings).rootPatterns,
    }
  }

  /** The folder above a document that holds one of `patterns`, searched for as the settings say. */
  findRoot(document: Document, patterns: readonly string[]): string | undefined {
    const { bottomUpFiletypes, workspaceFolderCheckCwd } = this.settings.read(workspaceSettings)
    const file = this.placeOf(document)
    const nearest = bottomUpFiletypes.some(filetype => filetype === '*' || filetype === document.languageId)
    const preferred = workspaceFolderCheckCwd && !nearest ? this.cwd : undefined
    return file && findRoot(file, patterns, { nearest, preferred, ignored: this.ignored() })
  }

  private adopt(document: Document): void {
    const { ignoredFiletypes, workspaceFolderFallbackCwd } = this.settings.read(workspaceSettings)
    const file = this.placeOf(document)
    if (!file || ignoredFiletypes.includes(document.languageId)) return
    for (const patterns of Object.values(this.patternsOf(document))) {
      const root = this.findRoot(document, patterns)
      if (root) return this.add(root)
    }
    const cwdFits =
      !isSamePath(this.cwd, os.homedir()) && isInside(this.cwd, file) && !isIgnored(this.cwd, this.ignored())
    if (workspaceFolderFallbackCwd && cwdFits && isDirectory(this.cwd)) this.add(this.cwd)
  }

  /** Nothing can run in a working directory that has been removed. The document's own folder then stands in. */
  private fallbackFor(document: Document | undefined): string {
    const places = [this.directory(), document?.path && path.dirname(document.path)]
    return canonicalPath(places.find(place => place && isDirectory(place)) || os.homedir())
  }

  /** A buffer with no name counts as a file in the working directory. */
  private placeOf(document: Document): string | undefined {
    return document.info.name ? document.path : path.join(this.cwd, 'untitled')
  }

  private ignored(): string[] {
    return this.settings.read(workspaceSettings).ignoredFolders.map(folder => expandPath(folder, { cwd: this.cwd }))
  }

  private dropIfEmpty(closed: Document): void {
    const folder = this.settings.read(workspaceSettings).removeEmptyWorkspaceFolder && this.of(closed.uri)
    if (folder && !this.documents.all.some(document => this.of(document.uri) === folder)) this.remove(folder.path)
  }

  private update(folders: readonly Folder[], change: FolderChange): void {
    this.folders = folders
    const paths = folders.map(folder => folder.path)
    this.settings.setFolders(paths)
    this.editor.notify('core.setGlobal', 'WorkspaceFolders', paths)
    this.changed.fire(change)
  }
}
