// Our own parsers on random input: each gives a sound result or a clear refusal. Markdown and snippets have theirs.
import assert from 'node:assert/strict'
import { PassThrough } from 'node:stream'
import { test } from 'node:test'
import fc from 'fast-check'
import { UserError } from '../../src/base/errors'
import { Keywords } from '../../src/base/keywords'
import { readEntry } from '../../src/lsp/entries'
import { FrameReader } from '../../src/lsp/framing'
import { serverFields, serverSettings } from '../../src/lsp/settings'
import { parseAnsi } from '../../src/ui/list/ansi'
import { OPTION_NAMES, parseOptions, splitWords } from '../../src/ui/list/options'
import { isRange } from '../../src/base/position'
import { asLocations } from '../../src/languages/validate'
import { audit } from '../../src/workspace/settings/audit'
import { parseSize, workspaceSettings } from '../../src/workspace/settings/builtin'
import { Declarations } from '../../src/workspace/settings/declarations'
import { parseSettings } from '../../src/workspace/settings/parse'
import { rewrite } from '../../src/workspace/settings/rewrite'
import { expand, lookUp } from '../../src/workspace/settings/tree'
import { expandPath } from '../../src/workspace/settings/variables'
import { seeded } from '../support/texts'

const fuzz = (title, arbitrary, check) => void test(title, () => fc.assert(fc.property(arbitrary, check), seeded))
const madeOf = (...parts: string[]) => fc.string({ unit: fc.constantFrom(...parts), maxLength: 30, size: 'max' })
const INHERITED = ['__proto__', 'constructor', 'toString']
const valueWith = (...keys: string[]) =>
  fc.anything({
    key: fc.constantFrom(...keys, ...INHERITED),
    values: [fc.constantFrom(null, true, 0, 1, -1, 1.5, '', 'a', 'file:///a')],
    maxDepth: 4,
  })

fuzz(
  'framing: after any bytes that promise no long body, messages are read again',
  fc.tuple(
    madeOf(
      'Content-Length: ',
      'Content-Type: x',
      '\r\n',
      '\r\n',
      '\n',
      '7 ',
      '7\r\n',
      '-1 ',
      '99999999999\r\n',
      '{',
      '}',
      '\xff',
      '\0',
    ),
    fc.integer({ min: 1, max: 50 }),
  ),
  ([noise, step]) => {
    const bytes = Buffer.from(`${noise}        \nContent-Length: 8\r\n\r\n{"id":1}`, 'latin1')
    const [input, read] = [new PassThrough(), []]
    const ignore = () => {}
    new FrameReader(input, ignore, ignore).listen(message => read.push(message))
    for (let at = 0; at < bytes.length; at += step) input.emit('data', bytes.subarray(at, at + step))
    assert.deepEqual(read.at(-1), { id: 1 })
  },
)

const declarations = new Declarations()
declarations.add([workspaceSettings, serverSettings])

fuzz(
  'settings: any content is audited and expanded, and changes no prototype',
  valueWith(
    'workspace',
    'rootPatterns',
    'workspace.rootPaterns',
    'languageserver',
    'comand',
    '[c]',
    '',
    '.',
    '__proto__.a',
  ),
  value => {
    const text = JSON.stringify({ workspace: value, ...(typeof value === 'object' && value) })
    for (const { place } of audit(text, declarations)) assert.match(place, /^line 1, column \d+$/)
    assert.equal(Object.getPrototypeOf(expand(parseSettings(Buffer.from(text)), () => true)), Object.prototype)
    assert.equal({}.a, undefined)
  },
)

const gap = fc.constantFrom('', ' ', '\n  ', '\r\n\t', ' /* é, } */ ', ' // "a": 1,\n')
const written = fc.constantFrom('"a": 1', '"b.c": [1,]', '"b": { "c": 2 /* in */, "d": 3 }', '"b.d": "é"', '"e": {}')
const file = fc
  .tuple(fc.constantFrom('', '\ufeff'), gap, fc.array(fc.tuple(gap, written, gap), { maxLength: 4 }), fc.boolean(), gap)
  .map(([mark, lead, properties, hasComma, end]) => {
    const body = properties.map(parts => parts.join('')).join(',')
    return `${mark}${lead}{${body}${body && hasComma ? ',' : ''}${end}}${end}`
  })

