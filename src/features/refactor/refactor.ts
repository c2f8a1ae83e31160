import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver-protocol'
import { printable } from '../../base/cells'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { range } from '../../base/position'
import { bufferName, pathOf } from '../../base/uri'
import { rangesIn } from '../../languages/rename'
import { asLocations, distinctLocations } from '../../languages/validate'
import type { Context } from '../../ui/context'
import { linesOf } from '../../ui/locations/quickfix'
import type { Document } from '../../workspace/document'
import { shortPath } from '../../workspace/edits/names'
import type { CursorsFeature } from '../cursors'
import { locate, type Section, Sheet, type SourceFile } from './excerpts'
import { refactorSettings } from './settings'

export type Found = Pick<SourceFile, 'uri' | 'ranges' | 'shown'>

const hasChanged = ({ excerpt, lines }: Section) =>
  lines.length !== excerpt.lines.length || lines.some((line, n) => line !== excerpt.lines[n])

/** Refactor buffers: excerpts of many files, with a cursor on each match. */
export class Refactoring {
  /** By buffer number, as the document begins anew if the user sets the filetype. */
  private readonly sheets = new Map<number, Sheet>()

  constructor(
    private readonly context: Context,
    private readonly cursors: Awaited<ReturnType<CursorsFeature>>,
  ) {
    const { documents } = context
    documents.onDidClose(({ bufnr }) => queueMicrotask(() => documents.get(bufnr) ?? this.sheets.delete(bufnr)))
  }

  forLocations(locations: unknown): Promise<void> {
    const places = distinctLocations(asLocations(locations))
    const documentChanges = places.map(({ uri, range }) => ({
      textDocument: { uri, version: null },
      edits: [{ range, newText: '' }],
    }))
    return this.forEdit({ documentChanges })
  }

  async open(found: readonly Found[]): Promise<void> {
    const { editor, documents, folders, settings, windows } = this.context
    const { beforeContext, afterContext, openCommand, showMenu } = settings.read(refactorSettings)
    const sources: SourceFile[] = []
    for (const place of found) {
      const name = printable(shortPath(folders.cwd, bufferName(place.uri)))
      sources.push({ ...place, name, lines: await this.linesOf(place.uri) })
    }
    const sheet = new Sheet(sources, beforeContext, afterContext)
    if (!sheet.excerpts.length) throw new UserError('None of the files can be read')
    const { filetype = '' } = (found.map(({ uri }) => documents.get(uri)).find(Boolean) ?? windows.document)?.info ?? {}
    const lines = sheet.lines.map(line => line.replaceAll('\0', '\n'))
    const options = { command: openCommand, menuKey: showMenu, syntax: filetype }
    const bufnr = await editor.request('refactor.open', lines, options).catch((error: unknown) => {
      throw new UserError(messageOf(error))
    })
    const document = documents.require(bufnr)
    this.sheets.set(bufnr, sheet)
    const highlights = sheet.read(sheet.lines).map(({ at, excerpt }) => ({
      range: range(at, 0, at, excerpt.heading.length),
      group: 'Directory',
    }))
    highlights.push({ range: range(0, 0, 0, lines[0]!.length), group: 'Comment' })
    editor.notify('decor.set', bufnr, 'refactor', { highlights })
    if (sheet.ranges[0]) editor.notify('windows.moveCursor', sheet.ranges[0].start)
    await this.cursors.add(document, sheet.ranges)
  }

