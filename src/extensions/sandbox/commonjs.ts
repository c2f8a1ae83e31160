// `require()` for a sandbox.
import fs from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import { messageOf } from '../../base/errors'
import type { Realm } from './realm'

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

/** `import()` in the file `parent`. */
export type DynamicImport = (specifier: string, parent: string) => Promise<vm.Module>

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname']

/** What V8 says of a script that has `import`, `export` or a top-level `await`. */
const MODULE_SYNTAX =
  /^(Cannot use import statement|Unexpected token 'export'|Cannot use 'import\.meta'|await is only valid)/

/** A file does not compile as CommonJS, and none of it has run. */
export class NotCommonJs {
  constructor(readonly syntaxError: unknown) {}

  /** Whether the reason is syntax that only an ES module has. */
  get hasModuleSyntax(): boolean {
    return MODULE_SYNTAX.test(messageOf(this.syntaxError))
  }
}

export function readSource(filename: string): string {
  return fs.readFileSync(filename, 'utf8').replace(/^\ufeff/, '')
}

function newModule(filename: string, parent?: Module): Module {
  const folder = path.dirname(filename)
  return { id: filename, filename, path: folder, exports: {}, loaded: false, parent, children: [], paths: [] }
}

export class CommonJsLoader {
  private readonly cache: Record<string, Module> = Object.create(null)

  constructor(
    private readonly realm: Realm,
    private readonly dynamicImport: DynamicImport,
  ) {}

  /** Runs a file, unless it has been run already. */
  load(filename: string, parent?: Module): Module | NotCommonJs {
    if (this.cache[filename]) return this.cache[filename]
    this.realm.host.loading(filename)
    const source = readSource(filename)
    const module = newModule(filename, parent)
    if (filename.endsWith('.json')) module.exports = JSON.parse(source)
    else {
      const run = this.compile(source, filename)
      if (run instanceof NotCommonJs) return run
      this.cache[filename] = module
      try {
        module.require = this.requireFor(module)
        run.call(module.exports, module.exports, module.require, module, filename, module.path)
      } catch (error) {
        delete this.cache[filename]
        throw error
      }
    }
    module.loaded = true
    this.cache[filename] = module
    return module
  }

  /** As Node's `createRequire()`. */
  readonly createRequire = (file: string | URL) => this.requireFor(newModule(String(file)))

  private compile(source: string, filename: string) {
    try {
      return vm.compileFunction(source, PARAMETERS, {
        filename,
        parsingContext: this.realm.context,
        importModuleDynamically: specifier => this.dynamicImport(specifier, filename),
      })
    } catch (error) {
      return new NotCommonJs(error)
    }
  }

  private requireFor(module: Module) {
    const { provided, builtins } = this.realm
    const native = createRequire(module.filename)
    const require = (request: string): unknown => {
      if (Object.hasOwn(provided, request)) return provided[request]
      if (isBuiltin(request)) return builtins.get(request.replace(/^node:/, '')) ?? native(request)
      const file = native.resolve(request)
      // Node alone can load a native addon, or an ES module without waiting.
      if (/\.(node|mjs)$/.test(file)) return native(file)
      const loaded = this.load(file, module)
      if (!(loaded instanceof NotCommonJs)) return loaded.exports
      if (loaded.hasModuleSyntax) return native(file)
      throw loaded.syntaxError
    }
    module.paths = native.resolve.paths('.module') ?? []
    const { resolve, extensions, main } = native
    return Object.assign(require, { resolve, extensions, main, cache: this.cache })
  }
}
