/** Neither editor takes half of a surrogate pair, and those are the only surrogates that JSON gets as escapes. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value)
  return json.includes('\\ud') ? json.replace(/(\\\\)|\\ud[89a-f]../g, (_, slash?: string) => slash ?? '\\ufffd') : json
}
