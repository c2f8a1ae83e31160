// Runs an extension in a `vm` context of its own. This keeps its mistakes from others; it is no security boundary.
import fs from 'node:fs'
import NodeModule, { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import { messageOf, UserError } from '../../base/errors'
import { createGlobals } from './globals'
import { guardedModules } from './modules'
import type { Keeper } from './keeper'

interface Module {
  id: string
  filename: string
  path: string
  exports: unknown
  loaded: boolean
  parent: Module | undefined
  children: Module[]
  paths: string[]
  require?: (request: string) => unknown
}

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname']

/** Native addons and ES modules can be loaded by Node alone. */
const FOR_NODE = /\.(node|mjs)$/
const MODULE_SYNTAX = /^(Cannot use import statement|Unexpected token 'export'|Cannot use 'import\.meta')/

/** Node remembers where each request led, which an update or a build makes wrong. */
function forgetResolvedPaths(): void {
  const resolved: object = Reflect.get(NodeModule, '_pathCache') ?? {}
  for (const request of Object.keys(resolved)) Reflect.deleteProperty(resolved, request)
}

/** Runs `entry` and gives its exports. `provided` are modules that exist in no file. */
export function runInSandbox(entry: string, provided: Record<string, unknown>, keeper: Keeper): unknown {
  forgetResolvedPaths()
  const builtins = guardedModules(keeper)
  const context = createGlobals(builtins, keeper)
  const cache: Record<string, Module> = Object.create(null)

  function requireFor(module: Module) {
    const native = createRequire(module.filename)
    const require = (request: string) => {
      if (Object.hasOwn(provided, request)) return provided[request]
      if (isBuiltin(request)) return builtins.get(request.replace(/^node:/, '')) ?? native(request)
      const file = native.resolve(request)
      try {
        return FOR_NODE.test(file) ? native(file) : load(file, module)
      } catch (error) {
        if (MODULE_SYNTAX.test(messageOf(error))) return native(file)
        throw error
      }
    }
    module.paths = native.resolve.paths('.module') ?? []
    return Object.assign(require, { resolve: native.resolve, extensions: native.extensions, main: native.main, cache })
  }

  function load(filename: string, parent?: Module): unknown {
    if (cache[filename]) return cache[filename].exports
    const folder = path.dirname(filename)
    const module: Module = {
      id: filename,
      filename,
      path: folder,
      exports: {},
      loaded: false,
      parent,
      children: [],
      paths: [],
    }
    cache[filename] = module
    keeper.loading(filename)
    try {
      const source = fs.readFileSync(filename, 'utf8').replace(/^\ufeff/, '')
      if (filename.endsWith('.json')) module.exports = JSON.parse(source)
      else {
        const importModuleDynamically = vm.constants?.USE_MAIN_CONTEXT_DEFAULT_LOADER
        const run = vm.compileFunction(source, PARAMETERS, {
          filename,
          parsingContext: context,
          importModuleDynamically,
        })
        module.require = requireFor(module)
        run.call(module.exports, module.exports, module.require, module, filename, folder)
      }
    } catch (error) {
      delete cache[filename]
      throw error
    }
    module.loaded = true
    return module.exports
  }

  // Node also remembers the "main" of each package.json, and cannot be made to forget it.
  const file = [entry, `${entry}.js`, path.join(entry, 'index.js')].find(
    candidate => fs.existsSync(candidate) && fs.statSync(candidate).isFile(),
  )
  if (!file) throw new UserError(`${entry} does not exist. The extension may need to be built.`)
  return load(fs.realpathSync(file))
}
