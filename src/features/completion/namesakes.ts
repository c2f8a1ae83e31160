import type { Item } from './source'

const MAX_LENGTH = 60

const oneLine = (text = '') =>
  text
    .slice(0, 4 * MAX_LENGTH)
    .trim()
    .replace(/\s+/g, ' ')

/** Cut to fit, and from a word near the first difference if that would be out of sight. */
function shortened(texts: string[]): string[] {
  const given = texts.filter(Boolean)
  let common = 0
  while (given.length > 1 && common < given[0]!.length && given.every(text => text[common] === given[0]![common]))
    common++
  const from = common > MAX_LENGTH / 2 ? given[0]!.slice(0, common).search(/\w{0,20}$/) : 0
  return texts.map(text => {
    const rest = text && from ? `…${text.slice(from)}` : text
    return rest.length > MAX_LENGTH ? `${[...rest].slice(0, MAX_LENGTH - 1).join('')}…` : rest
  })
}

/** For items that look the same: their summaries, or else what they insert, if that differs. */
function differencesOf(items: Item[]): string[] {
  const differ = (texts: string[]) => texts.some(text => text !== texts[0])
  const summaries = items.map(({ summary }) => oneLine(summary))
  if (differ(summaries)) return shortened(summaries)
  if (items.some(({ kind }) => kind !== items[0]!.kind)) return []
  const texts = items.map(({ text, label }) => (text === label ? '' : oneLine(text)))
  return differ(texts) ? shortened(texts) : []
}

/** Gives items whose labels and details are equal a description that tells them apart. */
export function tellApart(items: readonly Item[]): readonly Item[] {
  const labels = new Set<string>()
  for (let n = 0; n < items.length; n++) labels.add(items[n]!.label)
  if (labels.size === items.length) return items

  const groups = new Map<string, number[]>()
  items.forEach(({ label, detail, description, menu }, n) => {
    const key = [label, detail, description, menu].join('\n')
    groups.set(key, [...(groups.get(key) ?? []), n])
  })
  const told = [...items]
  for (const group of groups.values()) {
    if (group.length === 1) continue
    differencesOf(group.map(n => items[n]!)).forEach((difference, at) => {
      const item = items[group[at]!]!
      told[group[at]!] = { ...item, description: [item.description, difference].filter(Boolean).join(' ') }
    })
  }
  return told
}
