// How a user might type an identifier, and what that costs.

/** Swapped, wrong, doubled and missing letters in turn, among the first few. */
export function withTypo(word: string, n: number): string {
  const at = 1 + (Math.floor(n / 4) % 3)
  const [head, letter, tail] = [word.slice(0, at), word[at]!, word.slice(at + 1)]
  const slips = [tail[0] + letter + tail.slice(1), (letter === 'q' ? 'w' : 'q') + tail, letter + letter + tail, tail]
  return head + slips[n % 4]
}

export function abbreviation(word: string): string {
  const parts = word.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []
  return parts.length < 2
    ? ''
    : (
        parts[0]!.slice(0, parts.length < 3 ? 2 : 1) +
        parts
          .slice(1)
          .map(part => part[0])
          .join('')
      ).toLowerCase()
}

/** Letters, moves down and one key to accept, at their fewest. If the menu never helps, the word is typed in full. */
export function keysNeeded(wanted: string, menu: (input: string) => string[]): number {
  let fewest = wanted.length
  for (let length = 1; length + 1 < fewest; length++) {
    const place = menu(wanted.slice(0, length)).indexOf(wanted)
    if (place >= 0) fewest = Math.min(fewest, length + place + 1)
  }
  return fewest
}
