// Writes the LuaCATS types of setup()'s options from the declarations of the settings. With --check, fails if they are
// not current.
import fs from 'node:fs'
import path from 'node:path'
import { PRESETS } from '../src/lsp/presets'
import { serverFields } from '../src/lsp/settings'
import type { Schema } from '../src/workspace/settings/declare'
import { root } from '../test/support/editors'
import { declared } from './declared-settings.mts'

const FILE = 'lua/cocoon/types.lua'
const KEYWORDS =
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  )

const OPTIONS = `---@meta
-- Made from the declarations of the settings by \`npm run help\`.

---@class cocoon.Options
---@field servers? cocoon.Servers|string[] Language servers by name. An empty table takes lsp/NAME.lua, vim.lsp.config or a preset as it is.
---@field settings? cocoon.Settings What coc-settings.json takes. These win over that file.
---@field extensions? string[] Extensions to install if they are missing.
---@field keymap? "enter"|"tab"|"none" The keys of the menu. Default: "enter".
---@field lsp? boolean Attach a vim.lsp client named "cocoon". Default: true.
---@field diagnostics? boolean Hand diagnostics to vim.diagnostic. Default: true.
---@field ui? boolean Ask through vim.ui.select and vim.ui.input. Default: true.
---@field notify? boolean Show messages with vim.notify. Default: true.

---@class cocoon.ServerOptions: cocoon.Server
---@field cmd? string[] In place of command and args.
---@field root_markers? (string|string[])[] In place of rootPatterns.
---@field workspace_required? boolean In place of requireRootPattern.
---@field init_options? table In place of initializationOptions.
---@field cmd_env? table<string, string> In place of env.
---@field cmd_cwd? string In place of cwd.
---@field offset_encoding? string In place of positionEncoding.`

/** The text of each class, by its name. */
const classes = new Map<string, string>()

function typeOf(schema: Schema, name: string): string {
  if (schema.enum) return schema.enum.flatMap(choice => (choice === null ? [] : JSON.stringify(choice))).join('|')
  const types = [schema.type ?? 'any'].flat().filter(type => type !== 'null')
  return types
    .map(type => (type === 'array' ? listType(schema, name) : type === 'object' ? tableType(schema, name) : type))
    .join('|')
}

function listType({ items = {} }: Schema, name: string): string {
  const item = typeOf(items, name)
  return item.includes('|') ? `(${item})[]` : `${item}[]`
}

function tableType({ properties, additionalProperties }: Schema, name: string): string {
  if (properties === serverFields.settings) return 'cocoon.Server'
  if (properties) return declareClass(name, Object.entries(properties))
  return `table<string, ${typeof additionalProperties === 'object' ? typeOf(additionalProperties, name) : 'any'}>`
}

function field(name: string, type: string, description = ''): string {
  const isPlain = /^[a-z_]\w*$/i.test(name) && !KEYWORDS.includes(name)
  return `---@field ${isPlain ? name : `[${JSON.stringify(name)}]`}? ${type} ${description.replace(/\s+/g, ' ')}`.trimEnd()
}

/** Dotted keys become nested tables, as they are written in Lua. */
function declareClass(name: string, settings: [string, Schema][], more: string[] = []): string {
  const heads = new Set(settings.map(([key]) => key.split('.')[0]!))
  const fields = [...heads].sort().map(head => {
    const under = settings.flatMap(([key, schema]): [string, Schema][] =>
      key.startsWith(`${head}.`) ? [[key.slice(head.length + 1), schema]] : [],
    )
    if (under.length) return field(head, declareClass(`${name}.${head}`, under))
    const [, schema] = settings.find(([key]) => key === head)!
    const fallback = schema.default == null ? '' : ` Default: ${JSON.stringify(schema.default)}.`
    return field(head, typeOf(schema, `${name}.${head}`), `${schema.description ?? ''}${fallback}`)
  })
  classes.set(name, [`---@class ${name}`, ...fields, ...more].join('\n'))
  return name
}

declareClass('cocoon.Server', Object.entries(serverFields.settings))
declareClass(
  'cocoon.Settings',
  [...(await declared())],
  ['---@field [string] any Dotted keys, blocks such as "[python]", and the settings of extensions.'],
)
const presets = [...PRESETS.values()].flatMap(({ name, alias, filetypes }) =>
  [name, alias ?? []].flat().map(key => field(key, 'cocoon.ServerOptions|boolean', `For ${filetypes.join(', ')}.`)),
)
declareClass('cocoon.Servers', [], [...presets, '---@field [string] cocoon.ServerOptions|boolean'])

const text = `${[OPTIONS, ...[...classes.keys()].sort().map(name => classes.get(name))].join('\n\n')}\n`
const file = path.join(root, FILE)
if (!process.argv.includes('--check')) fs.writeFileSync(file, text)
else if (fs.readFileSync(file, 'utf8') !== text) {
  console.error(`${FILE} is out of date: run \`npm run help\``)
  process.exit(1)
}
