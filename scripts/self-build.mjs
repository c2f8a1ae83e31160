// What the editor runs in a checkout that is unbuilt, or newer than its build. It needs nothing but Node and npm.
// Each line of its output is a step for the user to see, and its error output says what to do about a failure.
// It works on a copy under .cache/, so the checkout's own node_modules is at most read.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { isBuiltFrom, readInputs, recordInputs } from './inputs.mjs'

/** The only development tool that the build uses, with its program for each system. */
const BUNDLER = /^node_modules\/(?:esbuild$|@esbuild\/)/
const OFFLINE = /ENOTFOUND|EAI_AGAIN|ECONN|E(NET|HOST)UNREACH|E\w*TIME(D)?OUT|ENOTCACHED/
/** A lock of this age was left behind, even if its process id is in use again. */
const STALE_LOCK_MS = 15 * 60_000

const root = fileURLToPath(new URL('..', import.meta.url)).replace(/[\\/]$/, '')
const cache = path.join(root, '.cache/self-build')
const work = path.join(cache, `work-${process.pid}`)
const lock = path.join(cache, 'lock')

const readJson = file => JSON.parse(fs.readFileSync(file, 'utf8'))
const remove = file => fs.rmSync(file, { recursive: true, force: true })

/** Rejects with the program's error output. The program does not outlive this script. */
async function run(command, args, options) {
  const child = spawn(command, args, { cwd: work, stdio: ['ignore', 'ignore', 'pipe'], windowsHide: true, ...options })
  process.on('exit', () => child.kill('SIGKILL'))
  let errors = ''
  child.stderr.on('data', text => (errors += text))
  const [status] = await once(child, 'close')
  if (status !== 0) throw new Error(errors.trim() || `${command} ended with status ${status}`)
}

function isAbandoned() {
  try {
    const owner = Number(fs.readFileSync(lock, 'utf8'))
    if (owner) process.kill(owner, 0)
    return Date.now() - fs.statSync(lock).mtimeMs > (owner ? STALE_LOCK_MS : 1000)
  } catch (error) {
    return error.code === 'ESRCH'
  }
}

async function takeLock() {
  fs.mkdirSync(cache, { recursive: true })
  for (let attempt = 0; ; attempt++) {
    try {
      fs.writeFileSync(lock, String(process.pid), { flag: 'wx' })
      return process.on('exit', () => [work, lock].forEach(remove))
    } catch (error) {
      if (error.code !== 'EEXIST') throw error
    }
    if (isAbandoned()) remove(lock)
    else if (attempt === 0) console.log('Building: waiting for another editor')
    await sleep(100)
  }
}

/** The part of package-lock.json that the build needs. */
function neededPackages() {
  const { '': own, ...all } = readJson(path.join(root, 'package-lock.json')).packages
  const needed = Object.entries(all).filter(([place, { dev }]) => !dev || BUNDLER.test(place))
  return {
    '': { dependencies: { ...own.dependencies, esbuild: own.devDependencies.esbuild } },
    ...Object.fromEntries(needed.map(([place, entry]) => [place, { ...entry, dev: undefined }])),
  }
}

function hasPackages(folder, packages) {
  return Object.entries(packages).every(([place, { version, optional, os, cpu }]) => {
    if (!place || (optional && !(os?.includes(process.platform) && cpu?.includes(process.arch)))) return true
    const manifest = path.join(folder, place, 'package.json')
    return fs.existsSync(manifest) && readJson(manifest).version === version
  })
}

/** npm may lie beside a Node that g:coc_node_path names. A relative entry of $PATH would lead into a project. */
function findNpm() {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), path.dirname(process.execPath)]
  const name = process.platform === 'win32' ? 'npm.cmd' : 'npm'
  const npm = folders.map(folder => path.join(folder, name)).find(file => path.isAbsolute(file) && fs.existsSync(file))
  if (!npm) throw new Error('npm is not on $PATH. Install it, then run :CocRestart')
  return npm
}

