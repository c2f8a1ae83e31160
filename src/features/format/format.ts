import type { Position, Range } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../../base/events'
import { documentFormatters, type Formatter, onTypeFormatters, rangeFormatters } from '../../languages/format'
import { valuesUnlessFailed } from '../../languages/request'
import type { Context } from '../../ui/context'
import { rangesForMode } from '../../ui/selection'
import type { Document, EditOptions } from '../../workspace/document'
import { applyKeepingBytes } from '../../workspace/edits/bytes'
import { untilSaved } from '../../workspace/until-saved'
import { chooseFormatter } from './choice'

interface Typed {
  character: string
  position: Position
  version: number
}

/** What 'formatexpr' gives to have Vim format the lines itself. */
const LEAVE_TO_VIM = -1

/** Formats a document, a range of it, or what was just typed. */
export class Formatting {
  constructor(private readonly context: Context) {}

  /** The action `format`. False if nothing came of it. */
  async current(token: CancellationToken): Promise<boolean> {
    const { document } = this.context.windows.here()
    return this.onRequest(document, this.formatterFor(document), token)
  }

  /** The action `formatSelected`. Without a mode it is 'formatexpr', and its result is for Vim. */
  async selected(mode: unknown, token: CancellationToken): Promise<number> {
    const { editor, windows } = this.context
    if (mode) {
      const { document } = windows.here()
      const ranges = await rangesForMode(this.context, mode)
      return ranges.length && (await this.onRequest(document, this.formatterFor(document, ranges), token))
        ? 0
        : LEAVE_TO_VIM
    }
    const { document } = windows
    // In Insert mode, Vim asks for a line to be wrapped at 'textwidth'.
    if (!document?.attached || windows.inserting) return LEAVE_TO_VIM
    const lines = document.textDocument.linesRange(...(await editor.request('format.lines')))
    const formatter = this.formatterFor(document, [lines])
    if (!formatter) return LEAVE_TO_VIM
    await this.onRequest(document, formatter, token)
    return 0
  }

  async beforeSave(document: Document, save: number, token: CancellationToken): Promise<void> {
    const formatter = this.formatterFor(document)
    if (formatter) await this.run(document, formatter, token, { save })
  }

  /** `character` was typed before `position`, which made `version`. */
  async typed(document: Document, { character, position, version }: Typed, token: CancellationToken): Promise<void> {
    const formatter = this.chosen(document, onTypeFormatters(this.context.providers, document, position, character))
    if (!formatter) return
    await untilSaved(this.context.documents, document, token, token =>
      this.run(document, formatter, token, { version, joinUndo: true }),
    )
  }

  private async onRequest(document: Document, formatter: Formatter | undefined, token: CancellationToken) {
    if (!formatter) {
      this.context.messages.warn('No server or extension can format this; see :CocCommand document.checkBuffer')
      return false
    }
    const outcome = await untilSaved(this.context.documents, document, token, token =>
      this.run(document, formatter, token),
    )
    if (outcome === 'stale') this.context.messages.warn('Not formatted: the text has changed meanwhile')
    return outcome === 'done'
  }

  private async run(document: Document, formatter: Formatter, token: CancellationToken, how?: EditOptions) {
    const options = await this.context.editor.request('format.options', document.bufnr)
    const { version } = document
    // The place of a typed character holds only for its own version.
    if (version !== (how?.version ?? version)) return 'stale'
    const [edits] = valuesUnlessFailed(await formatter.format(options, token))
    if (!edits || token.isCancellationRequested) return 'nothing'
    return (await applyKeepingBytes(this.context, document, edits, { ...how, version })) ? 'done' : 'stale'
  }

  /** Without ranges, for the whole document. */
  private formatterFor(document: Document, ranges?: Range[]): Formatter | undefined {
    const { providers } = this.context
    return this.chosen(
      document,
      ranges ? rangeFormatters(providers, document, ranges) : documentFormatters(providers, document),
    )
  }

  private chosen(document: Document, formatters: Formatter[]): Formatter | undefined {
    return chooseFormatter(this.context.settings, document, formatters)
  }
}
