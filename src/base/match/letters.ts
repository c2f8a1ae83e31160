// What all fuzzy matching goes by: which letters count as the same, and where words start.
const isUpper = (code: number) => code >= 65 && code <= 90
const isLower = (code: number) => (code >= 97 && code <= 122) || code > 127
const isDigit = (code: number) => code >= 48 && code <= 57

/** Whether a word, or a run of digits, starts or ends just before `index`. Each capital of `camelCase` starts one. */
export function isWordBoundary(text: string, index: number): boolean {
  const code = text.charCodeAt(index)
  const previous = text.charCodeAt(index - 1)
  if (isLower(previous)) return !isLower(code)
  if (isUpper(previous)) return isUpper(code) ? isLower(text.charCodeAt(index + 1)) : !isLower(code)
  return !(isDigit(previous) && isDigit(code))
}

const foldedWide = new Map<number, number>()

/** One code for all the cases of a letter and, with `accents`, for its accented forms. */
export function fold(code: number, accents: boolean): number {
  if (code < 128) return isUpper(code) ? code + 32 : code
  const key = accents ? -code : code
  let folded = foldedWide.get(key)
  if (folded === undefined) {
    const lower = String.fromCharCode(code).toLowerCase()
    const base = lower.normalize('NFD').charCodeAt(0)
    foldedWide.set(key, (folded = accents && base < 128 ? base : lower.charCodeAt(0)))
  }
  return folded
}

export const WIDE = /[\x80-\uffff]/

/** The text with each letter folded. Unlike with `toLowerCase()`, every letter keeps its index. */
export function foldText(text: string): string {
  if (!WIDE.test(text)) return text.toLowerCase()
  return text.replace(/[A-Z\x80-\uffff]/g, letter => String.fromCharCode(fold(letter.charCodeAt(0), true)))
}
