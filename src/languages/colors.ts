import type { Color, ColorInformation, ColorPresentation } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../base/events'
import type { Document } from '../workspace/document'
import type { Providers, Registration } from './providers'
import { type Answers, type Provided, providedBy, request } from './request'
import { listOf, withRanges } from './validate'

export type ProvidedColor = Provided<'documentColor', ColorInformation>

const hasColor = ({ color }: ColorInformation) =>
  [color?.red, color?.green, color?.blue, color?.alpha].every(Number.isFinite)

export async function colorsFrom(
  from: Registration<'documentColor'>,
  document: Document,
  token: CancellationToken,
): Promise<ProvidedColor[]> {
  return providedBy(
    from,
    withRanges(await from.provider.provideDocumentColors(document.textDocument, token)).filter(hasColor),
  )
}

export function getColors(
  providers: Providers,
  document: Document,
  token: CancellationToken,
): Promise<Answers<ProvidedColor>> {
  return request(providers, 'documentColor', document, (_, from) => colorsFrom(from, document, token))
}

/** The ways to write `color` in the place of one that was found. */
export async function getColorPresentations(
  { value: { range }, from }: ProvidedColor,
  document: Document,
  color: Color,
  token: CancellationToken,
): Promise<ColorPresentation[]> {
  const presentations = await from.provider.provideColorPresentations(
    color,
    { document: document.textDocument, range },
    token,
  )
  return listOf(presentations, ({ label }) => typeof label === 'string')
}
