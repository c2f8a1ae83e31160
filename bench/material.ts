// The identifiers, lists and files that the workloads use. They are the same in every run.

const STEMS = `add all apply array base buffer cache call close config create data default delete edit error event file
  find format get global group handle index init item join key list load make map name next node open parse path query
  range read request result set size start state text token type update value view window write`.split(/\s+/)

/** Such as `getViewName_k12`. A row of the menu is told from the buffer's text by its `mark`. */
export function identifiers(count: number, mark = '_k'): string[] {
  let seed = 7
  const stem = () => STEMS[(seed = (seed * 48271) % 2147483647) % STEMS.length]!
  const title = (word: string) => word[0]!.toUpperCase() + word.slice(1)
  return Array.from({ length: count }, (_, n) => `${stem()}${title(stem())}${title(stem())}${mark}${n}`)
}

export interface Script {
  capabilities: object
  replies: Record<string, unknown>
  diagnostics?: object[]
}

export function completing(count: number): Script {
  const items = identifiers(count)
    .sort()
    .map((label, n) => ({
      label,
      kind: 2 + (n % 5),
      sortText: String(n).padStart(6, '0'),
      detail: '(value: string) => void',
      data: { n },
    }))
  return {
    capabilities: { completionProvider: { triggerCharacters: ['.'] } },
    replies: { 'textDocument/completion': { isIncomplete: false, items } },
  }
}

/** A screenful of blank lines, then code with half as many distinct words as lines. */
export function code(lines: number, mark = '_w', blank = 40): string {
  const words = identifiers(lines / 2, mark)
  const word = (n: number) => words[(n * 7919) % words.length]
  return (
    '\n'.repeat(blank) + Array.from({ length: lines }, (_, n) => `  let ${word(n)} = ${word(n + 11)}(${n});\n`).join('')
  )
}
