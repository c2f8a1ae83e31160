// Finds the line breaks that only wrap prose to the width of its source, so that a float can wrap it to its own.

/** Shorter lines were broken on purpose. */
const MIN_WRAPPED_WIDTH = 40
/** Authors wrap by hand too, and then not at the last word that would fit. */
const SLACK = 10
/** A bullet, a tag such as `@param` or `:param`, a label such as `Returns:`, a prompt, or HTML. */
const STARTS_ITEM =
  /^\s*(?:[-+*•]\s|\d+[.)]\s|[*_]*[@\\:]\w|[*_`]*[\w.]+[*_`]*(?: \([^)]*\))?(?::|\s+[-—:])[*_]*(?:\s|$)|>>>|[$#] |<)/
/** A hard break of markdown, the lead-in to something, or the end of a line of code. */
const ENDS_ITEM = /(?: {2}|[\\:{}>]|\);|[^\w\s.]\))$/
/** Columns, or a drawing. */
const LAID_OUT = /\S {3,}\S|\S\t|[-=_~─]{4}|\|/

const indentOf = (line: string) => line.length - line.trimStart().length

function reflowParagraph(paragraph: string): string {
  const lines = paragraph.split(/\r?\n/)
  const widest = lines.reduce((most, line) => Math.max(most, line.length), 0)
  const continues = (line: string, next: string) =>
    line.length >= MIN_WRAPPED_WIDTH &&
    line.length + next.trimStart().split(' ', 1)[0]!.length + SLACK >= Math.min(widest, 80) &&
    indentOf(line) === indentOf(next) &&
    next.trim() !== '' &&
    !ENDS_ITEM.test(line) &&
    !STARTS_ITEM.test(next) &&
    !LAID_OUT.test(line) &&
    !LAID_OUT.test(next)
  return lines
    .map((line, n) => (n === 0 ? line : continues(lines[n - 1]!, line) ? ` ${line.trimStart()}` : `\n${line}`))
    .join('')
}

/** Joins each full line of prose with the next. Short lines, lists, tags and tables keep their breaks. */
export function reflow(text: string): string {
  return text
    .split(/(\r?\n[ \t\r]*\n)/)
    .map((part, n) => (n % 2 ? part : reflowParagraph(part)))
    .join('')
}
