import type { Position, Range, TextEdit } from 'vscode-languageserver-protocol'
import { mapEdits } from '../base/change'
import { UserError } from '../base/errors'
import { asStrings } from '../base/json'
import { Keywords } from '../base/keywords'
import { Scope } from '../base/lifetime'
import { range } from '../base/position'
import { SerialQueue } from '../base/serial-queue'
import { bufferUri, pathOf } from '../base/uri'
import type { Editor } from '../editor/editor'
import { retryWhileTextLocked } from '../editor/lock'
import type { BufferInfo, BufferUpdate } from '../editor/tasks/buffers'
import { type Revision, TextDocument } from './text-document'

/** An edit loses a race with each key that is typed while it travels. It gives up after this many. */
const MAX_ATTEMPTS = 50

export interface EditOptions {
  /** The version that the edits were made for; by default, the present one. */
  version?: number
  /** Makes them part of the last undo step. */
  joinUndo?: boolean
  /** The save that they are for. Once the editor has stopped waiting for that, they are refused with an error. */
  save?: number
}

/** A loaded buffer. Renaming it, or changing its filetype, ends the document and begins another. */
export class Document {
  readonly bufnr: number
  readonly uri: string
  /** The file, for a `file:` document. */
  readonly path: string | undefined
  readonly textDocument: TextDocument
  /** Ends when the document closes. */
  readonly lifetime = new Scope()
  private wordCharacters: Keywords | undefined
  private readonly editQueue = new SerialQueue()
  private editUnderWay: TextEdit[] = []

  constructor(
    private readonly editor: Editor,
    private described: BufferInfo,
    readonly languageId: string,
    private currentTick: number,
    lines: string[],
  ) {
    this.bufnr = described.bufnr
    this.uri = bufferUri(described.name, described.bufnr)
    this.path = pathOf(this.uri)
    this.textDocument = new TextDocument(this.uri, languageId, lines, described.eol)
  }

  get info(): Readonly<BufferInfo> {
    return this.described
  }

  /** Whether the core has its text. If not, `info.refusal` says why. */
  get attached(): boolean {
    return !this.described.refusal && !this.lifetime.disposed
  }

  /** The buffer's `b:changedtick` for the text that the core has. */
  get tick(): number {
    return this.currentTick
  }

  get version(): number {
    return this.textDocument.version
  }

  /** A new object whenever the set of characters changes. */
  get keywords(): Keywords {
    const { iskeyword, variables } = this.described
    return (this.wordCharacters ??= new Keywords(iskeyword, asStrings(variables.additional_keywords)))
  }

  /** The word that a position is in or beside. */
  wordRangeAt({ line, character }: Position): Range | undefined {
    const text = this.textDocument.line(line)
    const start = this.keywords.wordStart(text, character)
    const end = this.keywords.wordEnd(text, character)
    return start < end ? range(line, start, line, end) : undefined
  }

  /**
   * Applies edits as their smallest change, carried over whatever was typed since their version. Gives false, and
   * changes nothing, if that touched the same text or the document has closed.
   */
  applyEdits(edits: readonly TextEdit[], { version = this.version, ...options }: EditOptions = {}): Promise<boolean> {
    return this.editQueue.run(() => retryWhileTextLocked(() => this.edit(edits, version, options)))
  }

  /** For `Documents` alone. */
  follow({ tick, patches }: BufferUpdate, edited: boolean, cursor?: Position): Revision | undefined {
    this.currentTick = tick
    return edited ? this.textDocument.patchEdited(patches, this.editUnderWay) : this.textDocument.patch(patches, cursor)
  }

  /** For `Documents` alone. */
  describe(info: BufferInfo): Revision | undefined {
    const spelling = ({ iskeyword, variables }: BufferInfo) =>
      `${iskeyword} ${asStrings(variables.additional_keywords)}`
    if (spelling(info) !== spelling(this.described)) this.wordCharacters = undefined
    this.described = info
    return this.textDocument.patchEol(info.eol)
  }

  private async edit(
    original: readonly TextEdit[],
    version: number,
    { joinUndo = false, save = 0 }: EditOptions,
  ): Promise<boolean> {
    if (this.described.refusal) throw new UserError(`Buffer ${this.bufnr} cannot be edited: ${this.described.refusal}`)
    for (let attempt = 0; attempt < MAX_ATTEMPTS && this.attached; attempt++) {
      const changes = this.textDocument.changesSince(version)
      const mapped = changes && mapEdits(original, changes)
      if (!mapped) return false
      const { edits, addEol } = this.textDocument.forBuffer(this.textDocument.normalize(mapped))
      if (edits.length === 0) return true
      this.editUnderWay = edits
      const edit = { tick: this.tick, edits: edits.map(asLines), joinUndo, addEol, save }
      const outcome = await this.editor.request('buffers.edit', this.bufnr, edit)
      if (outcome === 'inBlock') await this.editor.next('insertLeft')
      else if (outcome) return true
    }
    return false
  }
}

function asLines({ range, newText }: TextEdit) {
  return { range, lines: newText.split('\n').map(line => line.replaceAll('\0', '\n')) }
}
