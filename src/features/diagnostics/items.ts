// Diagnostics in the shapes that Vim script, ALE and Neovim take. Their columns count bytes.
import type { Location } from 'vscode-languageserver-protocol'
import { bufferName } from '../../base/uri'
import type { ListEntry } from '../../editor/tasks/diagnostics'
import { byteColumn, linesOf } from '../../ui/locations/quickfix'
import type { Document } from '../../workspace/document'
import type { Workspace } from '../../workspace/workspace'
import {
  atLeast,
  bySeverity,
  type Finding,
  findingsOf,
  format,
  isDeprecated,
  isUnused,
  relatedTo,
  SEVERITIES,
} from './findings'
import type { Level } from './settings'

export interface DiagnosticItem {
  file: string
  bufnr?: number
  lnum: number
  col: number
  end_lnum: number
  end_col: number
  source: string
  code?: string | number
  message: string
  severity: string
  level: number
  location: Location
}

/** A range may end just past the last line. What lies further out is at that line's end. `lines` may be unknown. */
function placeOf({ range }: Finding, lines: readonly string[]) {
  const endOfFile = lines.length ? { line: lines.length - 1, character: lines.at(-1)!.length } : undefined
  const start = endOfFile && range.start.line >= lines.length ? endOfFile : range.start
  const end = endOfFile && (start === endOfFile || range.end.line > lines.length) ? endOfFile : range.end
  const [col, end_col] = [byteColumn(lines[start.line], start), byteColumn(lines[end.line], end)]
  return { lnum: start.line + 1, col, end_lnum: end.line + 1, end_col }
}

export function asItem(finding: Finding, uri: string, lines: readonly string[], bufnr?: number): DiagnosticItem {
  const { source, code, message, severity, range } = finding
  return {
    file: bufferName(uri),
    ...(bufnr !== undefined && { bufnr }),
    ...placeOf(finding, lines),
    source,
    ...(code != null && { code }),
    message,
    severity: SEVERITIES[severity].title,
    level: severity,
    location: { uri, range },
  }
}

/** Those of every file: by severity, then by file and place. */
export async function allItems(workspace: Workspace): Promise<DiagnosticItem[]> {
  const byFile: DiagnosticItem[][] = []
  for (const uri of workspace.diagnostics.uris.sort()) {
    const document = workspace.documents.get(uri)
    const lines = await linesOf(workspace.documents, uri)
    byFile.push(findingsOf(workspace, uri).map(finding => asItem(finding, uri, lines, document?.bufnr)))
  }
  return byFile.flat().sort((a, b) => a.level - b.level)
}

/** The value of `b:coc_diagnostic_info`. */
export function summary(findings: readonly Finding[], { textDocument }: Document) {
  const counts = { error: 0, warning: 0, information: 0, hint: 0, lnums: [0, 0, 0, 0] }
  for (const { severity, range } of findings) {
    counts[SEVERITIES[severity].level]++
    counts.lnums[severity - 1] ||= Math.min(range.start.line + 1, textDocument.lines.length)
  }
  return counts
}

export function listEntries(findings: readonly Finding[], document: Document, level: Level | null): ListEntry[] {
  return findings
    .filter(atLeast(level))
    .sort(bySeverity)
    .map(finding => ({
      bufnr: document.bufnr,
      ...placeOf(finding, document.textDocument.lines),
      type: 'EWII'[finding.severity - 1]!,
      text: format('[%source%code] %message [%severity]', { ...finding, message: finding.message.split(/\r?\n/)[0]! }),
    }))
}

/** ALE's last column is inside the range. */
export function forAle(finding: Finding, { textDocument }: Document): object {
  const { end_col, ...place } = placeOf(finding, textDocument.lines)
  const { message, severity, code } = finding
  return {
    ...place,
    end_col: Math.max(end_col - 1, 1),
    type: 'EWII'[severity - 1],
    text: message,
    ...(code != null && { code }),
  }
}

/** Neovim counts from zero. It and its plugins look for related information in `user_data.lsp`. */
export function forNeovim(finding: Finding, lines: readonly string[]): object {
  const place = Object.entries(placeOf(finding, lines)).map(([name, value]) => [name, value - 1])
  const { range, message, severity, source, code, codeDescription, tags } = finding
  const shared = { message, severity, source, code: code ?? undefined }
  const related = relatedTo(finding)
  const lsp = {
    ...shared,
    range,
    tags: tags ?? undefined,
    codeDescription: codeDescription ?? undefined,
    relatedInformation: related.length ? related : undefined,
  }
  const marks = { unnecessary: isUnused(finding) || undefined, deprecated: isDeprecated(finding) || undefined }
  const isMarked = marks.unnecessary ?? marks.deprecated
  return { ...Object.fromEntries(place), ...shared, ...(isMarked && { _tags: marks }), user_data: { lsp } }
}
