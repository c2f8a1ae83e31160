// Asks for next edits, shows one of them while its text stays as it was, and jumps to it or applies it.
import path from 'node:path'
import { InlineCompletionTriggerKind, type Position, type TextEdit } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { printable } from '../../base/cells'
import type { TextChange } from '../../base/change'
import { smallestChange } from '../../base/difference'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { isEmptyRange, positionAfter, rangeContains } from '../../base/position'
import { pathOf } from '../../base/uri'
import { executeProvided } from '../../languages/commands'
import { getNextEdits, type NextEdit } from '../../languages/next-edits'
import { requireValues } from '../../languages/request'
import type { Context } from '../../ui/context'
import { jumpTo } from '../../ui/locations/jump'
import type { Document } from '../../workspace/document'
import { changesOf, linesOf, type Preview, previewOf } from './preview'
import { nextEditSettings } from './settings'

export interface TriggerOptions {
  /** Only the providers of this server or extension. */
  provider?: string
  automatic?: boolean
  silent?: boolean
}

interface Candidate extends NextEdit {
  /** Missing while the edit's file is not open. */
  target?: Target
  /** Its provider has been told of its preview. */
  previewed?: boolean
}

interface Target {
  document: Document
  changes: TextEdit[]
}

interface Offer {
  /** Where it is shown. */
  document: Document
  candidates: Candidate[]
  chosen: Candidate
}

export class NextEdits {
  private readonly asking = new Latest()
  private offer: Offer | undefined
  /** The cursor's line when the offer was last shown. */
  private shownLine = 0
  private jumping = false

  constructor(private readonly context: Context) {
    const { editor, documents, windows, providers } = context
    documents.onDidChange(({ document }) => {
      this.dropFor(document)
      if (document === windows.document) this.askSoon(document)
    })
    documents.onDidClose(document => this.jumping || this.dropFor(document))
    // Writing moves the change tick, by which the editor tells a stale suggestion.
    documents.onDidSave(() => this.show())
    windows.onDidEnterBuffer(() => this.jumping || this.cancel())
    windows.onDidMove(({ cursor }) => cursor.line !== this.shownLine && this.show())
    providers.onDidChange(() => {
      if (this.offer?.candidates.some(({ from }) => !providers.all('nextEdit').includes(from))) this.cancel()
    })
    editor.on('nextEditPreviewed', () => void this.tellProvider())
  }

  /** Gives whether there is a suggestion. */
  async trigger({ provider, automatic, silent }: TriggerOptions, token = this.asking.start()): Promise<boolean> {
    const { windows, providers, messages } = this.context
    const quiet = automatic || silent
    if (quiet && !windows.document?.attached) return false
    const { document, position } = windows.here()
    const triggerKind = InlineCompletionTriggerKind[automatic ? 'Automatic' : 'Invoked']
    const answers = await getNextEdits(providers, document, position, { triggerKind }, token, provider)
    if (token.isCancellationRequested || !document.attached) return false
    this.hide()
    const candidates = (quiet ? answers.values : requireValues(answers)).flatMap(edit => this.candidateOf(edit) ?? [])
    this.offer = candidates[0] && { document, candidates, chosen: candidates[0] }
    if (!this.offer && !quiet) messages.warn('There is no next edit')
    this.show()
    return this.offer !== undefined
  }

  cancel(): void {
    this.asking.cancel()
    this.hide()
  }

  move(step: number): void {
    if (!this.offer) return
    const { candidates, chosen } = this.offer
    this.offer.chosen = candidates.at((candidates.indexOf(chosen) + step) % candidates.length)!
    this.show()
  }

  /** Applies only an edit that the editor has `previewed`, and jumps to any other. */
  async accept(previewed: boolean): Promise<void> {
    const { offer } = this
    if (!offer) return
    this.asking.cancel()
    const target = this.targetAtCursor(offer.chosen)
    if (target && previewed) await this.apply(offer.chosen, target.document)
    else if (target) this.show()
    else await this.jump(offer)
  }

  /** Nothing for an edit that is for another version, or changes nothing. */
  private candidateOf({ value, from }: NextEdit): Candidate | undefined {
    const { uri, version } = value.textDocument
    const document = this.context.documents.get(uri)
    // A later version of a file that is not open was that of a buffer which has been closed since.
    if (!document) return pathOf(uri) && !(version > 1) ? { value, from } : undefined
    return version === document.version ? this.candidateIn(document, { value, from }) : undefined
  }

  private candidateIn(document: Document, { value, from }: NextEdit): Candidate | undefined {
    const changes = document.attached ? changesOf(document.textDocument, value) : []
    return changes.length ? { value, from, target: { document, changes } } : undefined
  }

  private askSoon(document: Document): void {
    const { settings, providers, log } = this.context
    this.asking.cancel()
    if (!providers.has('nextEdit', document)) return
    const { autoTrigger, triggerWait } = settings.read(nextEditSettings, document)
    const ask = (token: CancellationToken) =>
      this.trigger({ automatic: true }, token).catch((error: unknown) => log.warn('Next edit:', error))
    if (autoTrigger) this.asking.schedule(triggerWait, ask)
  }

