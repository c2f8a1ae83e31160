// Extensions that a test writes.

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
