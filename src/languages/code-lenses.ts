import type { CodeLens, Command } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { Providers, Registration } from './providers'
import { type Answers, type Provided, providedBy, request } from './request'
import { withRanges } from './validate'

export type ProvidedLens = Provided<'codeLens', CodeLens>
export type ResolvedLens = Provided<'codeLens', CodeLens & { command: Command }>

export async function codeLensesFrom(
  from: Registration<'codeLens'>,
  document: Document,
  token: CancellationToken,
): Promise<ProvidedLens[]> {
  return providedBy(from, withRanges(await from.provider.provideCodeLenses(document.textDocument, token)))
}

export function getCodeLenses(
  providers: Providers,
  document: Document,
  token: CancellationToken,
): Promise<Answers<ProvidedLens>> {
  return request(providers, 'codeLens', document, (_, from) => codeLensesFrom(from, document, token))
}

/** Leaves out those that cannot be resolved. */
export async function resolveCodeLenses(lenses: ProvidedLens[], token: CancellationToken): Promise<ResolvedLens[]> {
  const results = await Promise.allSettled(
    lenses.map(async ({ value, from }) => {
      const command = value.command ?? (await from.provider.resolveCodeLens?.(value, token))?.command
      return typeof command?.title === 'string' ? [{ value: { ...value, command }, from }] : []
    }),
  )
  return results.flatMap(result => (result.status === 'fulfilled' ? result.value : []))
}