  private dropFor(changed: Document): void {
    const { documents } = this.context
    const isFor = ({ target, value }: Candidate) =>
      (target?.document ?? documents.get(value.textDocument.uri)) === changed
    if (this.offer?.document === changed || this.offer?.candidates.some(isFor)) this.hide()
  }

  private hide(): void {
    if (this.offer) this.context.editor.notify('nextedit.hide')
    this.offer = undefined
  }

  /** The cursor is at an edit on the lines that it changes, and on the rest of its range if those are in view. */
  private targetAtCursor({ target, value }: Candidate): Target | undefined {
    const { document, focus, views } = this.context.windows
    if (!target || target.document !== document) return undefined
    const { line } = focus.cursor
    const [first, last] = linesOf(document.textDocument, target.changes)
    const inView = views.some(({ winid, top, bottom }) => winid === focus.winid && top <= first && last < bottom)
    return (first <= line && line <= last) || (inView && rangeContains(value.range, focus.cursor)) ? target : undefined
  }

  private show(): void {
    if (!this.offer || this.jumping) return
    const { editor, windows } = this.context
    const { document, candidates, chosen } = this.offer
    const { cursor } = windows.focus
    const target = this.targetAtCursor(chosen)
    const decorations: Preview = target
      ? previewOf(document.textDocument, document.keywords, target.changes)
      : { highlights: [], texts: [] }
    const count = candidates.length > 1 ? `(${candidates.indexOf(chosen) + 1}/${candidates.length})` : ''
    const note = target ? count : `Next edit: ${placeOf(chosen, document)} ${count}`.trimEnd()
    if (note) decorations.texts.unshift({ position: cursor, place: 'after', chunks: [[note, 'CocInlineAnnotation']] })
    this.shownLine = cursor.line
    editor.notify('nextedit.show', { bufnr: document.bufnr, tick: document.tick, isPreview: !!target, decorations })
  }

  private async tellProvider(): Promise<void> {
    const chosen = this.offer?.chosen
    if (!chosen || chosen.previewed || !this.targetAtCursor(chosen)) return
    chosen.previewed = true
    try {
      await chosen.from.provider.handleDidShowNextEdit?.(chosen.value)
    } catch (error) {
      this.context.log.error(`The nextEdit provider of ${chosen.from.name} failed:`, error)
    }
  }

  private async jump(offer: Offer): Promise<void> {
    const { documents, windows } = this.context
    const { chosen } = offer
    const { uri } = chosen.value.textDocument
    const command = chosen.target?.document === offer.document ? 'edit' : undefined
    this.jumping = true
    try {
      await jumpTo(this.context, uri, startOf(chosen), { command })
    } finally {
      this.jumping = false
    }
    const { document } = windows
    if (this.offer !== offer || !document || document !== documents.get(uri)) return this.hide()
    offer.document = document
    // Without 'hidden', the jump has unloaded the buffer that it came from.
    offer.candidates = offer.candidates.filter(({ target }) => target?.document.attached !== false)
    if (!offer.candidates.includes(chosen)) return this.hide()
    if (!chosen.target) {
      // The edit is for the text on disk, which an autocommand may have changed.
      chosen.target = document.version === 1 ? this.candidateIn(document, chosen)?.target : undefined
      if (!chosen.target) {
        this.hide()
        throw new UserError('The next edit does not fit this file')
      }
      return this.jump(offer)
    }
    this.show()
  }

  private async apply({ value, from }: Candidate, document: Document): Promise<void> {
    const { editor, windows, commands, messages } = this.context
    const { textDocument } = document
    const { cursor } = windows.focus
    const change = smallestChange(
      textDocument.clamp(value.range.start),
      textDocument.getText(value.range),
      value.newText,
    )
    // Typing goes on after the new text, unless the cursor is past it or before the edit's range.
    const follows = windows.inserting && rangeContains({ start: value.range.start, end: change.range.end }, cursor)
    this.hide()
    if (!(await document.applyEdits([value]))) throw new UserError('The text has changed since the next edit came')
    if (follows) editor.notify('windows.moveCursor', endOf(document, change))
    if (!value.command) return
    // The editor is waiting, and the command may take long or ask the user something.
    executeProvided(commands, value.command, from.origin).catch((error: unknown) =>
      messages.error(`After a next edit: ${messageOf(error)}`),
    )
  }
}

/** Where the first change is. What is added after the last line starts at the end of that. */
function startOf({ target, value }: Candidate): Position {
  if (!target) return value.range.start
  const { textDocument } = target.document
  const { start } = target.changes[0]!.range
  const last = textDocument.lines.length - 1
  return start.line > last ? { line: last, character: textDocument.line(last).length } : start
}

/** Where an applied change ends. A word that it has replaced in part counts whole, as in the preview. */
function endOf(document: Document, { range, text }: TextChange): Position {
  const end = positionAfter(range.start, text.replace(/\r?\n$/, ''))
  const word = isEmptyRange(range) ? undefined : document.wordRangeAt(end)
  return word && word.start.character < end.character ? word.end : end
}

function placeOf(candidate: Candidate, shownIn: Document): string {
  const { uri } = candidate.value.textDocument
  const line = startOf(candidate).line + 1
  if (candidate.target?.document === shownIn) return `line ${line}`
  return `${printable(path.basename(pathOf(uri) ?? uri))}:${line}`
}
