import { type InlayHint, InlayHintKind } from 'vscode-languageserver-protocol'
import { type Cells, printable } from '../../base/cells'
import { comparePositions } from '../../base/position'
import type { VirtualText } from '../../editor/tasks/drawing'
import { hintText, inlayHintsFrom, type ProvidedHint } from '../../languages/inlay-hints'
import type { Context } from '../../ui/context'
import { Decorator } from '../../ui/decorator/decorator'
import { isEnabled } from '../../ui/decorator/enable'
import { byLine, holds } from '../../ui/decorator/lines'
import type { ValuesOf } from '../../workspace/settings/declare'
import { inlayHintSettings } from './settings'

type Options = ValuesOf<typeof inlayHintSettings>

const GROUPS = { [InlayHintKind.Type]: 'CocInlayHintType', [InlayHintKind.Parameter]: 'CocInlayHintParameter' }

const labelOf = (hint: InlayHint) => printable(hintText(hint))

/** Two providers may give the same hint, as coc-java's two do. One that repeats its own, as in `&*&*`, means it. */
function withoutDuplicates(hints: readonly ProvidedHint[]): InlayHint[] {
  const firstToGive = new Map<string, object>()
  return hints.flatMap(({ value, from }) => {
    const key = `${value.position.line}:${value.position.character}:${labelOf(value).trim()}`
    if (!firstToGive.has(key)) firstToGive.set(key, from)
    return firstToGive.get(key) === from ? value : []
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

export function inlayHintDecorator(context: Context): Decorator<'inlayHint', ProvidedHint> {
  const { settings, cells } = context
  return new Decorator(context, {
    name: 'inlayHint',
    kinds: ['inlayHint'],
    state(document) {
      const options = settings.read(inlayHintSettings, document)
      return isEnabled(options, document) ? (options.display ? 'shown' : 'hidden') : 'off'
    },
    followsTyping: document => settings.read(inlayHintSettings, document).refreshOnInsertMode,
    refreshes: provider => provider.onDidChangeInlayHints,
    source: (from, document, token) => async lines => {
      const hints = await inlayHintsFrom(from, document, document.textDocument.linesRange(...lines), token)
      return hints.filter(({ value }) => holds(lines, value.position.line))
    },
    paint(hints, document) {
      const options = settings.read(inlayHintSettings, document)
      const wanted = withoutDuplicates(hints)
        .filter(hint => options.enableParameter || hint.kind !== InlayHintKind.Parameter)
        .sort((a, b) => comparePositions(a.position, b.position))
      const lines = byLine(wanted, hint => hint.position.line)
      return { texts: [...lines.values()].flatMap(line => lineOfHints(line, options, cells)) }
    },
  })
}
