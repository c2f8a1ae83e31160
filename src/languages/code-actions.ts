import type { CodeAction, Command, Range, WorkspaceEdit } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import { comparePositions, isEmptyRange } from '../base/position'
import type { Diagnostics } from '../workspace/diagnostics'
import type { Document } from '../workspace/document'
import type { Origin } from './provider-types'
import type { Providers, Registration } from './providers'
import { type Answers, merge, request } from './request'
import { listOf } from './validate'

export interface ProvidedAction {
  value: CodeAction
  /** A script may make an action of its own. */
  from?: Registration<'codeAction'>
  /** It came as a command, which has nothing to resolve. */
  isCommand?: boolean
}

export interface CodeActionFilter {
  /** Kinds; each includes those under it. */
  only?: readonly string[]
  /** Nobody asked for it just now. */
  automatic?: boolean
}

export const isOfKind = (kind: string | undefined, base: string) =>
  !base || kind === base || !!kind?.startsWith(`${base}.`)

/** A range that ends at the start of a line does not reach what starts there. */
function reaches(range: Range, other: Range): boolean {
  const gap = comparePositions(other.start, range.end)
  const isBeyond = gap > 0 || (gap === 0 && range.end.character === 0 && !isEmptyRange(range))
  return !isBeyond && comparePositions(range.start, other.end) <= 0
}

function asAction(item: Command | CodeAction): CodeAction {
  return typeof item.command === 'string' ? { title: item.title, command: item as Command } : (item as CodeAction)
}

/** A provider that names no kinds may offer any. */
function mayOffer({ codeActionKinds: kinds }: Registration<'codeAction'>, wanted: string): boolean {
  return !kinds?.length || kinds.some(kind => isOfKind(kind, wanted) || isOfKind(wanted, kind))
}

const rank = ({ value }: ProvidedAction) =>
  value.disabled ? 3 : value.isPreferred ? 0 : value.diagnostics?.length ? 1 : 2

/** Preferred ones first, then fixes, and disabled ones last. */
export async function getCodeActions(
  { providers, diagnostics }: { providers: Providers; diagnostics: Diagnostics },
  document: Document,
  range: Range,
  filter: CodeActionFilter,
  token: CancellationToken,
): Promise<Answers<ProvidedAction>> {
  const only = filter.only?.length && !filter.only.includes('') ? [...filter.only] : undefined
  const diagnosticsFor = ({ diagnosticCollection }: Origin) =>
    [...diagnostics.collections]
      .filter(({ name }) => name === (diagnosticCollection ?? name))
      .flatMap(collection => collection.get(document.uri))
      .filter(diagnostic => reaches(range, diagnostic.range))
  const among = providers
    .matching('codeAction', document)
    .filter(from => only?.some(kind => mayOffer(from, kind)) ?? true)
  const answers = await request(
    providers,
    'codeAction',
    document,
    async (provider, from) => {
      const context = {
        diagnostics: diagnosticsFor(from.origin),
        triggerKind: filter.automatic ? 2 : 1,
        ...(only && { only }),
      } as const
      const items = await provider.provideCodeActions(document.textDocument, range, context, token)
      return listOf(items, item => typeof item.title === 'string')
        .map(item => ({ value: asAction(item), from, isCommand: typeof item.command === 'string' }))
        .filter(({ value }) => only?.some(kind => isOfKind(value.kind, kind)) ?? true)
    },
    { among },
  )
  return merge(answers, actions => actions.sort((a, b) => rank(a) - rank(b)))
}

const hasChanges = (edit?: WorkspaceEdit) =>
  !!(edit?.documentChanges?.length || Object.keys(edit?.changes ?? {}).length)

/** The action with the edit and the command that its provider adds. */
export async function resolveCodeAction(
  { value, from, isCommand }: ProvidedAction,
  token: CancellationToken,
): Promise<CodeAction> {
  if (isCommand || (hasChanges(value.edit) && value.command)) return value
  try {
    const resolved = await from?.provider.resolveCodeAction?.(value, token)
    // Resolving may not alter what is there, but some servers hold the edit's place with an empty one.
    const edit = hasChanges(value.edit) ? value.edit : (resolved?.edit ?? value.edit)
    return { ...value, edit, command: resolved?.command ?? value.command }
  } catch (error) {
    // Some servers refuse to resolve an action that is complete.
    if (hasChanges(value.edit)) return value
    throw error
  }
}
