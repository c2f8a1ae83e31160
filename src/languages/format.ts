// Of a document's formatters, only one is asked.
import type { FormattingOptions, Position, Range, TextEdit } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { ProviderKind, ProviderResult, ProviderTypes } from './provider-types'
import type { Providers, Registration } from './providers'
import { type Answers, request } from './request'

export interface Formatter {
  name: string
  priority: number
  /** The one value, if there is any, is the list of edits. */
  format(options: FormattingOptions, token: CancellationToken): Promise<Answers<TextEdit[]>>
}

function formatters<K extends ProviderKind>(
  providers: Providers,
  kind: K,
  document: Document,
  ask: (provider: ProviderTypes[K], options: FormattingOptions, token: CancellationToken) => ProviderResult<TextEdit[]>,
  isWanted: (from: Registration<K>) => unknown = () => true,
): Formatter[] {
  const editsOf = async (...args: Parameters<typeof ask>) => {
    const edits = await ask(...args)
    if (edits && !Array.isArray(edits)) throw new Error('It answered with something other than edits')
    return edits ? [edits] : []
  }
  return providers
    .matching(kind, document)
    .filter(isWanted)
    .map(from => ({
      name: from.name,
      priority: from.priority ?? 0,
      format: (...rest) =>
        request(providers, kind, document, provider => editsOf(provider, ...rest), { among: [from] }),
    }))
}

/** A provider that cannot format several ranges at once is given the one range that spans them. They must be in order. */
export function rangeFormatters(providers: Providers, document: Document, ranges: Range[]): Formatter[] {
  const span = { start: ranges[0]!.start, end: ranges.at(-1)!.end }
  return formatters(providers, 'formatRange', document, (provider, ...rest) =>
    ranges.length > 1 && provider.provideDocumentRangesFormattingEdits
      ? provider.provideDocumentRangesFormattingEdits(document.textDocument, ranges, ...rest)
      : provider.provideDocumentRangeFormattingEdits(document.textDocument, span, ...rest),
  )
}

/** The best first. For a whole document, one that formats only ranges will do. */
export function documentFormatters(providers: Providers, document: Document): Formatter[] {
  const { textDocument } = document
  return [
    ...formatters(providers, 'format', document, (provider, ...rest) =>
      provider.provideDocumentFormattingEdits(textDocument, ...rest),
    ),
    ...formatters(providers, 'formatRange', document, (provider, ...rest) =>
      provider.provideDocumentRangeFormattingEdits(textDocument, textDocument.linesRange(), ...rest),
    ),
  ].sort((a, b) => b.priority - a.priority)
}

/** Those that want to know that `character` was typed before `position`. */
export function onTypeFormatters(
  providers: Providers,
  document: Document,
  position: Position,
  character: string,
): Formatter[] {
  return formatters(
    providers,
    'formatOnType',
    document,
    (provider, ...rest) => provider.provideOnTypeFormattingEdits(document.textDocument, position, character, ...rest),
    from => from.triggerCharacters?.includes(character),
  )
}
