// What puts one of two equally good matches first: the text around the cursor, and what was accepted lately.
import type { ContextModel } from './context-model'
import type { Search } from './matches'
import type { Nearness } from './nearness'
import type { CompletionRequest } from './source'

const MAX_RECENT = 200

/** The bonuses for one key. The lines around the cursor are read only if an item asks, and only within a word. */
export function bonusFor(
  { document, position, line, options }: Pick<CompletionRequest, 'document' | 'position' | 'line' | 'options'>,
  { recent, nearness }: { recent: Recent; nearness: Nearness },
): Search['bonus'] {
  const inWord = position.character > 0 && document.keywords.at(line, position.character - 1)
  if (!options.localityBonus || !inWord) return text => recent.bonus(text)
  let model: ContextModel | undefined
  return (text, mayGuess) => {
    model ??= nearness.around(document, position)
    return recent.bonus(text) + (model.byUses(text) || (mayGuess ? model.byParts(text) : 0))
  }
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
  if (map.size > MAX_RECENT) map.delete(map.keys().next().value!)
}
