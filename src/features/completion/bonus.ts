import type { Position } from 'vscode-languageserver-protocol'
import type { Document } from '../../workspace/document'

/** How many lines each way, and how much of each line, count as near. */
const NEAR_LINES = 50
const NEAR_CHARACTERS = 200
const REMEMBERED = 200

/** For each word around a position, a number up to 1 that falls with its distance. */
export function nearness({ textDocument, keywords }: Document, { line, character }: Position): Map<string, number> {
  const near = new Map<string, number>()
  const note = (text: string, distance: number) => {
    keywords.forEachWord(text, word => near.has(word) || near.set(word, 1 / (1 + distance / 10)))
  }
  const current = textDocument.line(line)
  const start = keywords.wordStart(current, character)
  note(current.slice(Math.max(start - NEAR_CHARACTERS, 0), start), 0)
  note(current.slice(keywords.wordEnd(current, character), character + NEAR_CHARACTERS), 0.5)
  for (let distance = 1; distance <= NEAR_LINES; distance++) {
    note(textDocument.line(line - distance).slice(0, NEAR_CHARACTERS), distance)
    note(textDocument.line(line + distance).slice(0, NEAR_CHARACTERS), distance + 0.5)
  }
  return near
}

/** What the user has accepted lately. */
export class Recent {
  private readonly byText = new Map<string, number>()
  private readonly byInput = new Map<string, string>()
  private clock = 0

  note(text: string, input: string): void {
    remember(this.byText, text, ++this.clock)
    remember(this.byInput, input, text)
  }

  /** 1 for the last accepted text, less for earlier ones, and 0 for any other. */
  bonus(text: string): number {
    const time = this.clock ? this.byText.get(text) : undefined
    return time === undefined ? 0 : 1 / (1 + (this.clock - time) / 10)
  }

  /** What was last accepted for this input, or for the longest start of it. */
  acceptedFor(input: string): string | undefined {
    return this.byInput.get(input) ?? (input.length > 1 ? this.acceptedFor(input.slice(0, -1)) : undefined)
  }
}

function remember<T>(map: Map<string, T>, key: string, value: T): void {
  map.delete(key)
  map.set(key, value)
  if (map.size > REMEMBERED) map.delete(map.keys().next().value!)
}
