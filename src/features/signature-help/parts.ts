import type { MarkupContent, SignatureHelp, SignatureInformation } from 'vscode-languageserver-protocol'
import { type Documentation, fromDocumentation } from '../../ui/page'

const MAX_OVERLOADS = 20

const isWordCharacter = (char = '') => /[\p{L}\p{N}_]/u.test(char)

/** Where a parameter's name stands as a whole word, from an offset on. */
function findWord(label: string, name: string, from: number): number {
  for (let at = label.indexOf(name, from); at >= 0 && name; at = label.indexOf(name, at + 1)) {
    if (!isWordCharacter(label[at - 1]) && !isWordCharacter(label[at + name.length])) return at
  }
  return label.indexOf(name, from)
}

function isSpanOf(label: string, given: unknown): given is [number, number] {
  if (!Array.isArray(given) || given.length !== 2 || !given.every(Number.isInteger)) return false
  return 0 <= given[0] && given[0] <= given[1] && given[1] <= label.length
}

/** A label that is text is looked for after the parenthesis and after the parameters before it. */
function locate({ label, parameters }: SignatureInformation, index: number): Documentation['active'] {
  let place: Documentation['active']
  let from = label.indexOf('(') + 1
  if (!parameters?.[index]) return undefined
  for (const name of parameters.slice(0, index + 1).map(parameter => parameter?.label)) {
    const at = typeof name === 'string' ? findWord(label, name, from) : -1
    place = isSpanOf(label, name) ? name : at < 0 ? undefined : [at, at + name.length]
    from = place?.[1] ?? from
  }
  return place
}

function documentation(text: string | MarkupContent | undefined): Documentation[] {
  return text ? [fromDocumentation(text)] : []
}

/** The active signature, what is said of its active parameter and of itself, and then the other overloads. */
export function signatureParts(help: SignatureHelp, filetype: string): [Documentation, ...Documentation[]] {
  const signature = help.signatures[help.activeSignature ?? 0] ?? help.signatures[0]!
  // Null says that no parameter is active.
  const given = signature.activeParameter === undefined ? help.activeParameter : signature.activeParameter
  const index = given === null ? -1 : (given ?? 0)
  const others = help.signatures.filter(other => other !== signature).slice(0, MAX_OVERLOADS)
  return [
    { filetype, content: signature.label, active: locate(signature, index) },
    ...documentation(signature.parameters?.[index]?.documentation),
    ...documentation(signature.documentation),
    { filetype, content: others.map(other => other.label).join('\n') },
  ]
}