/** Node looks for a package in each folder above the copy: first in the cache, and then in the checkout. */
async function providePackages() {
  const packages = neededPackages()
  if (hasPackages(cache, packages)) return
  const modules = path.join(cache, 'node_modules')
  if (hasPackages(root, packages)) return remove(modules)
  const npm = findNpm()
  console.log('Building: installing packages, about 50 MB')
  fs.writeFileSync(path.join(work, 'package.json'), JSON.stringify(packages['']))
  fs.writeFileSync(path.join(work, 'package-lock.json'), JSON.stringify({ lockfileVersion: 3, packages }))
  const args = ['ci', '--ignore-scripts', '--include=optional', '--prefer-offline', '--no-audit', '--no-fund']
  const env = {
    // By default npm takes over a minute to admit that it is offline.
    npm_config_fetch_retry_mintimeout: '200',
    npm_config_fetch_retry_maxtimeout: '2000',
    ...process.env,
    PATH: [path.dirname(process.execPath), process.env.PATH].join(path.delimiter),
  }
  const shell = process.platform === 'win32'
  await run(shell ? `"${npm}"` : npm, [...args, '--no-update-notifier', '--loglevel=error'], { env, shell })
  remove(modules)
  fs.renameSync(path.join(work, 'node_modules'), modules)
}

/** File by file, so that a core that starts meanwhile finds none missing or half written. The launcher goes last. */
function moveIntoPlace() {
  const built = path.join(work, 'build')
  const files = fs
    .readdirSync(built, { recursive: true })
    .filter(file => !['index.js', 'inputs.txt'].includes(file) && fs.statSync(path.join(built, file)).isFile())
  for (const file of [...files, 'index.js']) {
    fs.mkdirSync(path.dirname(path.join(root, 'build', file)), { recursive: true })
    fs.renameSync(path.join(built, file), path.join(root, 'build', file))
  }
  for (const name of fs.readdirSync(path.join(root, 'build/extensions'))) {
    if (!fs.existsSync(path.join(built, 'extensions', name))) remove(path.join(root, 'build/extensions', name))
  }
}

/** A checkout that was only touched or copied needs no build, just a record with a later time. */
function isCurrent() {
  const inputs = readInputs(root)
  if (!isBuiltFrom(root, inputs)) return false
  try {
    fs.utimesSync(path.join(root, 'build/inputs.txt'), inputs.time, inputs.time)
  } catch {
    // A read-only checkout is compared again at the next start.
  }
  return true
}

async function main() {
  if (parseInt(process.versions.node) < 20)
    throw new Error(`Node 20 or later is needed, but this is ${process.version}. Set g:coc_node_path`)
  if (isCurrent()) return
  await takeLock()
  if (isCurrent()) return
  for (const name of fs.readdirSync(cache)) if (name.startsWith('work-')) remove(path.join(cache, name))
  fs.mkdirSync(work)
  await providePackages()
  console.log('Building: bundling')
  const inputs = readInputs(root)
  for (const file of inputs.files) fs.cpSync(path.join(root, file), path.join(work, file), { dereference: true })
  await run(process.execPath, ['scripts/build.mjs'])
  moveIntoPlace()
  recordInputs(root, inputs)
}

function advice({ code, message }) {
  if (['EACCES', 'EPERM', 'EROFS'].includes(code)) return `${root} is read-only. Run \`npm ci\` there as its owner`
  if (OFFLINE.test(message)) return "npm's registry cannot be reached. Go online, then run :CocRestart"
  if (/ENOSPC/.test(message)) return 'the disk is full. Make room, then run :CocRestart'
  const [first] = message.replace(/^npm (error|ERR!) (code .*\n)?/gm, '').split('\n')
  return first === message && !code ? message : `${first}. Run \`npm ci\` in ${root} to see more`
}

for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1))
main().catch(error => {
  console.error(advice(error))
  process.exitCode = 1
})
