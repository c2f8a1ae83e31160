import type { CodeAction, Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { CancellationToken } from '../../base/events'
import { asNumber, asStrings, isDictionary } from '../../base/json'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { linesOf, subjectOf, untilWritten, wholeOf } from './asking'
import { CodeActions, isOfKind, type Offer } from './code-actions'
import { actionSettings } from './settings'

type Subject = { document: Document; range: Range }

const enabled = (offers: Offer[]) => offers.filter(({ action }) => !action.disabled)

/** The ways in which a user, a script or a save picks code actions. */
export class Choosing {
  private readonly actions: CodeActions
  /** What a script was last given, and may hand back. */
  private listed: Offer[] = []

  constructor(private readonly context: Context) {
    this.actions = new CodeActions(context)
  }

  async fromMenu([mode, only, withDisabled]: unknown[], token: CancellationToken): Promise<boolean> {
    const offers = await this.find(await subjectOf(this.context, mode), only, token)
    return this.offer(withDisabled ? offers : enabled(offers), only, token)
  }

  async forLines([first, last, kind]: unknown[], token: CancellationToken): Promise<boolean> {
    const [start, end] = [asNumber(first), asNumber(last)]
    if (!start || !end) throw new UserError('codeActionRange needs the numbers of its first and last line')
    const { document } = this.context.windows.here()
    const only = asStrings([kind])
    const offers = await this.find({ document, range: linesOf(document, start - 1, end) }, only, token)
    return this.offer(enabled(offers), only, token)
  }

  async list(mode: unknown, only: unknown, token: CancellationToken): Promise<CodeAction[]> {
    this.listed = enabled(await this.find(await subjectOf(this.context, mode), only, token))
    return this.listed.map(({ action, from }) => ({ ...action, providerId: from?.owner }))
  }

  /** Carries out an action that a script got from `list`, or made itself. */
  applyGiven(given: unknown, token: CancellationToken): Promise<boolean> {
    if (!isDictionary(given) || typeof given.title !== 'string') throw new UserError('A code action must have a title')
    const { providerId, ...action } = { ...given, title: given.title, providerId: given.providerId }
    const from = this.context.providers.all('codeAction').find(({ owner }) => owner === providerId)
    const original = this.listed.find(offer => offer.from?.owner === providerId && offer.action.title === action.title)
    return this.actions.apply({ from, ...original, action }, token)
  }

  async quickfix(token: CancellationToken): Promise<boolean> {
    const [first] = enabled(await this.find(await subjectOf(this.context, 'currline'), ['quickfix'], token))
    if (!first) throw new UserError('There is no quick fix for this line')
    return this.actions.apply(first, token)
  }

  /** The first action of a kind for the whole of the current document. */
  source(kind: string, missing: string, outer: CancellationToken): Promise<boolean> {
    const { document } = this.context.windows.here()
    return untilWritten(this.context, document, outer, async token => {
      const [first] = enabled(await this.find({ document, range: wholeOf(document) }, [kind], token))
      if (!first && !token.isCancellationRequested) this.context.messages.warn(missing)
      return first ? this.actions.apply(first, token) : false
    })
  }

  /** For each kind, each provider's first action. Each is asked for after the one before has changed the text. */
  async beforeSave(document: Document, kinds: SaveKinds, save: number, token: CancellationToken): Promise<void> {
    for (const kind of kinds.wanted) {
      const served = new Set<Offer['from']>()
      const isDue = ({ action, from }: Offer) =>
        !served.has(from) && !kinds.barred.some(barred => barred.length > kind.length && isOfKind(action, barred))
      for (let more = true; more && !token.isCancellationRequested;) {
        const found = await this.actions.find(document, wholeOf(document), { only: [kind], automatic: true }, token)
        const due = enabled(found).filter(isDue)
        if (due[0]) await this.actions.apply(due[0], token, save)
        served.add(due[0]?.from)
        more = due.some(isDue)
      }
    }
  }

  /** `only` is a list of kinds, or a title. */
  private async find({ document, range }: Subject, only: unknown, token: CancellationToken): Promise<Offer[]> {
    const offers = await this.actions.find(document, range, { only: asStrings(only) }, token)
    if (!only || typeof only !== 'string') return offers
    return offers.filter(({ action }) => action.title === only || action.command?.title === only)
  }

  private async offer(offers: Offer[], only: unknown, token: CancellationToken): Promise<boolean> {
    const { messages, settings } = this.context
    if (token.isCancellationRequested) return false
    if (!offers.length) messages.warn('There is no code action here')
    const isNamed = typeof only === 'string' ? only !== '' : asStrings(only).join() === 'quickfix'
    const isObvious = isNamed && offers.length === 1 && settings.read(actionSettings).autoApplySingleQuickfix
    const chosen = isObvious || !offers.length ? offers[0] : offers[(await this.ask(offers)) ?? -1]
    return chosen ? this.actions.apply(chosen, CancellationToken.None) : false
  }

  private async ask(offers: Offer[]): Promise<number | undefined> {
    const { dialogs, editor, settings } = this.context
    const items = offers.map(({ action }) => ({ text: action.title, disabled: action.disabled }))
    if (settings.read(actionSettings).floatActions) return dialogs.menu(items, { title: 'Code actions' })
    const lines = items.map(({ text }, index) => `${index + 1}. ${text}`)
    return Number(await editor.request('core.call', 'inputlist', [['Code actions', ...lines]])) - 1
  }
}

export interface SaveKinds {
  wanted: string[]
  barred: string[]
}
