// Diagnostics as the user meets them: filtered, in order, and in words.
import type {
  Diagnostic,
  DiagnosticRelatedInformation,
  DiagnosticSeverity,
  Position,
  Range,
} from 'vscode-languageserver-protocol'
import { comparePositions, range } from '../../base/position'
import type { Text } from '../../base/text'
import type { Workspace } from '../../workspace/workspace'
import { type DiagnosticOptions, diagnosticSettings, type Level } from './settings'

/** What each severity is called: in lists, in highlight groups and signs, and in settings and counts. */
export const SEVERITIES = {
  1: { title: 'Error', group: 'Error', level: 'error' },
  2: { title: 'Warning', group: 'Warning', level: 'warning' },
  3: { title: 'Information', group: 'Info', level: 'information' },
  4: { title: 'Hint', group: 'Hint', level: 'hint' },
} as const

const RANKS: Record<Level, number> = { error: 1, warning: 2, information: 3, hint: 4 }

export interface Finding extends Diagnostic {
  message: string
  severity: DiagnosticSeverity
  source: string
  /** The name of the collection that it is in. */
  collection: string
}

const hasTag = ({ tags }: Diagnostic, tag: 1 | 2) => Array.isArray(tags) && tags.includes(tag)
export const isUnused = (diagnostic: Diagnostic) => hasTag(diagnostic, 1)
export const isDeprecated = (diagnostic: Diagnostic) => hasTag(diagnostic, 2)

/** Without the entries that a sloppy server left incomplete. */
export function relatedTo({ relatedInformation }: Finding): DiagnosticRelatedInformation[] {
  const given = Array.isArray(relatedInformation) ? relatedInformation : []
  return given.filter(related => typeof related?.location?.uri === 'string' && related.location.range?.start)
}

export const bySeverity = (a: Finding, b: Finding) => a.severity - b.severity

export function atLeast(level: Level | null): (finding: Finding) => boolean {
  return ({ severity }) => severity <= RANKS[level ?? 'hint']
}

export function optionsFor(
  { documents, settings }: Pick<Workspace, 'documents' | 'settings'>,
  uri: string,
): DiagnosticOptions {
  return settings.read(diagnosticSettings, documents.get(uri) ?? { uri })
}

/** Those of a file that the settings keep, from its top down. */
export function findingsOf(
  workspace: Pick<Workspace, 'diagnostics' | 'documents' | 'settings'>,
  uri: string,
): Finding[] {
  const { level, showUnused, showDeprecated } = optionsFor(workspace, uri)
  return [...workspace.diagnostics.collections]
    .flatMap(collection =>
      collection.get(uri).map((diagnostic): Finding => ({
        ...diagnostic,
        message: String(diagnostic.message),
        severity: diagnostic.severity && SEVERITIES[diagnostic.severity] ? diagnostic.severity : 1,
        source: String(diagnostic.source || collection.name),
        collection: collection.name,
      })),
    )
    .filter(atLeast(level))
    .filter(finding => (showUnused || !isUnused(finding)) && (showDeprecated || !isDeprecated(finding)))
    .sort((a, b) => comparePositions(a.range.start, b.range.start) || bySeverity(a, b))
}

export function format(template: string, { message, source, code, severity }: Finding): string {
  const parts: Record<string, string> = {
    message,
    source,
    code: code == null || code === '' ? '' : ` ${code}`,
    severity: SEVERITIES[severity].title[0]!,
  }
  return template.replace(/%(message|source|code|severity)/g, (_, name: string) => parts[name]!)
}

/** A character with its combining marks, as the cursor steps over them. */
const FIRST_CHARACTER = /^[^]\p{M}*/u
const LAST_CHARACTER = /\P{M}\p{M}*$/u
const MAX_CHARACTER_LENGTH = 32

/** Servers point between characters and past the end of a line. This is the nearest text that a cursor can be on. */
export function visibleRange(text: Text, { start, end }: Range): Range {
  const line = Math.min(start.line, text.lines.length - 1)
  const content = text.line(line)
  if (line < start.line || start.character >= content.length) {
    const last = LAST_CHARACTER.exec(content.slice(-MAX_CHARACTER_LENGTH))?.[0] ?? ''
    const onLast = range(line, content.length - last.length, line, content.length)
    return line === start.line && end.line > line ? { start: onLast.start, end } : onLast
  }
  if (comparePositions(start, end) < 0) return { start, end }
  const first = FIRST_CHARACTER.exec(content.slice(start.character, start.character + MAX_CHARACTER_LENGTH))![0]
  return range(line, start.character, line, start.character + first.length)
}

/** Those under the cursor, the most severe first; failing that, those of its line if `wholeLine` is set. */
export function findingsAt(findings: readonly Finding[], text: Text, cursor: Position, wholeLine: boolean): Finding[] {
  const lastLine = text.lines.length - 1
  const onLine = findings.filter(
    ({ range: { start, end } }) =>
      Math.min(start.line, lastLine) === cursor.line ||
      (start.line < cursor.line && comparePositions({ line: cursor.line, character: 0 }, end) < 0),
  )
  const under = onLine.filter(finding => {
    // The end of the file is no place that a cursor can reach, so all of the last line stands for it.
    if (finding.range.start.line > lastLine) return true
    const { start, end } = visibleRange(text, finding.range)
    const fromStart = comparePositions(cursor, start)
    return fromStart === 0 || (fromStart > 0 && comparePositions(cursor, end) < 0)
  })
  return (under.length || !wholeLine ? under : onLine).sort(bySeverity)
}
