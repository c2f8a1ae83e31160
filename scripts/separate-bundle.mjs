// Keeps a folder out of core.js, which every user loads whole. The folder's bundle is a function that is handed the
// modules that it imports from elsewhere, so that their classes and their state exist once.
import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'

/**
 * Gives the options that bundle `folder` as `{name}.js`, and the plugin for the core, which must be bundled second.
 * `exported` are the names that the core takes from the folder's index.
 */
export function separateBundle(root, folder, name, exported) {
  const directory = fs.realpathSync(path.join(root, folder))
  const entry = path.join(directory, 'index.ts')
  /** Each as the folder's index would import it. */
  const borrowed = new Set()

  const borrow = {
    name: `borrow-for-${name}`,
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ path: request, resolveDir, kind }) => {
        if (kind === 'entry-point' || isBuiltin(request)) return undefined
        const isFile = request.startsWith('.')
        const key = isFile ? path.relative(directory, path.join(resolveDir, request)).replaceAll('\\', '/') : request
        if (isFile && !key.startsWith('..')) return undefined
        borrowed.add(key)
        return { path: key, namespace: 'core' }
      })
      bundler.onLoad({ filter: /./, namespace: 'core' }, ({ path: key }) => ({
        contents: `module.exports = coreModules[${JSON.stringify(key)}]`,
      }))
    },
  }

  const lend = {
    name: `lend-to-${name}`,
    setup(bundler) {
      bundler.onLoad({ filter: /index\.ts$/ }, ({ path: file }) => {
        if (file !== entry) return undefined
        const keys = [...borrowed].sort().map(key => JSON.stringify(key))
        const lines = [
          ...keys.map((key, n) => `import * as module${n} from ${key}`),
          `const coreModules = { ${keys.map((key, n) => `${key}: module${n}`)} }`,
          `export const { ${exported} } = require('./${name}.js')(coreModules)`,
        ]
        return { contents: lines.join('\n') }
      })
      bundler.onResolve({ filter: new RegExp(`^\\./${name}\\.js$`) }, ({ path }) => ({ path, external: true }))
    },
  }

  const options = {
    entryPoints: { [name]: entry },
    format: 'iife',
    globalName: 'bundle',
    banner: { js: 'module.exports = coreModules => {' },
    footer: { js: 'return bundle }' },
    plugins: [borrow],
  }
  return { options, plugin: lend }
}
