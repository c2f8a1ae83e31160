// `import` for a sandbox. It needs Node's `--experimental-vm-modules`, with which the editor starts the core.
import NodeModule, { isBuiltin } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import vm from 'node:vm'
import { moduleResolve, resolve } from 'import-meta-resolve'
import { messageOf } from '../../base/errors'
import { SerialQueue } from '../../base/serial-queue'
import { type CommonJsLoader, NotCommonJs, readSource } from './commonjs'
import type { Realm } from './realm'

const CONDITIONS = new Set(['node', 'import', 'module-sync', 'node-addons'])

/** What Node may be able to import and a sandbox is not: native addons, WebAssembly and TypeScript. */
const FOR_NODE = /\.(node|wasm|[cm]?ts)$/

/** The core is a script, in which `import()` has no loader. */
function importNatively(url: string): Promise<object> {
  const importModuleDynamically = vm.constants?.USE_MAIN_CONTEXT_DEFAULT_LOADER
  return vm.compileFunction('return import(url)', ['url'], { importModuleDynamically })(url)
}

export class EsmLoader {
  /** By URL. Another query or fragment makes another instance, as in Node. */
  private readonly cache = new Map<string, vm.Module>()
  /** Node cannot link two graphs at once if they share a module. */
  private readonly linking = new SerialQueue()

  constructor(
    private readonly realm: Realm,
    private readonly commonJs: CommonJsLoader,
  ) {}

  /** Resolves when the module and all that it imports have run. */
  async import(specifier: string, parentUrl: string): Promise<vm.Module> {
    const module = await this.linking.run(() => this.link(specifier, parentUrl))
    await this.realm.host.run(() => module.evaluate())
    return module
  }

  private async link(specifier: string, parentUrl: string): Promise<vm.Module> {
    const created = new Map<string, Promise<vm.Module>>()
    const find = async (request: string, parent: string) => {
      const url = this.locate(request, parent)
      if (!this.cache.has(url) && !created.has(url)) created.set(url, this.create(url))
      return this.cache.get(url) ?? created.get(url)!
    }
    const module = await find(specifier, parentUrl)
    if (module.status === 'unlinked') await module.link((request, parent) => find(request, parent.identifier))
    // Only now, because a graph that failed to link is of no use to a later import.
    for (const [url, linked] of created) this.cache.set(url, await linked)
    return module
  }

  private locate(specifier: string, parentUrl: string): string {
    if (Object.hasOwn(this.realm.provided, specifier)) return specifier
    return moduleResolve(specifier, new URL(parentUrl), CONDITIONS).href
  }

  private async create(url: string): Promise<vm.Module> {
    const { provided, host } = this.realm
    if (Object.hasOwn(provided, url)) return this.fromCommonJs(url, provided[url])
    if (isBuiltin(url)) return this.fromCommonJs(url, this.builtin(url))
    const file = url.startsWith('file:') && fileURLToPath(url)
    if (!file || FOR_NODE.test(file)) return this.fromExports(url, await importNatively(url))
    if (file.endsWith('.mjs')) return this.fromSource(url, file)
    // The syntax decides rather than "type", because some packages of type "module" are bundled as CommonJS.
    const loaded = host.run(() => this.commonJs.load(file))
    if (!(loaded instanceof NotCommonJs)) return this.fromCommonJs(url, loaded.exports)
    if (file.endsWith('.cjs')) throw loaded.syntaxError
    try {
      return this.fromSource(url, file)
    } catch (error) {
      throw loaded.hasModuleSyntax ? error : loaded.syntaxError
    }
  }

  private builtin(url: string): unknown {
    const { createRequire } = this.commonJs
    if (url !== 'node:module') return createRequire(__filename)(url)
    // A bundle that is an ES module gets its `require` this way.
    return new Proxy(NodeModule, {
      get: (target, name) => (name === 'createRequire' ? createRequire : Reflect.get(target, name)),
    })
  }

  private fromSource(url: string, filename: string): vm.Module {
    const { context, host } = this.realm
    host.loading(filename)
    const source = readSource(filename)
    const meta = { url, filename, dirname: path.dirname(filename), resolve: (request: string) => resolve(request, url) }
    try {
      return new vm.SourceTextModule(source, {
        identifier: url,
        context,
        initializeImportMeta: importMeta => Object.assign(importMeta, meta),
        importModuleDynamically: specifier => this.import(specifier, url),
      })
    } catch (error) {
      // V8's own error does not name the file.
      throw new SyntaxError(`${filename}: ${messageOf(error)}`, { cause: error })
    }
  }

  private fromCommonJs(url: string, exports: unknown): vm.Module {
    const named = typeof exports === 'object' || typeof exports === 'function' ? exports : {}
    return this.fromExports(url, { ...named, default: exports })
  }

  private fromExports(url: string, exports: object): vm.Module {
    const define = () => Object.entries(exports).forEach(([name, value]) => module.setExport(name, value))
    const module = new vm.SyntheticModule(Object.keys(exports), define, {
      identifier: url,
      context: this.realm.context,
    })
    return module
  }
}
