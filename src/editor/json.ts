/** `JSON.stringify` escapes a surrogate only if it stands alone. */
const HALF_PAIR = /(\\\\)|\\ud[89a-f]../g
const NUL = /(\\\\)|\\u0000/g

const replacing = (json: string, escape: RegExp) => json.replace(escape, (_, slash?: string) => slash ?? '\\ufffd')

/** Neither editor takes half of a surrogate pair. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value)
  return json.includes('\\ud') ? replacing(json, HALF_PAIR) : json
}

/** Nor can a string in Vim script hold NUL. A buffer's lines have theirs as line feeds by now. */
export function toScriptJson(value: unknown): string {
  const json = toJson(value)
  return json.includes('\\u0000') ? replacing(json, NUL) : json
}

/** A text as Vim script gets it. */
export const toScriptText = (text: string) => JSON.parse(toScriptJson(text)) as string
