// Writes doc/coc-config.txt from the declarations of the settings. With --check, fails if that is not current.
import fs from 'node:fs'
import path from 'node:path'
import { PRESETS } from '../src/lsp/presets'
import { serverFields } from '../src/lsp/settings'
import type { Schema } from '../src/workspace/settings/declare'
import { root } from '../test/support/editors'
import { declared } from './declared-settings.mts'

const WIDTH = 78
const RULE = '='.repeat(WIDTH)
const SCOPES: Record<string, string> = { resource: 'Per folder.', 'language-overridable': 'Per folder and language.' }

function wrap(text: string, indent: string, hanging = indent): string[] {
  return text.split(' ').reduce<string[]>((lines, word) => {
    const last = lines.at(-1)
    if (last !== undefined && last.length + word.length < WIDTH) return lines.with(-1, `${last} ${word}`)
    return [...lines, (lines.length ? hanging : indent) + word]
  }, [])
}

function heading(title: string, tag: string): string[] {
  const gap = WIDTH - title.length - tag.length - 2
  return gap > 0 ? [`${title}${' '.repeat(gap)}*${tag}*`] : [`*${tag}*`.padStart(WIDTH), title]
}

function describe({ description, deprecationMessage, enum: choices, items, default: value, scope }: Schema): string {
  const listed = (choices ?? items?.enum)?.map(choice => JSON.stringify(choice)).join(', ')
  const shown = value === undefined ? '' : `Default: ${JSON.stringify(value).replace(/([\]"]),"/g, '$1, "')}.`
  return [
    description,
    listed && `${choices ? 'One' : 'Any'} of ${listed}.`,
    shown,
    SCOPES[scope ?? ''],
    deprecationMessage && `Deprecated: ${deprecationMessage}`,
  ]
    .filter(Boolean)
    .join(' ')
}

const fields = (properties: Record<string, Schema> = {}) =>
  Object.entries(properties).flatMap(([name, schema]) => wrap(`"${name}": ${describe(schema)}`, '    ', '        '))

const tagOf = (key: string) =>
  (key.startsWith('coc.preferences') ? key : `coc-config-${key.replace(/^coc\./, '')}`).replaceAll('.', '-')
const groupOf = (key: string) => /^coc\.\w+|^[^.]+/.exec(key)![0]

function settingLines(key: string, schema: Schema): string[] {
  const title = key === groupOf(key) ? [`"${key}"`] : heading(`"${key}"`, tagOf(key))
  const more =
    key === 'languageserver'
      ? ['    The fields of an entry:', ...fields(serverFields.settings)]
      : fields(schema.properties)
  return ['', ...title, ...wrap(describe(schema), '    '), ...more]
}

const schemas = [...(await declared())].sort(([a], [b]) => a.localeCompare(b, 'en'))
const groups = [...new Set(schemas.map(([key]) => groupOf(key)))]
const text = [
  "*coc-config.txt*  Cocoon's settings",
  '',
  '*coc-config*'.padStart(WIDTH),
  'Made from their declarations by `npm run help`. |coc-configuration| says where',
  'they go.',
  '',
  ...groups.map(group => `  ${group.padEnd(30)}|${tagOf(group)}|`),
  `  ${'Servers by name'.padEnd(30)}|coc-config-presets|`,
  ...groups.flatMap(group => [
    '',
    RULE,
    ...heading(group, tagOf(group)),
    ...schemas.flatMap(([key, schema]) => (groupOf(key) === group ? settingLines(key, schema) : [])),
  ]),
  '',
  RULE,
  ...heading('Servers by name', 'coc-config-presets'),
  ...[...PRESETS].flatMap(([name, { command, args = [], filetypes, rootPatterns = [], install }]) => [
    '',
    `"${name}"`,
    ...wrap(
      `Runs \`${[command, ...args].join(' ')}\` for ${filetypes.join(', ')}.${rootPatterns.length ? ` Root: ${rootPatterns.join(', ')}.` : ''} Install: ${install}`,
      '    ',
    ),
  ]),
  '',
  ' vim:tw=78:ts=8:noet:ft=help:norl:',
  '',
].join('\n')

const file = path.join(root, 'doc/coc-config.txt')
if (!process.argv.includes('--check')) fs.writeFileSync(file, text)
else if (fs.readFileSync(file, 'utf8') !== text) {
  console.error('doc/coc-config.txt is out of date: run `npm run help`')
  process.exit(1)
}
