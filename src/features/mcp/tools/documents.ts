// Reading, editing and saving one document.
import { UserError } from '../../../base/errors'
import { comparePositions } from '../../../base/position'
import { documentFormatters, rangeFormatters } from '../../../languages/format'
import { noProviderError, valuesUnlessFailed } from '../../../languages/request'
import { chooseFormatter } from '../../format'
import { applyEdit, editOutcome } from '../editing'
import { z } from '../sdk'
import { conflictIn } from '../seen-texts'
import { type Call, documentOf, targetOf, tool } from '../tool'
import { requireInside } from './places'
import { index, range, uri } from './schemas'

const lineWindow = {
  startLine: index.optional().describe('From 0'),
  endLine: index.optional().describe('The first line that is left out'),
}

async function readText(call: Call, given: string | undefined) {
  const uri = await targetOf(call, given)
  const text = await call.buffers.text(uri)
  call.seen.note(uri, text.getText())
  const document = call.context.documents.get(uri)
  return { uri, text, document: document?.attached ? document : undefined }
}

const read = tool({
  name: 'document/read',
  description: 'The text of a file, with unsaved changes: all of it, a range, or some lines.',
  effect: 'readsCode',
  input: { uri, range: range.optional(), ...lineWindow },
  output: {
    uri: z.string(),
    version: z.int().optional(),
    changedtick: z.int().optional(),
    languageId: z.string().optional(),
    text: z.string(),
    lineCount: z.int(),
    fromBuffer: z.boolean(),
  },
  async run({ range, startLine, endLine, ...args }, call) {
    const { uri, text, document } = await readText(call, args.uri)
    const isWindow = startLine !== undefined || endLine !== undefined
    return {
      uri,
      ...(document && { version: document.version, changedtick: document.tick, languageId: document.languageId }),
      text: isWindow && !range ? text.lines.slice(startLine, endLine).join('\n') : text.getText(range),
      lineCount: text.lines.length,
      fromBuffer: document !== undefined,
    }
  },
  text: ({ text, ...rest }) => [text, JSON.stringify(rest)],
})

const readLines = tool({
  name: 'document/read_lines',
  description: 'Lines of a file with their numbers, which count from 0.',
  effect: 'readsCode',
  input: { uri, ...lineWindow, maxLines: z.int().min(1).default(5000) },
  output: {
    uri: z.string(),
    startLine: z.int(),
    endLine: z.int(),
    fromBuffer: z.boolean(),
    lines: z.array(z.object({ line: z.int(), text: z.string() })),
  },
  async run({ startLine = 0, endLine = Infinity, maxLines, ...args }, call) {
    const { uri, text, document } = await readText(call, args.uri)
    const lines = text.lines
      .slice(startLine, Math.min(endLine, startLine + maxLines))
      .map((text, n) => ({ line: startLine + n, text }))
    return { uri, startLine, endLine: startLine + lines.length, fromBuffer: document !== undefined, lines }
  },
  text: ({ lines }) => [lines.map(({ line, text }) => `${line}: ${text}`).join('\n')],
})

const applyEdits = tool({
  name: 'document/apply_edits',
  description:
    'Applies text edits to one file as one undo step. Fails, and changes nothing, if the text at or before them has changed since you read it.',
  effect: 'changes',
  input: {
    uri,
    version: z.int().optional().describe('From document/read. If given, any change since is a conflict'),
    edits: z.array(z.object({ range, newText: z.string() })),
    target: z.enum(['buffer', 'both']).default('both').describe('"both" also writes the buffer to its file'),
  },
  output: { uri: z.string(), ...editOutcome, target: z.string(), version: z.int(), changedtick: z.int() },
  async run({ version, edits, target, ...args }, call) {
    const document = await documentOf(call, args.uri)
    const { uri } = document
    if (version !== undefined && version !== document.version) throw conflictIn(document)
    for (const { range } of edits) {
      requireInside(document.textDocument, range.start)
      if (comparePositions(range.start, range.end) > 0) throw new UserError('A range ends before it starts')
    }
    call.seen.requireUnmoved(
      document,
      edits.map(edit => edit.range),
    )
    const outcome = await applyEdit(
      call,
      { changes: { [uri]: edits } },
      target === 'both' ? 'all' : 'none',
      call.context.edits.versions(),
    )
    return { uri, ...outcome, target, version: document.version, changedtick: document.tick }
  },
})

const write = tool({
  name: 'document/write',
  description: 'Writes a buffer to its file.',
  effect: 'changes',
  input: { uri },
  output: { uri: z.string(), saved: z.boolean(), version: z.int() },
  async run(args, call) {
    const document = await documentOf(call, args.uri)
    const uri = call.access.requireWritable(document.uri)
    if (!document.path) throw new UserError(`${uri} is not a file`)
    const [error] = await call.buffers.save([document])
    if (error) throw new UserError(error)
    return { uri, saved: true, version: document.version }
  },
})

const format = tool({
  name: 'document/format',
  description: "Formats a buffer, or a range of it, with the user's formatter. It does not write the file.",
  effect: 'changes',
  input: { uri, range: range.optional() },
  output: { uri: z.string(), formatted: z.boolean(), editCount: z.int(), version: z.int() },
  async run({ range, ...args }, call) {
    const { context, servers, token } = call
    const document = await documentOf(call, args.uri)
    const { uri } = document
    const options = await context.editor.request('format.options', document.bufnr)
    const answers = await servers.ask(document, token, providers => {
      const offered = range ? rangeFormatters(providers, document, [range]) : documentFormatters(providers, document)
      const formatter = chooseFormatter(context.settings, document, offered)
      if (!formatter) throw noProviderError('format')
      return formatter.format(options, token)
    })
    const [edits = []] = valuesUnlessFailed(answers)
    await applyEdit(call, { changes: { [uri]: edits } }, 'none', new Map([[document, answers.version]]))
    return { uri, formatted: edits.length > 0, editCount: edits.length, version: document.version }
  },
})

export const documentTools = [read, readLines, applyEdits, write, format]