  /** Applies the changed excerpts as one workspace edit, and says whether it has. */
  async write(bufnr: number, token: CancellationToken): Promise<boolean> {
    const { documents, editor, edits, messages, settings } = this.context
    await this.cursors.settled(bufnr)
    const { sheet, sections } = this.read(documents.require(bufnr))
    const changed = sections.filter(hasChanged)
    const uris = [...new Set(changed.map(({ excerpt }) => excerpt.uri))]
    const changes: Record<string, TextEdit[]> = {}
    await editor.request(
      'files.open',
      uris.map(uri => documents.get(uri)?.bufnr ?? bufferName(uri)),
    )
    const versions = edits.versions()
    for (const { excerpt, lines, at } of changed) {
      const file = documents.get(excerpt.uri)?.textDocument.lines ?? []
      const first = locate(excerpt, file)
      if (first === undefined)
        throw new UserError(`Nothing is written: the excerpt on line ${at + 1} differs from its file by now`)
      excerpt.first = first
      ;(changes[excerpt.uri] ??= []).push(replacing(file, first, excerpt.lines.length, lines))
    }
    if (token.isCancellationRequested) return false
    await edits.perform({ changes }, { versions, silent: true })
    for (const { excerpt, lines } of changed.toSorted((a, b) => b.excerpt.first - a.excerpt.first)) {
      const growth = lines.length - excerpt.lines.length
      excerpt.lines = lines
      for (const other of growth ? sheet.excerpts : []) {
        if (other.uri === excerpt.uri && other.first > excerpt.first) other.first += growth
      }
    }
    const { saveToFile } = settings.read(refactorSettings)
    const bufnrs = uris.flatMap(uri => (saveToFile && pathOf(uri) && documents.get(uri)?.bufnr) || [])
    const [fault] = await editor.request('files.write', bufnrs)
    if (fault) messages.error(`Changed in its buffer, but not written: ${fault}`)
    else messages.info(`${uris.length} ${uris.length === 1 ? 'file' : 'files'} ${saveToFile ? 'written' : 'changed'}`)
    return true
  }

  /** Opens the file at the place that the cursor is on. */
  async visit(inTab: boolean): Promise<void> {
    const { documents, editor, windows } = this.context
    const { document, position } = windows.here()
    const { excerpt, at } = this.sectionAt(document, position.line)
    const first = locate(excerpt, await this.linesOf(excerpt.uri)) ?? excerpt.first
    const line = first + Math.max(0, Math.min(position.line - at, excerpt.lines.length) - 1)
    const name = documents.get(excerpt.uri)?.info.name || bufferName(excerpt.uri)
    await editor.request(
      'refactor.visit',
      name,
      { line, character: position.line === at ? 0 : position.character },
      inTab,
    )
  }

  async menu(): Promise<void> {
    const { document, position } = this.context.windows.here()
    const { version } = document
    const { at, lines } = this.sectionAt(document, position.line)
    const choice = await this.context.dialogs.menu(['Open in a tab page', 'Leave this excerpt out'])
    if (choice === 0) await this.visit(true)
    if (choice === 1)
      await document.applyEdits([{ range: range(at, 0, at + lines.length + 2, 0), newText: '' }], { version })
  }

  forEdit(edit: WorkspaceEdit): Promise<void> {
    return this.open([...rangesIn(edit)].map(([uri, ranges]) => ({ uri, ranges })))
  }

  private async linesOf(uri: string): Promise<readonly string[]> {
    const { documents } = this.context
    const lines = await linesOf(documents, uri)
    return lines.at(-1) === '' && !documents.get(uri)?.attached ? lines.slice(0, -1) : lines
  }

  private read({ bufnr, textDocument }: Document): { sheet: Sheet; sections: Section[] } {
    const sheet = this.sheets.get(bufnr)
    if (!sheet) throw new UserError('This refactor buffer is from before a restart; search again')
    return { sheet, sections: sheet.read(textDocument.lines) }
  }

  private sectionAt(document: Document, line: number): Section {
    const section = this.read(document).sections.findLast(({ at }) => at <= line)
    if (!section) throw new UserError('The cursor is in no excerpt')
    return section
  }
}

/** Replaces whole lines, and leaves the file's last line break as it is. */
function replacing(file: readonly string[], first: number, count: number, lines: readonly string[]): TextEdit {
  const last = first + count - 1
  if (count && lines.length) return { range: range(first, 0, last, file[last]!.length), newText: lines.join('\n') }
  return { range: range(first, 0, last + 1, 0), newText: lines.map(line => `${line}\n`).join('') }
}
