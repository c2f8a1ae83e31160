// Finding files and text. Unsaved changes count, and what Git ignores does not.
import fs from 'node:fs/promises'
import path from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { UserError } from '../../../base/errors'
import { isDirectory } from '../../../base/files'
import { compileGlob } from '../../../base/glob'
import { runWithTimeout } from '../../../base/timeout'
import { bufferName, fileUri } from '../../../base/uri'
import { z } from '../sdk'
import { type Call, tool } from '../tool'
import { excerpt } from './places'
import { limitOf, maxResults } from './schemas'

const SKIPPED = new Set(['.git', '.hg', '.svn', 'node_modules'])
/** The core does nothing else while it matches one file, so a pattern that backtracks is stopped. */
const MATCH_TIMEOUT_MS = 250

type IgnoreFile = { folder: string; rules: Ignore }

/** Links to folders are not followed. */
async function* walk(
  call: Call,
  folder: string,
  isExcluded: (file: string) => boolean,
  outer: IgnoreFile[] = [],
): AsyncGenerator<string> {
  const entries = await fs.readdir(folder, { withFileTypes: true }).catch(() => [])
  const hasOwn = entries.some(entry => entry.name === '.gitignore' && entry.isFile())
  const own = hasOwn && (await fs.readFile(path.join(folder, '.gitignore'), 'utf8').catch(() => ''))
  const ignoreFiles = own
    ? [{ folder, rules: ignore({ ignorecase: false, allowRelativePaths: true }).add(own) }, ...outer]
    : outer
  for (const entry of entries) {
    if (call.token.isCancellationRequested) return
    const file = path.join(folder, entry.name)
    const verdicts = ignoreFiles.map(({ folder, rules }) =>
      rules.test(path.relative(folder, file) + (entry.isDirectory() ? '/' : '')),
    )
    if (
      SKIPPED.has(entry.name) ||
      verdicts.find(({ ignored, unignored }) => ignored || unignored)?.ignored ||
      isExcluded(file)
    )
      continue
    if (entry.isDirectory()) yield* walk(call, file, isExcluded, ignoreFiles)
    else if (entry.isFile() || !isDirectory(file)) yield file
  }
}

/** A glob without a slash fits a name in any folder. */
function globTest(root: string, glob: string): (file: string) => boolean {
  const fits = compileGlob(glob.includes('/') ? glob : `**/${glob}`)
  return file => fits(path.isAbsolute(glob) ? file : path.relative(root, file))
}

async function* filesIn(
  call: Call,
  { root, include = '**', exclude }: { root?: string; include?: string; exclude?: string },
) {
  const { access, context } = call
  const folders = context.folders.all.map(folder => folder.uri).filter(uri => access.allows(uri))
  const found = new Set<string>()
  for (const base of (root || !folders.length ? [access.require(root ?? access.root)] : folders).map(bufferName)) {
    if (!isDirectory(base)) throw new UserError(`${base} is not a folder`)
    const isIncluded = globTest(base, include)
    for await (const file of walk(call, base, exclude ? globTest(base, exclude) : () => false)) {
      if (found.has(file) || !isIncluded(file) || !access.allows(fileUri(file))) continue
      found.add(file)
      yield file
    }
  }
}

const glob = z.string().describe('A glob, such as "src/**/*.ts"')

const files = tool({
  name: 'workspace/files',
  description: 'The files of the workspace that fit a glob, without those that Git ignores.',
  effect: 'readsCode',
  input: { include: glob, exclude: glob.optional(), maxResults: maxResults(200) },
  output: {
    count: z.int(),
    truncated: z.boolean(),
    files: z.array(z.object({ uri: z.string(), filepath: z.string() })),
  },
  async run({ maxResults, ...filter }, call) {
    const files = []
    for await (const filepath of filesIn(call, filter)) {
      if (files.length === limitOf(maxResults)) return { count: files.length, truncated: true, files }
      files.push({ uri: fileUri(filepath), filepath })
    }
    return { count: files.length, truncated: false, files }
  },
})

function matchesIn(file: string, lines: readonly string[], expression: RegExp) {
  const match = () =>
    lines.flatMap((text, line) => {
      const column = text.search(expression)
      return column < 0 ? [] : { file, line, column, text: excerpt(text, column) }
    })
  try {
    return runWithTimeout(MATCH_TIMEOUT_MS, match)
  } catch {
    throw new UserError(`The pattern is too slow on ${file}. Simplify it, or exclude the file`)
  }
}

const search = tool({
  name: 'workspace/search',
  description: 'Finds the lines that have a text, unsaved ones included. Lines and columns count from 0.',
  effect: 'readsCode',
  input: {
    pattern: z.string().min(1),
    regex: z.boolean().default(false).describe('The pattern is a JavaScript regular expression'),
    caseSensitive: z.boolean().default(false),
    include: glob.optional(),
    exclude: glob.optional(),
    root: z.string().optional().describe('The folder to search; by default, the workspace'),
    maxResults: maxResults(100),
  },
  output: {
    count: z.int(),
    truncated: z.boolean(),
    engine: z.string(),
    matches: z.array(z.object({ file: z.string(), line: z.int(), column: z.int(), text: z.string() })),
  },
  async run({ pattern, regex, caseSensitive, maxResults, ...filter }, call) {
    const expression = new RegExp(regex ? pattern : pattern.replace(/[^\w\s]/g, '\\$&'), caseSensitive ? '' : 'i')
    const limit = limitOf(maxResults)
    const found = []
    for await (const file of filesIn(call, filter)) {
      const text = await call.buffers.text(fileUri(file)).catch(() => undefined)
      if (text) found.push(...matchesIn(file, text.lines, expression).slice(0, limit + 1))
      if (found.length > limit) break
    }
    const matches = found.slice(0, limit)
    return { count: matches.length, truncated: found.length > limit, engine: 'js', matches }
  },
})

export const searchTools = [files, search]
