import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { Diagnostic, DiagnosticRelatedInformation, Uri } from '../values'
import * as from from './from-protocol'
import * as to from './to-protocol'

/** The core copies a diagnostic whenever its text moves, and a symbol's property survives that. */
const ORIGINAL = Symbol('original')

type Converted = lsp.Diagnostic & { [ORIGINAL]?: vscode.Diagnostic }

export function toDiagnostic(given: vscode.Diagnostic): Converted {
  const { code, message, source, tags, relatedInformation } = given
  const linked = typeof code === 'object' ? code : undefined
  return {
    [ORIGINAL]: given,
    range: to.range(given.range),
    message,
    severity: to.kind(given.severity),
    source,
    code: linked ? linked.value : (code as string | number | undefined),
    ...(linked?.target && { codeDescription: { href: String(linked.target) } }),
    ...(tags && { tags }),
    ...(relatedInformation && {
      relatedInformation: to.list(relatedInformation, one => ({
        location: to.location(one.location),
        message: one.message,
      })),
    }),
  }
}

/** An extension gets its own object back, in which it may keep what it needs for a fix. */
export function fromDiagnostic(given: Converted): vscode.Diagnostic {
  if (given[ORIGINAL]) return given[ORIGINAL]
  const { range, message, severity = 1, source, code, codeDescription, tags, relatedInformation } = given
  return Object.assign(new Diagnostic(from.range(range), String(message), severity - 1), {
    source,
    tags,
    code: code !== undefined && codeDescription ? { value: code, target: Uri.parse(codeDescription.href) } : code,
    relatedInformation: relatedInformation?.map(
      one => new DiagnosticRelatedInformation(from.location(one.location), one.message),
    ),
  })
}
