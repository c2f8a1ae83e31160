// Messages stay in the language that they were written in.
import type * as vscode from 'vscode'

type Values = Record<string, unknown> | unknown[]

/** Fills in `{0}` or `{name}`. */
function t(given: string | { message: string; args?: Values }, ...rest: unknown[]): string {
  const isNamed = rest.length === 1 && typeof rest[0] === 'object' && rest[0] !== null
  const { message, args = [] } =
    typeof given === 'string' ? { message: given, args: isNamed ? (rest[0] as Values) : rest } : given
  return message.replace(/\{(\w+)\}/g, (all, name: string) =>
    Object.hasOwn(args, name) ? String(Reflect.get(args, name)) : all,
  )
}

export const createL10n = () => ({ t, bundle: undefined, uri: undefined }) satisfies typeof vscode.l10n
