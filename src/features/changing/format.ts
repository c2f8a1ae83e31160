import type { FormattingOptions, Position, Range, TextEdit } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import type { Context } from '../../ui/context'
import type { Document, EditOptions } from '../../workspace/document'
import { applySparing } from '../../workspace/edits/bytes'
import type { ProviderResult } from '../../workspace/provider-types'
import { linesOf, subjectOf, untilWritten, wholeOf } from './asking'
import { formatSettings } from './settings'

interface Formatter {
  owner: string
  priority?: number
  format(options: FormattingOptions, token: CancellationToken): ProviderResult<TextEdit[]>
}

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
      const { document, range } = await subjectOf(this.context, mode)
      return (await this.onRequest(document, this.formatterFor(document, range), token)) ? 0 : LEAVE_TO_VIM
    }
    const { document } = windows
    // In Insert mode, Vim asks for a line to be wrapped at 'textwidth'.
    if (!document?.attached || windows.inserting) return LEAVE_TO_VIM
    const lines = linesOf(document, ...(await editor.request('changing.linesToFormat')))
    const formatter = this.formatterFor(document, lines)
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
    const formatters = this.context.providers
      .matching('formatOnType', document)
      .filter(({ triggerCharacters }) => triggerCharacters?.includes(character))
      .map(({ owner, provider }): Formatter => ({
        owner,
        format: (...rest) => provider.provideOnTypeFormattingEdits(document.textDocument, position, character, ...rest),
      }))
    const formatter = this.chosen(document, formatters)
    if (!formatter) return
    await untilWritten(this.context, document, token, token =>
      this.run(document, formatter, token, { version, joinUndo: true }),
    )
  }

  private async onRequest(document: Document, formatter: Formatter | undefined, token: CancellationToken) {
    if (!formatter) {
      this.context.messages.warn('No server or extension can format this; see :CocCommand document.checkBuffer')
      return false
    }
    const outcome = await untilWritten(this.context, document, token, token => this.run(document, formatter, token))
    if (outcome === 'stale') this.context.messages.warn('Not formatted: the text has changed meanwhile')
    return outcome === 'done'
  }

  private async run(document: Document, formatter: Formatter, token: CancellationToken, how?: EditOptions) {
    const options = await this.context.editor.request('changing.formatOptions', document.bufnr)
    const { version } = document
    // The place of a typed character holds only for its own version.
    if (version !== (how?.version ?? version)) return 'stale'
    const edits = await formatter.format(options, token)
    if (!edits || token.isCancellationRequested) return 'nothing'
    if (!Array.isArray(edits)) throw new UserError(`${formatter.owner} answered with something other than edits`)
    return (await applySparing(this.context, document, edits, { ...how, version })) ? 'done' : 'stale'
  }

  /** For a whole document, one that formats only ranges will do. */
  private formatterFor(document: Document, range?: Range): Formatter | undefined {
    const { providers } = this.context
    const { textDocument } = document
    const ofWhole = (range ? [] : providers.matching('format', document)).map((from): Formatter => ({
      ...from,
      format: (...rest) => from.provider.provideDocumentFormattingEdits(textDocument, ...rest),
    }))
    const ofRange = providers.matching('formatRange', document).map((from): Formatter => ({
      ...from,
      format: (...rest) =>
        from.provider.provideDocumentRangeFormattingEdits(textDocument, range ?? wholeOf(document), ...rest),
    }))
    return this.chosen(
      document,
      [...ofWhole, ...ofRange].sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0)),
    )
  }

  private chosen(document: Document, formatters: Formatter[]): Formatter | undefined {
    const { formatterExtension } = this.context.settings.read(formatSettings, document)
    const names = [formatterExtension, `languageserver.${formatterExtension}`]
    return formatters.find(({ owner }) => names.includes(owner)) ?? formatters[0]
  }
}
