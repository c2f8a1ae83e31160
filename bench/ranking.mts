// npm run bench:ranking -- [--tuning] [--write]
// Replays identifiers from real code, and asks where each ranker puts the wanted one.
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import fuzzaldrin from 'fuzzaldrin-plus'
import { Keywords } from '../src/base/keywords'
import { Batch } from '../src/features/completion/batch'
import { Nearness, Recent } from '../src/features/completion/bonus'
import { Ranking } from '../src/features/completion/rank'
import { suggestSettings } from '../src/features/completion/settings'
import { TextDocument } from '../src/workspace/text-document'
import { root } from '../test/support/editors'
import { writeSection } from './page'
import { table } from './results'

const TUNING = ['eslint/lib/linter', 'semver/classes', 'picomatch/lib', 'dependency-cruiser/src/report']
const HELD_OUT = [
  'vscode-languageclient/lib/common',
  'ajv/lib/compile',
  'neovim/lib/api',
  '@typescript-eslint/scope-manager/dist/referencer',
  'vscode-json-languageservice/lib/esm/services',
]
const SAMPLES_PER_PACKAGE = 300
const SHORTEST = 5
const ROWS = 10

/** One identifier, as its author was about to type it. */
interface Moment {
  wanted: string
  /** Every identifier of the package, as a server would offer them. */
  offered: string[]
  /** The file up to the cursor. */
  lines: string[]
}

type Ranker = (moment: Moment) => (input: string) => string[]

const keywords = new Keywords('@,48-57,_,$')
const identifiersIn = (text: string) => keywords.words(text).filter(word => /^\D./.test(word))

function moments(folder: string): Moment[] {
  const base = path.join(root, 'node_modules', folder)
  const names = fs.readdirSync(base, { recursive: true, encoding: 'utf8' }).filter(name => /\.m?js$/.test(name))
  const withoutComments = (text: string) => text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*$/gm, '')
  const files = names.sort().map(name => withoutComments(fs.readFileSync(path.join(base, name), 'utf8')))
  const offered = [...new Set(files.flatMap(identifiersIn))].sort()
  const places = files.flatMap(text => [
    ...text.matchAll(new RegExp(`(?<![\\w$])[A-Za-z][\\w$]{${SHORTEST - 1},}`, 'g')),
  ])
  return Array.from({ length: SAMPLES_PER_PACKAGE }, (_, n) => {
    const place = places[Math.floor((n * places.length) / SAMPLES_PER_PACKAGE)]!
    return { wanted: place[0], offered, lines: place.input.slice(0, place.index).split('\n') }
  })
}

/** Swapped, wrong, doubled and missing letters in turn, among the first few. */
function withTypo(word: string, n: number): string {
  const at = 1 + (Math.floor(n / 4) % 3)
  const [head, letter, tail] = [word.slice(0, at), word[at]!, word.slice(at + 1)]
  const slips = [tail[0] + letter + tail.slice(1), (letter === 'q' ? 'w' : 'q') + tail, letter + letter + tail, tail]
  return head + slips[n % 4]
}

function abbreviation(word: string): string {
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

/** What the user would go on to type, and after how many keys the list is judged. */
const HABITS: Record<string, [type: (word: string, n: number) => string, judgedAt: number]> = {
  Prefix: [word => word, 3],
  Abbreviation: [abbreviation, Infinity],
  'One typo': [withTypo, 6],
}

const options = Object.fromEntries(
  Object.entries(suggestSettings.settings).map(([name, schema]) => [name, schema.default]),
)
const noEvents = { onDidChange: () => {}, onDidClose: () => {} }

/** The user is taken to have completed every fourth of the identifiers just before. */
function bonusAt({ lines }: Moment): (text: string) => number {
  const recent = new Recent()
  identifiersIn(lines.slice(-200).join('\n')).forEach((word, n) => n % 4 === 0 && recent.note(word, ''))
  const document = { keywords, textDocument: new TextDocument('', '', lines, true) }
  const near = new Nearness(noEvents).around(document, { line: lines.length - 1, character: lines.at(-1)!.length })
  return text => recent.bonus(text) + near(text)
}

const cocoon =
  (bonusFor: typeof bonusAt): Ranker =>
  moment => {
    const bonus = bonusFor(moment)
    const candidates = { items: moment.offered, filterText: text => text, describe: text => ({ label: text, text }) }
    const batch = new Batch(candidates, { priority: 1, order: 0, shortcut: '', start: 0 })
    return input => new Ranking([batch], input, options, bonus).head(ROWS).map(({ text }) => text)
  }

const RANKERS: Record<string, Ranker> = {
  Cocoon: cocoon(bonusAt),
  'Cocoon without nearness and recent use': cocoon(() => () => 0),
  'fuzzaldrin-plus':
    ({ offered }) =>
    input =>
      fuzzaldrin.filter(offered, input, { maxResults: ROWS }),
  'Prefix order':
    ({ offered }) =>
    input =>
      offered.filter(word => word.toLowerCase().startsWith(input.toLowerCase())).slice(0, ROWS),
}

/** Letters, moves down and one key to accept, at their fewest. If the menu never helps, the word is typed anew. */
function keysNeeded(wanted: string, typed: string, list: (input: string) => string[]): number {
  let fewest = wanted.startsWith(typed) ? wanted.length : typed.length + 1 + wanted.length
  for (let length = 1; length <= typed.length && length + 1 < fewest; length++) {
    const place = list(typed.slice(0, length)).indexOf(wanted)
    if (place >= 0) fewest = Math.min(fewest, length + place + 1)
  }
  return fewest
}

const { values } = parseArgs({ options: { tuning: { type: 'boolean' }, write: { type: 'boolean' } } })
const all = (values.tuning ? TUNING : HELD_OUT).flatMap(moments)
const mean = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length
const share = (places: number[], top: number) =>
  `${(100 * mean(places.map(place => Number(place >= 0 && place < top)))).toFixed(1)}%`

const rows = Object.entries(HABITS).flatMap(([habit, [type, judgedAt]]) => {
  const cases = all.map((moment, n) => ({ moment, typed: type(moment.wanted, n) })).filter(({ typed }) => typed)
  return Object.entries(RANKERS).map(([name, ranker]) => {
    const [places, keys] = [[], []] as [number[], number[]]
    for (const { moment, typed } of cases) {
      const list = ranker(moment)
      places.push(list(typed.slice(0, judgedAt)).indexOf(moment.wanted))
      keys.push(keysNeeded(moment.wanted, typed, list))
    }
    return [`${habit} (${cases.length})`, name, share(places, 1), share(places, 5), mean(keys).toFixed(2)]
  })
})
const report = table(['Typed as (cases)', 'Ranker', 'First', 'In the first five', 'Keys'], rows)
console.log(report)
if (values.write) writeSection('ranking', report)
