// :CocSearch, which runs ripgrep.
import path from 'node:path'
import { createInterface } from 'node:readline'
import type { Range } from 'vscode-languageserver-protocol'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { realPath } from '../../base/files'
import { asNumber, asString, isDictionary } from '../../base/json'
import { positionAfter } from '../../base/position'
import { findProgram, spawnProgram } from '../../base/programs'
import { fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import type { Found } from './refactor'

/** Every key is repeated at each match, so there is no use in more. */
const MAX_MATCHES = 5000

interface Hit {
  file: string
  line: number
  text: string
  /** Empty for a line of context. */
  ranges: Range[]
}

/** One line of ripgrep's JSON. It has no `text` for a name or a line that is not UTF-8, and those are left out. */
function hitIn(json: string): Hit | undefined {
  const message: unknown = JSON.parse(json)
  const data = isDictionary(message) && isDictionary(message.data) ? message.data : {}
  const textOf = (value: unknown) => (isDictionary(value) ? asString(value.text) : undefined)
  const [file, text, number] = [textOf(data.path), textOf(data.lines), asNumber(data.line_number)]
  if (!file || text === undefined || !number || !Array.isArray(data.submatches)) return undefined
  const line = number - 1
  const bytes = Buffer.from(text)
  const place = (offset: unknown) => positionAfter({ line, character: 0 }, bytes.toString('utf8', 0, Number(offset)))
  const ranges = data.submatches
    .filter(isDictionary)
    .map(({ start, end }) => ({ start: place(start), end: place(end) }))
  return { file, line, text: text.split(/\r?\n/)[0]!, ranges }
}

async function* ripgrep(args: readonly string[], cwd: string, token: CancellationToken): AsyncGenerator<Hit> {
  if (!findProgram('rg')) throw new UserError(':CocSearch needs ripgrep: install it, so that "rg" is on $PATH')
  const child = spawnProgram('rg', ['--json', '--line-number', ...args], { cwd, stdio: ['ignore', 'pipe', 'pipe'] })
  const cancelling = token.onCancellationRequested(() => child.kill())
  let errors = ''
  let count = 0
  child.stderr!.on('data', (chunk: Buffer) => (errors = (errors + String(chunk)).slice(0, 2000)))
  const ended = new Promise<unknown>(resolve => child.on('error', resolve).on('close', resolve))
  try {
    for await (const json of createInterface({ input: child.stdout! })) {
      if (!json.startsWith('{"')) throw new UserError(':CocSearch cannot use options that change what ripgrep prints')
      const hit = hitIn(json)
      if (hit && ++count) yield hit
    }
    const outcome = await ended
    // With some matches, an error is about a file that could not be read.
    if (outcome && outcome !== 1 && !count)
      throw new UserError(errors.trim() || `ripgrep failed: ${messageOf(outcome)}`)
  } finally {
    cancelling.dispose()
    child.kill()
  }
}

/** The matches by file. Those in lines that an open buffer has changed are `stale`, and left out. */
export async function search(
  { documents, folders }: Pick<Context, 'documents' | 'folders'>,
  args: readonly string[],
  token: CancellationToken,
): Promise<{ found: Found[]; stale: number }> {
  const { cwd } = folders
  const byFile = new Map<string, { uri: string; ranges: Range[]; shown: number[] }>()
  let [total, stale] = [0, 0]
  for await (const { file, line, text, ranges } of ripgrep(args, cwd, token)) {
    const name = realPath(path.resolve(cwd, file))
    const uri = fileUri(name)
    const entry = byFile.get(name) ?? { uri, ranges: [], shown: [] }
    const document = documents.get(uri)
    byFile.set(name, entry)
    if ((total += ranges.length) > MAX_MATCHES)
      throw new UserError(`There are over ${MAX_MATCHES} matches; narrow the search`)
    if (document?.attached && document.textDocument.line(line) !== text) stale += ranges.length
    else if (ranges.length) entry.ranges.push(...ranges)
    else entry.shown.push(line)
  }
  const found = [...byFile.values()].filter(({ ranges }) => ranges.length)
  return { found: found.sort((a, b) => (a.uri < b.uri ? -1 : 1)), stale }
}
