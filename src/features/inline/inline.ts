// Asks for inline completions, and keeps those that agree with what is typed.
import { InlineCompletionTriggerKind, type Position } from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { printableWithTabs } from '../../base/cells'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { range } from '../../base/position'
import type { InlineInsertion } from '../../editor/tasks/inline'
import type { Keystroke } from '../../editor/tasks/windows'
import { getInlineCompletions } from '../../languages/inline-completions'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { Snippets } from '../snippets'
import { inlineSettings } from './settings'
import { portion, remainder, type Suggestion, suggestionOf } from './suggestion'

export interface TriggerOptions {
  /** Only the providers of this server or extension. */
  provider?: string
  silent?: boolean
  automatic?: boolean
}

/** Suggestions, and the line on either side of the cursor that they were made for. */
interface Offer {
  document: Document
  line: number
  before: string
  behind: string
  suggestions: Suggestion[]
  chosen: Suggestion
}

/** How many characters before and after the cursor go, and the snippet or literal text that comes. */
type Insertion = [back: number, ahead: number, body: string, literal: boolean]

/** More lines than this would not fit on a screen. */
const MAX_LINES = 100

function around({ textDocument }: Document, { line, character }: Position) {
  const text = textDocument.line(line)
  return { line, before: text.slice(0, character), behind: text.slice(character) }
}

export class Inline {
  private readonly asking = new Latest()
  private offer: Offer | undefined
  /** Accepted in full, and being typed by the editor. */
  private taken: Suggestion | undefined
  /** The user has cancelled, and has typed nothing since. */
  private isDismissed = false

  constructor(
    private readonly context: Context,
    private readonly insert: Snippets['insert'],
  ) {
    const { editor, windows } = context
    editor.on('afterKeystroke', keystroke => this.onKeystroke(keystroke))
    editor.on('keystroke', () => (this.isDismissed = false))
    editor.on('insertEntered', () => (this.isDismissed = false))
    editor.on('insertLeft', () => this.cancel())
    editor.on('cursorHold', () => this.offer || this.isDismissed || this.askSoon())
    windows.onDidEnterBuffer(() => this.cancel())
  }

  async trigger(options: TriggerOptions, token = this.asking.start()): Promise<void> {
    const { windows, providers, editor, messages } = this.context
    const { document, position } = windows.here()
    const { version } = document
    if (await editor.request('inline.disabled', document.bufnr)) return
    if (token.isCancellationRequested || version !== document.version) return

    const place = around(document, position)
    const triggerKind = InlineCompletionTriggerKind[options.automatic ? 'Automatic' : 'Invoked']
    const answers = await getInlineCompletions(providers, document, position, { triggerKind }, token, options.provider)
    if (token.isCancellationRequested) return
    const suggestions = answers.values.flatMap(item => suggestionOf(item, position, place.before + place.behind) ?? [])
    this.offer = suggestions[0] && { document, ...place, suggestions, chosen: suggestions[0] }
    if (!this.show() && !options.silent && !options.automatic) messages.warn('There is no inline completion here')
  }

  cancel(): void {
    this.asking.cancel()
    if (this.offer) this.context.editor.notify('inline.hide')
    this.offer = undefined
  }

  dismiss(): void {
    this.isDismissed = true
    this.cancel()
  }

  move(step: number): void {
    const fitting = this.fitting()
    if (!this.offer || fitting.length === 0) return
    this.offer.chosen = fitting.at((fitting.indexOf(this.offer.chosen) + step) % fitting.length)!
    this.show()
  }

