import type { CodeAction, Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { asNumber, asStrings, isDictionary } from '../../base/json'
import {
  type CodeActionFilter,
  getCodeActions,
  isOfKind,
  type ProvidedAction,
  resolveCodeAction,
} from '../../languages/code-actions'
import { executeProvided } from '../../languages/commands'
import { valuesUnlessFailed } from '../../languages/request'
import type { Context } from '../../ui/context'
import { rangeForMode } from '../../ui/selection'
import type { Document } from '../../workspace/document'
import type { Versions } from '../../workspace/edits/options'
import { untilSaved } from '../../workspace/until-saved'
import { actionSettings } from './settings'

/** A code action, with the versions of the texts that it was offered for. */
type Offer = ProvidedAction & { versions?: Versions }
type Subject = { document: Document; range: Range }

/** A minified line may have thousands of problems, and each costs a request. */
const MAX_PROBLEMS_ASKED = 5

const enabled = (offers: Offer[]) => offers.filter(({ value }) => !value.disabled)

/** The ways in which a user, a script or a save picks code actions. */
export class CodeActions {
  /** What a script was last given, and may hand back. */
  private listed: Offer[] = []

  constructor(private readonly context: Context) {}

  async find(document: Document, range: Range, filter: CodeActionFilter, token: CancellationToken): Promise<Offer[]> {
    const versions = this.context.edits.versions()
    const answers = await getCodeActions(this.context, document, range, filter, token)
    return (filter.automatic ? answers.values : valuesUnlessFailed(answers)).map(action => ({ ...action, versions }))
  }

  /** Resolves an action, applies its edit, then runs its command. False if it was given up or declined. */
  async apply(offer: Offer, token: CancellationToken, save?: number): Promise<boolean> {
    const { commands, edits } = this.context
    const {
      value: { title, disabled },
      from,
      versions,
    } = offer
    if (disabled) throw new UserError(`"${title}" is not possible: ${disabled.reason}`)
    const { edit, command } = await resolveCodeAction(offer, token)
    if (token.isCancellationRequested) return false
    if (edit && !(await edits.perform(edit, { versions, save }))) return false
    if (command) await executeProvided(commands, command, from?.origin)
    return true
  }

  async fromMenu([mode, only, withDisabled]: unknown[], token: CancellationToken): Promise<boolean> {
    const offers = await this.matching(await rangeForMode(this.context, mode), only, token)
    return this.offer(withDisabled ? offers : enabled(offers), only, token)
  }

  async forLines([first, last, kind]: unknown[], token: CancellationToken): Promise<boolean> {
    const [start, end] = [asNumber(first), asNumber(last)]
    if (!start || !end) throw new UserError('codeActionRange needs the numbers of its first and last line')
    const { document } = this.context.windows.here()
    const only = asStrings([kind])
    const offers = await this.matching(
      { document, range: document.textDocument.linesRange(start - 1, end) },
      only,
      token,
    )
    return this.offer(enabled(offers), only, token)
  }

  async list(mode: unknown, only: unknown, token: CancellationToken): Promise<CodeAction[]> {
    // No operator leads here, so to the plugins that call this, "line" is the cursor's.
    const subject = await rangeForMode(this.context, mode === 'line' ? 'currline' : mode)
    this.listed = enabled(await this.matching(subject, only, token))
    return this.listed.map(({ value, from }) => ({ ...value, providerId: from?.name }))
  }

  /** Carries out an action that a script got from `list`, or made itself. */
  applyGiven(given: unknown, token: CancellationToken): Promise<boolean> {
    if (!isDictionary(given) || typeof given.title !== 'string') throw new UserError('A code action must have a title')
    const { providerId, ...action } = { ...given, title: given.title, providerId: given.providerId }
    const from = this.context.providers.all('codeAction').find(({ name }) => name === providerId)
    const original = this.listed.find(offer => offer.from?.name === providerId && offer.value.title === action.title)
    return this.apply({ from, ...original, value: action }, token)
  }

  async quickfix(token: CancellationToken): Promise<boolean> {
    const { document, range: line } = await rangeForMode(this.context, 'currline')
    // A server that maps ranges into generated code, as Svelte's does, may find a fix only for the problem's own range.
    const problems = [...this.context.diagnostics.collections]
      .flatMap(collection => collection.get(document.uri))
      .filter(({ range }) => range.start.line === line.start.line)
    for (const range of [line, ...problems.slice(0, MAX_PROBLEMS_ASKED).map(({ range }) => range)]) {
      const [first] = enabled(await this.matching({ document, range }, ['quickfix'], token))
      if (first) return this.apply(first, token)
    }
    throw new UserError('There is no quick fix for this line')
  }

  /** The first action that organises the current document's imports. A second would undo its order. */
  organizeImports(token: CancellationToken): Promise<boolean> {
    return this.source('source.organizeImports', 'Nothing offers to organise the imports', token, 1)
  }

  fixAll(token: CancellationToken): Promise<boolean> {
    return this.source('source.fixAll', 'Nothing offers to fix all problems', token, Infinity)
  }

  async beforeSave(document: Document, kinds: SaveKinds, save: number, token: CancellationToken): Promise<void> {
    for (const kind of kinds.wanted) {
      const isAllowed = ({ value }: Offer) =>
        !kinds.barred.some(barred => barred.length > kind.length && isOfKind(value.kind, barred))
      const offers = this.firstOfEach(document, { only: [kind], automatic: true }, token, isAllowed)
      for await (const offer of offers) await this.apply(offer, token, save)
    }
  }

  private source(kind: string, missing: string, outer: CancellationToken, maxProviders: number): Promise<boolean> {
    const { document } = this.context.windows.here()
    return untilSaved(this.context.documents, document, outer, async token => {
      const applied: boolean[] = []
      for await (const offer of this.firstOfEach(document, { only: [kind] }, token)) {
        applied.push(await this.apply(offer, token))
        if (applied.length === maxProviders) break
      }
      if (!applied.length && !token.isCancellationRequested) this.context.messages.warn(missing)
      return applied.includes(true)
    })
  }

  /** Each provider's first action for a whole document. Each is asked for after the one before has changed the text. */
  private async *firstOfEach(
    document: Document,
    filter: CodeActionFilter,
    token: CancellationToken,
    isAllowed = (_: Offer) => true,
  ): AsyncGenerator<Offer> {
    const served = new Set<Offer['from']>()
    const isDue = (offer: Offer) => !served.has(offer.from) && isAllowed(offer)
    while (!token.isCancellationRequested) {
      const due = enabled(await this.find(document, document.textDocument.linesRange(), filter, token)).filter(isDue)
      if (!due[0]) return
      yield due[0]
      served.add(due[0].from)
      if (!due.some(isDue)) return
    }
  }

  /** `only` is a list of kinds, or a title. */
  private async matching({ document, range }: Subject, only: unknown, token: CancellationToken): Promise<Offer[]> {
    const offers = await this.find(document, range, { only: asStrings(only) }, token)
    if (!only || typeof only !== 'string') return offers
    return offers.filter(({ value }) => value.title === only || value.command?.title === only)
  }

  private async offer(offers: Offer[], only: unknown, token: CancellationToken): Promise<boolean> {
    const { messages, settings } = this.context
    if (token.isCancellationRequested) return false
    if (!offers.length) messages.warn('There is no code action here')
    const isNamed = typeof only === 'string' ? only !== '' : asStrings(only).join() === 'quickfix'
    const isObvious = isNamed && offers.length === 1 && settings.read(actionSettings).autoApplySingleQuickfix
    const chosen = isObvious || !offers.length ? offers[0] : offers[(await this.ask(offers)) ?? -1]
    return chosen ? this.apply(chosen, CancellationToken.None) : false
  }

  private async ask(offers: Offer[]): Promise<number | undefined> {
    const { dialogs, editor, settings } = this.context
    const items = offers.map(({ value }) => ({ text: value.title, disabled: value.disabled }))
    if (settings.read(actionSettings).floatActions) return dialogs.menu(items, { title: 'Code actions' })
    const lines = items.map(({ text }, index) => `${index + 1}. ${text}`)
    return Number(await editor.request('core.call', 'inputlist', [['Code actions', ...lines]])) - 1
  }
}

export interface SaveKinds {
  wanted: string[]
  barred: string[]
}
