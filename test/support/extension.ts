// Extensions that a test writes.
import type { Session, Setup } from './session'

/** An entry file. Its `activate` runs `body`, which has `coc`, `context`, and `note()` to set a global variable. */
export const extension = (body: string) => `const coc = require('coc.nvim')
  const note = (name, value = 1) => coc.nvim.setVar(name, value, true)
  exports.activate = async context => { ${body} }`

export const manifest = (name: string, more = {}) =>
  JSON.stringify({ name, version: '1.0.0', engines: { coc: '^0.0.46' }, ...more })

/** The files of a data home's `extensions` folder, with these packages installed. */
export function installed(
  packages: Record<string, [body: string, fields?: object]>,
  list = {},
): Record<string, string> {
  const dependencies = Object.fromEntries(Object.keys(packages).map(name => [name, '>=1.0.0']))
  const files = Object.entries(packages).flatMap(([name, [body, fields]]) => [
    [`node_modules/${name}/package.json`, manifest(name, fields)],
    [`node_modules/${name}/index.js`, extension(body)],
  ])
  return { 'package.json': JSON.stringify({ dependencies, ...list }), ...Object.fromEntries(files) }
}

/** The `config` of an editor in which `inside()` works. */
export const PROBE: Setup['config'] = {
  'coc-extensions/probe.js': extension(`coc.commands.registerCommand('probe', async code =>
    JSON.stringify([await eval(\`(async () => { \${code} })()\`)]))`),
}

/** Runs the body of an async function in the extension `single-probe`, and gives its result. */
export async function inside(e: Session, code: string): Promise<unknown> {
  return JSON.parse(String(await e.action('runCommand', 'probe', code)))[0]
}
