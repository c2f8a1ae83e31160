// npm run bench:ranking -- [--tuning] [--no-servers] [--answers FOLDER] [--write]
// Replays identifiers from real code, and asks where each ranker puts the wanted one.
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import fuzzaldrin from 'fuzzaldrin-plus'
import { Batch } from '../src/features/completion/batch'
import { bonusFor, Recent } from '../src/features/completion/bonus'
import { Nearness } from '../src/features/completion/nearness'
import { Ranking } from '../src/features/completion/rank'
import { suggestSettings } from '../src/features/completion/settings'
import { TextDocument } from '../src/workspace/text-document'
import { writeSection } from './page'
import { FOLDERS, identifiersIn, keywords, type Language, locate, type Moment, moments } from './ranking/corpus'
import { askServer, nameOf, type Offer, SERVERS } from './ranking/servers'
import { abbreviation, keysNeeded, withTypo } from './ranking/typing'
import { table } from './results'

const SAMPLES_PER_FOLDER = 300
const SAMPLES_PER_SERVER = 300
const PREFIX_LENGTHS = [1, 3]
const ROWS = 10

const { values } = parseArgs({
  options: {
    tuning: { type: 'boolean' },
    'no-servers': { type: 'boolean' },
    answers: { type: 'string' },
    write: { type: 'boolean' },
  },
})
if (values.write && values.tuning) throw new Error('Only the figures of the held-out packages are written')
const folders = Object.entries(FOLDERS[values.tuning ? 'tuning' : 'heldOut']) as [Language, string[]][]

/** The first rows for an input. */
type Menu = (input: string) => string[]
type Ranker = (moment: Moment, offers: Offer[]) => Menu

const options = Object.fromEntries(
  Object.entries(suggestSettings.settings).map(([name, schema]) => [name, schema.default]),
)
const nearness = new Nearness({ onDidChange: () => {}, onDidClose: () => {} })

/** The buffer ends with the input. The user is taken to have completed every fourth of the identifiers just before. */
function bonusAt({ lines }: Moment) {
  const recent = new Recent()
  identifiersIn(lines.slice(-200).join('\n')).forEach((word, n) => n % 4 === 0 && recent.note(word, ''))
  return (input: string) => {
    const line = lines.at(-1) + input
    const document = { keywords, textDocument: new TextDocument('', '', lines.with(-1, line), true) }
    const position = { line: lines.length - 1, character: line.length }
    return bonusFor({ document, position, line, options }, { recent, nearness })
  }
}

const cocoon =
  (bonuses: typeof bonusAt): Ranker =>
  (moment, offers) => {
    const bonus = bonuses(moment)
    const candidates = {
      items: offers,
      filterText: nameOf,
      sortText: (offer: Offer) => offer.sortText,
      preselected: (offer: Offer) => offer.preselect,
      describe: (offer: Offer) => ({ label: nameOf(offer), text: nameOf(offer) }),
    }
    const batch = new Batch(candidates, { priority: 1, order: 0, shortcut: '', start: 0 })
    return input => new Ranking([batch], input, options, bonus(input)).head(ROWS).map(({ text }) => text)
  }

const COCOON: Record<string, Ranker> = {
  Cocoon: cocoon(bonusAt),
  'Cocoon without context': cocoon(() => () => () => 0),
}
const BASELINES: Record<string, Ranker> = {
  'fuzzaldrin-plus':
    ({ offered }) =>
    input =>
      fuzzaldrin.filter(offered, input, { maxResults: ROWS }),
  'Prefix order':
    ({ offered }) =>
    input =>
      offered.filter(word => word.toLowerCase().startsWith(input.toLowerCase())).slice(0, ROWS),
}
const serverOrder: Ranker = (_, offers) => () =>
  offers.toSorted((a, b) => Number(a.sortText! > b.sortText!) - Number(a.sortText! < b.sortText!)).map(nameOf)

const mean = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0) / numbers.length
const percent = (flags: boolean[]) => `${(100 * mean(flags.map(Number))).toFixed(1)}%`
const share = (places: number[], top: number) => percent(places.map(place => place >= 0 && place < top))

