import type { CodeAction, CodeActionContext, Command, Diagnostic, Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { isDictionary } from '../../base/json'
import { comparePositions, isEmptyRange } from '../../base/position'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { Versions } from '../../workspace/edits/options'
import { runOffered } from '../../workspace/offered'
import type { Registration } from '../../workspace/providers'

/** A code action, with who offered it and for which text. */
export interface Offer {
  action: CodeAction
  from?: Registration<'codeAction'>
  versions?: Versions
  /** It came as a command, which has nothing to resolve. */
  bare?: boolean
}

export interface Query {
  /** Kinds; each includes those under it. */
  only?: readonly string[]
  /** Nobody asked for it just now. */
  automatic?: boolean
}

export const isOfKind = ({ kind }: CodeAction, base: string) => !base || kind === base || !!kind?.startsWith(`${base}.`)

/** A range that ends at the start of a line does not reach what starts there. */
function reaches(range: Range, other: Range): boolean {
  const gap = comparePositions(other.start, range.end)
  const isBeyond = gap > 0 || (gap === 0 && range.end.character === 0 && !isEmptyRange(range))
  return !isBeyond && comparePositions(range.start, other.end) <= 0
}

function asAction(item: Command | CodeAction): CodeAction {
  return typeof item.command === 'string' ? { title: item.title, command: item as Command } : (item as CodeAction)
}

const rank = ({ action }: Offer) => (action.disabled ? 3 : action.isPreferred ? 0 : action.diagnostics?.length ? 1 : 2)

/** Finds code actions, and carries them out. */
export class CodeActions {
  constructor(private readonly context: Context) {}

  /** Those of every provider: preferred ones first, then fixes, and disabled ones last. */
  async find(document: Document, range: Range, query: Query, token: CancellationToken): Promise<Offer[]> {
    const { providers, edits } = this.context
    const only = query.only?.length && !query.only.includes('') ? [...query.only] : undefined
    const circumstancesFor = (owner: string): CodeActionContext => ({
      diagnostics: this.diagnosticsFor(owner, document).filter(diagnostic => reaches(range, diagnostic.range)),
      triggerKind: query.automatic ? 2 : 1,
      ...(only && { only }),
    })
    const versions = edits.versions()
    const answers = await providers.ask('codeAction', document, (provider, { owner }) =>
      provider.provideCodeActions(document.textDocument, range, circumstancesFor(owner), token),
    )
    return answers
      .flatMap(({ from, value }) =>
        (Array.isArray(value) ? value : [])
          .filter(item => isDictionary(item) && typeof item.title === 'string')
          .map(item => ({ action: asAction(item), from, versions, bare: typeof item.command === 'string' })),
      )
      .filter(({ action }) => only?.some(kind => isOfKind(action, kind)) ?? true)
      .sort((a, b) => rank(a) - rank(b))
  }

  /** Resolves an action, applies its edit, then runs its command. False if it was given up or declined. */
  async apply({ action, from, versions, bare }: Offer, token: CancellationToken, save?: number): Promise<boolean> {
    const { edits } = this.context
    if (action.disabled) throw new UserError(`"${action.title}" is not possible: ${action.disabled.reason}`)
    const resolved = action.edit || bare ? undefined : await from?.provider.resolveCodeAction?.(action, token)
    const { edit, command } = { ...action, ...resolved }
    if (token.isCancellationRequested) return false
    if (edit && !(await edits.perform(edit, { versions, save }))) return false
    if (command) await runOffered(this.context, command, from?.owner)
    return true
  }

  /** A configured server gets only its own, as it may fail on another's. An extension may mend anyone's. */
  private diagnosticsFor(owner: string, { uri }: Document): Diagnostic[] {
    const isFor = ({ name }: { name: string }) =>
      !owner.startsWith('languageserver.') || owner === `languageserver.${name}`
    return [...this.context.diagnostics.collections].filter(isFor).flatMap(collection => collection.get(uri))
  }
}