  /** Text for one line is left to the editor to type, so that dot and macros repeat it. `accepted` must follow. */
  async accept(kind: string): Promise<InlineInsertion | { replay: Insertion } | undefined> {
    if (kind !== 'all' && kind !== 'word' && kind !== 'line') {
      throw new UserError(`An inline completion is accepted by "all", "word" or "line", not by "${kind}"`)
    }
    const { offer } = this
    if (!offer || !this.fitting().includes(offer.chosen)) return undefined
    const { document, chosen } = offer
    const { line, before, behind } = around(document, this.context.windows.focus.cursor)
    const rest = remainder(chosen, before)
    const part = kind === 'all' ? rest : portion(rest, kind, document.keywords)
    const text = chosen.text.slice(0, chosen.text.length - rest.length + part.length)
    const whole = part === rest
    // What it replaces after the cursor goes when that line is complete.
    const after = whole || text.includes('\n') ? chosen.after : 0
    this.asking.cancel()
    if (whole) {
      this.taken = chosen
      this.cancel()
    }
    const snippet = whole && chosen.snippet
    if (!snippet && !text.includes('\n')) {
      return { before: before.slice(0, chosen.start) + text, deleted: [...behind.slice(0, after)].length }
    }
    if (!whole) {
      const lines = text.split('\n')
      const last = lines.at(-1)!
      const next = { start: 0, after: 0, text: last + rest.slice(part.length), command: chosen.command }
      const place = { line: line + lines.length - 1, before: last, behind: behind.slice(after) }
      this.offer = { document, ...place, suggestions: [next], chosen: next }
    }
    const replay: Insertion = [before.length - chosen.start, after, snippet || text, !snippet]
    await this.put(...replay)
    return { replay }
  }

  /** Also what a recorded macro does in place of accepting. */
  async put(...[back, ahead, body, literal]: Insertion): Promise<void> {
    const { document, position } = this.context.windows.here()
    const { line, character } = position
    const replaced = range(line, Math.max(character - back, 0), line, character + ahead)
    await this.insert(document, replaced, body, { literal, insertTextMode: 1 })
  }

  accepted(): void {
    const command = this.taken?.command
    this.taken = undefined
    this.show()
    if (!command) return
    this.context.commands
      .execute(command.command, ...((command.arguments ?? []) as unknown[]))
      .catch((error: unknown) => this.context.messages.error(`After an inline completion: ${messageOf(error)}`))
  }

  async check(): Promise<void> {
    const { windows, providers, settings, editor, messages } = this.context
    const { document } = windows.here()
    const owners = providers.matching('inlineCompletion', document).map(({ name }) => name)
    const how = settings.read(inlineSettings, document).autoTrigger ? 'while typing' : 'on coc#inline#trigger() only'
    if (await editor.request('inline.disabled', document.bufnr)) messages.warn('b:coc_inline_disable is set')
    else if (owners.length === 0) messages.warn('Nothing provides inline completion for this buffer')
    else messages.info(`Inline completion comes from ${owners.join(', ')}, ${how}`)
  }

  private onKeystroke({ typed, update }: Keystroke): void {
    if (this.show()) return
    this.asking.cancel()
    if (typed || update) this.askSoon()
  }

  private askSoon(): void {
    const { windows, settings, providers, log } = this.context
    const { document } = windows
    if (windows.focus.mode !== 'i' || !document?.attached || !providers.has('inlineCompletion', document)) return
    const { autoTrigger, triggerCompletionWait } = settings.read(inlineSettings, document)
    const ask = (token: CancellationToken) =>
      this.trigger({ automatic: true }, token).catch((error: unknown) => log.warn('Inline completion:', error))
    if (autoTrigger) this.asking.schedule(triggerCompletionWait, ask)
  }

  /** The suggestions that agree with what has been typed since they came. */
  private fitting(): Suggestion[] {
    const { offer } = this
    const { document, focus } = this.context.windows
    if (!offer || offer.document !== document) return []
    const { line, before, behind } = around(document, focus.cursor)
    if (line !== offer.line || behind !== offer.behind || !before.startsWith(offer.before)) return []
    return offer.suggestions.filter(suggestion => remainder(suggestion, before))
  }

  /** Shows what is left of the offer. If nothing is, it ends. */
  private show(): boolean {
    const { offer } = this
    const fitting = this.fitting()
    if (!offer || !fitting[0]) {
      if (offer) this.cancel()
      return false
    }
    if (!fitting.includes(offer.chosen)) offer.chosen = fitting[0]
    const { document, chosen } = offer
    const { cursor } = this.context.windows.focus
    const lines = remainder(chosen, around(document, cursor).before).split('\n', MAX_LINES)
    // Such as a closing bracket, which is on screen already.
    const replaced = offer.behind.slice(0, chosen.after)
    if (replaced && lines[0]!.endsWith(replaced)) lines[0] = lines[0]!.slice(0, -replaced.length)
    this.context.editor.notify('inline.show', {
      bufnr: document.bufnr,
      tick: document.tick,
      cursor,
      lines: lines.map(printableWithTabs),
      annotation: fitting.length > 1 ? `(${fitting.indexOf(chosen) + 1}/${fitting.length})` : '',
    })
    return true
  }
}
