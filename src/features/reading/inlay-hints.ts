import { type InlayHint, InlayHintKind } from 'vscode-languageserver-protocol'
import { type Cells, printable } from '../../base/cells'
import type { CancellationToken } from '../../base/events'
import { comparePositions } from '../../base/position'
import type { VirtualText } from '../../editor/tasks/drawing'
import type { Context } from '../../ui/context'
import { isPosition } from '../../ui/locations/parse'
import type { Document } from '../../workspace/document'
import type { ProviderTypes } from '../../workspace/provider-types'
import type { ValuesOf } from '../../workspace/settings/declare'
import { listOf } from './asking'
import { Decorator } from './decorator/decorator'
import { byLine, holds, type Lines, rangeOf } from './decorator/lines'
import { inlayHintSettings, isOn } from './settings'

type Options = ValuesOf<typeof inlayHintSettings>
type Offered = InlayHint & { provider: object }

const GROUPS = { [InlayHintKind.Type]: 'CocInlayHintType', [InlayHintKind.Parameter]: 'CocInlayHintParameter' }

function labelOf({ label }: InlayHint): string {
  return printable(typeof label === 'string' ? label : label.map(part => part.value).join(''))
}

export async function hintsOf(
  provider: ProviderTypes['inlayHint'],
  document: Document,
  lines: Lines,
  token: CancellationToken,
): Promise<InlayHint[]> {
  return listOf(
    await provider.provideInlayHints(document.textDocument, rangeOf(lines, document), token),
    hint => isPosition(hint.position) && holds(lines, hint.position.line) && labelOf(hint),
  )
}

/** Two providers may give the same hint, as coc-java's two do. One that repeats its own, as in `&*&*`, means it. */
function withoutEchoes(hints: readonly Offered[]): Offered[] {
  const firstToGive = new Map<string, object>()
  return hints.filter(hint => {
    const key = `${hint.position.line}:${hint.position.character}:${labelOf(hint).trim()}`
    if (!firstToGive.has(key)) firstToGive.set(key, hint.provider)
    return firstToGive.get(key) === hint.provider
  })
}

/** The hints of one line, in order. Those at one place become one text, as editors would not keep their order. */
function lineOfHints(hints: InlayHint[], { position: where, maximumLength }: Options, cells: Cells): VirtualText[] {
  const texts: VirtualText[] = []
  let room = maximumLength || Infinity
  for (const hint of hints) {
    const whole = labelOf(hint)
    const label = cells.fit(whole, room)
    room = label === whole ? room - cells.width(label) : 0
    if (!label) continue
    const group = (hint.kind && GROUPS[hint.kind]) || 'CocInlayHint'
    const { position, paddingLeft, paddingRight } = hint
    const last = texts.at(-1)
    if (where === 'eol') {
      if (last) last.chunks.push([` ${label.trim()}`, group])
      else texts.push({ position, place: 'after', chunks: [[label.trim(), group]] })
      continue
    }
    const text = `${paddingLeft ? ' ' : ''}${label}${paddingRight ? ' ' : ''}`
    if (last && comparePositions(last.position, position) === 0) last.chunks.push([text, group])
    else texts.push({ position, place: 'inline', chunks: [[text, group]] })
  }
  return texts
}

export function inlayHints(context: Context): Decorator<'inlayHint', Offered> {
  const { settings, cells } = context
  return new Decorator(context, {
    name: 'inlayHint',
    kinds: ['inlayHint'],
    state(document) {
      const options = settings.read(inlayHintSettings, document)
      return isOn(options, document) ? (options.display ? 'shown' : 'hidden') : 'off'
    },
    followsTyping: document => settings.read(inlayHintSettings, document).refreshOnInsertMode,
    refreshes: provider => provider.onDidChangeInlayHints,
    source:
      ({ provider }, document, token) =>
      async lines =>
        (await hintsOf(provider, document, lines, token)).map(hint => ({ ...hint, provider })),
    paint(hints, document) {
      const options = settings.read(inlayHintSettings, document)
      const wanted = withoutEchoes(hints)
        .filter(hint => options.enableParameter || hint.kind !== InlayHintKind.Parameter)
        .sort((a, b) => comparePositions(a.position, b.position))
      const lines = byLine(wanted, hint => hint.position.line)
      return { texts: [...lines.values()].flatMap(line => lineOfHints(line, options, cells)) }
    },
  })
}
