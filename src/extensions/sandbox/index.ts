// Runs an extension in a `vm` context of its own. This keeps its mistakes from others; it is no security boundary.
import fs from 'node:fs'
import NodeModule from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { lazy } from '../../base/async'
import { UserError } from '../../base/errors'
import { CommonJsLoader, type DynamicImport, NotCommonJs } from './commonjs'
import { createGlobals } from './globals'
import type { SandboxHost } from './host'
import { guardedModules } from './modules'

/** Node remembers where each request led, which an update or a build makes wrong. */
function forgetResolvedPaths(): void {
  const resolved: object = Reflect.get(NodeModule, '_pathCache') ?? {}
  for (const request of Object.keys(resolved)) Reflect.deleteProperty(resolved, request)
}

/** Node also remembers the "main" of each package.json, and cannot be made to forget it. */
function findEntry(entry: string): string {
  const file = [entry, `${entry}.js`, `${entry}.cjs`, `${entry}.mjs`, path.join(entry, 'index.js')].find(
    candidate => fs.existsSync(candidate) && fs.statSync(candidate).isFile(),
  )
  if (!file) throw new UserError(`${entry} does not exist. The extension may need to be built.`)
  return fs.realpathSync(file)
}

/** Runs `entry`, which is CommonJS or an ES module. `provided` are modules that exist in no file. */
export async function runInSandbox(
  entry: string,
  provided: Record<string, unknown>,
  host: SandboxHost,
): Promise<{ exports: unknown }> {
  forgetResolvedPaths()
  const builtins = guardedModules(host)
  const realm = { context: createGlobals(builtins, host), provided, builtins, host }
  const esm = lazy(async () => new (await import('./esm')).EsmLoader(realm, commonJs))
  const dynamicImport: DynamicImport = async (specifier, parent) =>
    (await esm()).import(specifier, pathToFileURL(parent).href)
  const commonJs: CommonJsLoader = new CommonJsLoader(realm, dynamicImport)

  const file = findEntry(entry)
  const loaded = file.endsWith('.mjs') ? undefined : host.run(() => commonJs.load(file))
  if (loaded && !(loaded instanceof NotCommonJs)) return loaded
  const { namespace } = await dynamicImport(pathToFileURL(file).href, file)
  return { exports: 'activate' in namespace ? namespace : Reflect.get(namespace, 'default') }
}
