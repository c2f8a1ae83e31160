// VS Code's values as the protocol's, for the kinds that several features share.
import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { Handle } from './handle'

/** The command that runs one of an extension's, given its handle. */
export const RUN_COMMAND = '_vscode.runCommand'

/** A provider may answer with nothing, and a list may have holes. */
export function list<T, U>(
  values: readonly (T | null | undefined)[] | null | undefined,
  convert: (value: T) => U,
): U[] {
  return Array.isArray(values) ? values.filter(Boolean).map(value => convert(value)) : []
}

/** VS Code counts kinds and severities from zero. */
export const kind = <K extends number>(value: number | undefined) => (value == null ? undefined : ((value + 1) as K))

export const position = ({ line, character }: lsp.Position): lsp.Position => ({ line, character })

export const range = ({ start, end }: lsp.Range): lsp.Range => ({ start: position(start), end: position(end) })

export const location = (given: vscode.Location): lsp.Location => ({
  uri: String(given.uri),
  range: range(given.range),
})

export function locations(given: vscode.Definition | vscode.LocationLink[]): lsp.LocationLink[] | lsp.Location[] {
  return list([given].flat(), place =>
    'targetUri' in place
      ? {
          targetUri: String(place.targetUri),
          targetRange: range(place.targetRange),
          targetSelectionRange: range(place.targetSelectionRange ?? place.targetRange),
        }
      : location(place),
  ) as lsp.LocationLink[] | lsp.Location[]
}

export const textEdit = (edit: vscode.TextEdit): lsp.TextEdit => ({
  range: range(edit.range),
  newText: edit.newText ?? '',
})

export const textEdits = (edits: readonly vscode.TextEdit[]): lsp.TextEdit[] => list(edits, textEdit)

/** A text without its icons, such as `$(check)`, which need VS Code's font. */
export const withoutIcons = (text: string): string =>
  String(text ?? '')
    .replace(/\$\([a-z][\w~-]*\) ?/g, '')
    .trim()

export function markdown({ value, supportThemeIcons }: vscode.MarkdownString): lsp.MarkupContent {
  return { kind: 'markdown', value: supportThemeIcons ? withoutIcons(value) : value }
}

export function documentation(
  given: string | vscode.MarkdownString | undefined,
): string | lsp.MarkupContent | undefined {
  return given && typeof given === 'object' ? markdown(given) : given
}

export function command(given: vscode.Command): lsp.Command {
  const title = withoutIcons(given.title)
  return given.command ? { title, command: RUN_COMMAND, arguments: [new Handle(given)] } : { title, command: '' }
}
