/**
 * What the editor runs: loads `core.js` through V8's code cache, which spares most of its compilation.
 * A cache that is missing, stale or from another Node is written anew once the core has warmed up.
 */
import fs from 'node:fs'
import path from 'node:path'
import vm from 'node:vm'
import { keepHeapSmall } from './base/heap'
import { ensureWorkingDirectory } from './base/working-directory'

const WARM_UP_MS = 3000

const filename = path.join(__dirname, 'core.js')
const cacheFile = path.join(__dirname, 'core.cache')
// V8 checks only the length of the source, so the cache starts with a stamp of the file that it was made from.
const { mtimeMs, size } = fs.statSync(filename)
const stamp = Buffer.from(`${process.version} ${mtimeMs} ${size}\n`)

function readCache(): Buffer | undefined {
  if (!fs.existsSync(cacheFile)) return undefined
  const content = fs.readFileSync(cacheFile)
  return stamp.equals(content.subarray(0, stamp.length)) ? content.subarray(stamp.length) : undefined
}

function writeCache(script: vm.Script): void {
  const draft = `${cacheFile}.${process.pid}`
  try {
    fs.writeFileSync(draft, Buffer.concat([stamp, script.createCachedData()]))
    fs.renameSync(draft, cacheFile)
  } catch {
    // A read-only installation works without the cache.
    fs.rm(draft, () => {})
  }
}

function launch(): void {
  ensureWorkingDirectory()
  // Windows would look for a program in the working directory first, also in shells and for extensions.
  if (process.platform === 'win32') process.env.NoDefaultCurrentDirectoryInExePath = '1'
  // Node's own modules are compiled in advance for V8's default flags, so those that are always needed come first.
  for (const name of ['child_process', 'crypto', 'fs/promises', 'net', 'os', 'perf_hooks', 'timers/promises']) {
    module.require(`node:${name}`)
  }
  keepHeapSmall()
  // The bundle is one function in ASCII, so V8 can use the text as it is read.
  const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData: readCache() })
  if (script.cachedDataRejected !== false) setTimeout(writeCache, WARM_UP_MS, script).unref()
  script.runInThisContext()(require, __dirname, filename)
}

if (parseInt(process.versions.node) >= 20) launch()
else {
  process.stderr.write(
    `Node 20 or later is needed, but ${process.execPath} is ${process.version}. Set g:coc_node_path.\n`,
  )
  process.exitCode = 1
}