/** Every identifier of the folder is a candidate, in no order. */
function identifierRows(language: Language, all: Moment[]): string[][] {
  const offers = new Map(
    [...new Set(all.map(({ offered }) => offered))].map(words => [words, words.map(text => ({ text }))]),
  )
  return Object.entries({ ...COCOON, ...BASELINES }).map(([name, ranker]) => {
    const places: Record<string, number[]> = { one: [], three: [], abbreviation: [], typo: [] }
    const keys: number[] = []
    all.forEach((moment, n) => {
      const { wanted } = moment
      const menu = ranker(moment, offers.get(moment.offered)!)
      const inputs = {
        one: wanted.slice(0, 1),
        three: wanted.slice(0, 3),
        abbreviation: abbreviation(wanted),
        typo: withTypo(wanted, n).slice(0, 6),
      }
      for (const [habit, input] of Object.entries(inputs)) if (input) places[habit]!.push(menu(input).indexOf(wanted))
      keys.push(keysNeeded(wanted, menu))
    })
    const figures = Object.values(places).map(found => `${share(found, 1)} (${share(found, 5)})`)
    return [`${language} (${all.length})`, name, ...figures, mean(keys).toFixed(2)]
  })
}

/** After three letters that are an identifier themselves, that one is first, and the wanted one at best second. */
function exactMatchRow(language: Language, all: Moment[]): string[] {
  const cases = all.map(moment => {
    const input = moment.wanted.slice(0, 3)
    const rows = cocoon(bonusAt)(
      moment,
      moment.offered.map(text => ({ text })),
    )(input)
    const exact = rows[0] === input
    return { exact, leads: rows[Number(exact)] === moment.wanted }
  })
  return [
    language,
    percent(cases.map(({ exact }) => exact)),
    percent(cases.filter(({ exact }) => !exact).map(({ leads }) => leads)),
    percent(cases.map(({ leads }) => leads)),
  ]
}

/** With `--answers`, a server is asked only about the folders that have no file there yet. */
async function answersAt(language: Language, folder: string, all: Moment[]): Promise<Offer[][][]> {
  const file = values.answers && path.join(values.answers, `${encodeURIComponent(folder)}.json`)
  if (file && fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, 'utf8')) as Offer[][][]
  const answers = await askServer(language, locate(folder), all, PREFIX_LENGTHS)
  if (file) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, JSON.stringify(answers))
  }
  return answers
}

/** A real server gives the candidates and their order. New names and words in strings, which it lacks, do not count. */
async function serverRows(language: Language, names: string[]): Promise<string[][]> {
  const cases: { moment: Moment; lists: Offer[][] }[] = []
  for (const folder of names) {
    const all = moments(language, folder, Math.round(SAMPLES_PER_SERVER / names.length))
    const answers = await answersAt(language, folder, all)
    cases.push(...all.map((moment, n) => ({ moment, lists: answers[n]! })))
  }
  const known = cases.filter(({ moment, lists }) => lists.flat().some(offer => nameOf(offer) === moment.wanted))
  return Object.entries({ ...COCOON, "The server's order": serverOrder }).map(([name, ranker]) => {
    const figures = PREFIX_LENGTHS.map((length, n) => {
      const places = known.map(({ moment, lists }) =>
        ranker(moment, lists[n]!)(moment.wanted.slice(0, length)).indexOf(moment.wanted),
      )
      return `${share(places, 1)} (${share(places, 5)})`
    })
    return [`${SERVERS[language].name} (${known.length})`, name, ...figures]
  })
}

function report(section: string, text: string): void {
  console.log(`${text}\n`)
  if (values.write) writeSection(section, text)
}

const samples = folders.map(([language, names]) => ({
  language,
  all: names.flatMap(folder => moments(language, folder, SAMPLES_PER_FOLDER)),
}))
const header = ['Code (cases)', 'Ranker', 'One letter', 'Three letters', 'Abbreviation', 'One typo', 'Keys']
report(
  'ranking',
  table(
    header,
    samples.flatMap(({ language, all }) => identifierRows(language, all)),
  ),
)
const exactHeader = ['Code', 'Cases with an exact match', 'First in the other cases', 'First, or next after it']
report(
  'ranking-exact',
  table(
    exactHeader,
    samples.map(({ language, all }) => exactMatchRow(language, all)),
  ),
)

if (!values['no-servers']) {
  const rows: string[][] = []
  for (const [language, names] of folders) rows.push(...(await serverRows(language, names)))
  report('ranking-servers', table(['Server (cases)', 'Ranker', 'One letter', 'Three letters'], rows))
}