fuzz(
  'settings: writing one keeps the others and every comment',
  fc.tuple(
    file,
    fc.constantFrom('a', 'b.c', 'b.d', 'e.f'),
    fc.constantFrom(undefined, 'ü', [7]),
    fc.constantFrom('utf8', 'utf16le'),
  ),
  ([text, key, value, encoding]) => {
    const [before, after] = [Buffer.from(text, encoding), Buffer.from(rewrite(Buffer.from(text, encoding), key, value))]
    const read = (bytes, name) =>
      lookUp(
        expand(parseSettings(bytes), () => true),
        name,
      )
    // Of a name that is written twice only the last counts, which would make the model a parser of its own.
    fc.pre(text.split('"b":').length <= 2 && text.split('"e":').length <= 2)
    for (const name of ['a', 'b.c', 'b.d', 'e.f'])
      assert.deepEqual(read(after, name), name === key ? value : read(before, name))
    const comments = bytes => bytes.toString(encoding).match(/^\ufeff|\/\*.*?\*\/|\/\/.*/g)
    assert.deepEqual(comments(after), comments(before))
  },
)

fuzz(
  'server entries: each is whole, or has its fault named',
  valueWith(...Object.keys(serverFields.settings)),
  value => {
    const entry = readEntry('ccls', value)
    if (typeof entry === 'string') assert.match(entry, /must|has no/)
    else assert.ok([entry.args, entry.filetypes, entry.rootPatterns].flat().every(item => typeof item === 'string'))
  },
)

fuzz(
  'sizes and variables',
  madeOf('1', '.', ' ', 'k', 'MB', '$', '{', '}', 'env:', 'cwd', '$&', ...INHERITED),
  text => {
    assert.ok((parseSize(text) ?? 0) >= 0)
    if (!text.includes('${cwd}')) assert.equal(expandPath(text, { cwd: '/' }), text)
  },
)

fuzz(
  'list options',
  fc.array(
    fc.oneof(fc.constantFrom(...OPTION_NAMES, '-A', '-', ...INHERITED), madeOf('-', '--height=', '0', '9', '\n')),
  ),
  words => {
    const { flags, name, args } = splitWords(words)
    assert.deepEqual([...flags, name, ...args].slice(0, words.length), words)
    try {
      const { height = 1, position } = parseOptions(flags)
      assert.ok(height >= 1 && ['top', 'bottom', 'tab'].includes(position))
    } catch (error) {
      assert.ok(error instanceof UserError, error)
    }
  },
)

fuzz(
  'ANSI: highlights lie within the label, and have names',
  madeOf('\x1b[', '\x1b[', '\x1b]', '\x1b\\', '\x07', '1', '3', '38;5;', '48;2;', '9', ';', '?', 'm', 'm', 'é', '😀'),
  text => {
    const { label, ansiHighlights } = parseAnsi(text)
    if (!text.includes('\x1b')) assert.equal(label, text)
    for (const { span, hlGroup } of ansiHighlights) {
      assert.ok(span[0] < span[1] && span[1] <= Buffer.byteLength(label))
      assert.match(hlGroup, /^Coc(List[FB]g(?!undefined))?[A-Z][A-Za-z]+$/)
    }
  },
)

fuzz(
  "'iskeyword': words are the runs of keyword characters",
  fc.tuple(
    madeOf('@', '^', '-', ',', ',', 'a', 'z', '48', '255', '99999999999', '_', 'é'),
    madeOf('a', '-', ' ', '1', 'é', '😀', '𠀀'),
  ),
  ([option, text]) => {
    const keywords = new Keywords(option)
    const runs = [...text]
      .map(char => (keywords.has(char.charCodeAt(0)) ? char : '\n'))
      .join('')
      .split('\n')
    assert.equal(text.slice(0, keywords.wordEnd(text, 0)), runs[0])
    assert.equal(text.slice(keywords.wordStart(text, text.length)), runs.at(-1))
  },
)

fuzz(
  'locations: only well-formed ones come through',
  valueWith('uri', 'targetUri', 'scheme', 'range', 'start', 'end', 'line'),
  value => {
    for (const { uri, range } of asLocations(value)) assert.ok(typeof uri === 'string' && isRange(range))
  },
)
