// What is drawn for diagnostics: signs, underlines and virtual text.
import { printable } from '../../base/cells'
import type { Text } from '../../base/text'
import type { Sign } from '../../editor/tasks/diagnostics'
import type { Highlight, VirtualText } from '../../editor/tasks/drawing'
import { byLine } from '../../ui/decorator/lines'
import { atLeast, bySeverity, type Finding, format, isDeprecated, isUnused, SEVERITIES, visibleRange } from './findings'
import type { DiagnosticOptions } from './settings'

/** No window is wider than this. */
const MAX_TEXT_LENGTH = 500

/** By the line that each starts on, the most severe first. */
function worstFirst(findings: readonly Finding[], text: Text): [line: number, findings: Finding[]][] {
  return [...byLine(findings.toSorted(bySeverity), ({ range }) => Math.min(range.start.line, text.lines.length - 1))]
}

export function signs(findings: readonly Finding[], text: Text, options: DiagnosticOptions): Sign[] {
  if (!options.enableSign) return []
  return worstFirst(findings.filter(atLeast(options.signLevel)), text).map(([line, [worst]]) => ({
    lnum: line + 1,
    name: `Coc${SEVERITIES[worst!.severity].group}`,
    priority: Math.max(options.signPriority + 4 - worst!.severity, 0),
  }))
}

export function highlights(findings: readonly Finding[], text: Text, options: DiagnosticOptions): Highlight[] {
  return findings
    .toSorted(bySeverity)
    .slice(0, Math.max(options.highlightLimit, 0))
    .flatMap(finding => {
      const range = visibleRange(text, finding.range)
      const mark = (kind: string, rank: number): Highlight => ({
        range,
        group: `Coc${kind}Highlight`,
        priority: options.highlightPriority + rank,
      })
      const tagged = [
        ...(isDeprecated(finding) ? [mark('Deprecated', 1)] : []),
        ...(isUnused(finding) ? [mark('Unused', 2)] : []),
      ]
      // Unused code fades, and is underlined as well only if it is at least a warning.
      if (tagged.length && finding.severity > 2) return tagged
      return [mark(SEVERITIES[finding.severity].group, 1 - finding.severity), ...tagged]
    })
}

export function virtualTexts(findings: readonly Finding[], text: Text, options: DiagnosticOptions): VirtualText[] {
  const { virtualTextAlign: place, virtualTextWinCol: windowColumn } = options
  const chunkOf = (finding: Finding): [string, string] => {
    const lines = finding.message.split(/\r?\n/).filter(line => line.trim())
    const message = lines.slice(0, options.virtualTextLines).join(options.virtualTextLineSeparator)
    const label = options.virtualTextPrefix + format(options.virtualTextFormat, { ...finding, message })
    return [printable(label.slice(0, MAX_TEXT_LENGTH)), `Coc${SEVERITIES[finding.severity].group}VirtualText`]
  }
  return worstFirst(findings.filter(atLeast(options.virtualTextLevel)), text).flatMap(([line, onLine]) => {
    const position = { line, character: text.line(line).length }
    const chunks = onLine.slice(0, Math.max(options.virtualTextLimitInOneLine, 0)).map(chunkOf)
    if (place === 'below') return chunks.map((chunk): VirtualText => ({ position, place, chunks: [chunk] }))
    return chunks.length ? [{ position, place, chunks, ...(windowColumn !== null && { windowColumn }) }] : []
  })
}
