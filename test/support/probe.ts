// An extension that runs whatever code a test gives it.
import assert from 'node:assert/strict'
import type { Open, Session, Setup } from './session'

const SOURCE = `const coc = require('coc.nvim')
  const { commands, events, languages, services, snippetManager, sources, window: ui, workspace } = coc
  const { nvim } = workspace
  const kept = { seen: [] }
  const range = (a, b, c, d) => ({ start: { line: a, character: b }, end: { line: c, character: d } })
  const note = (name, value = 1) => nvim.setVar(name, value, true)
  const failure = promise => promise.then(() => 'no failure', error => error.message)
  exports.activate = () => commands.registerCommand('probe', async code => {
    const [buffer, window] = [await nvim.buffer, await nvim.window]
    return JSON.stringify(await eval('(async () => {' + code + '})()') ?? null)
  })`

/** The `config` of an editor in which `inside()` works. */
export const PROBE: Setup['config'] = { 'coc-extensions/probe.js': SOURCE }

/** Runs the body of an async function in the extension `single-probe`, and gives its result. `kept` lasts. */
export async function inside(e: Session, code: string) {
  return JSON.parse(String(await e.action('runCommand', 'probe', code)))
}

/** An editor with the probe, and short ways to use it. */
export async function probing(open: Open, setup: Setup = {}) {
  const e = await open({ config: PROBE, ...setup })
  const run = (code: string) => inside(e, code)
  const gives = async (code: string, wanted: unknown) => assert.deepEqual(await run(code), wanted, code)
  const fails = async (call: string, wanted: RegExp) => assert.match(await run(`return failure(${call})`), wanted)
  const comesTo = (code: string, wanted: unknown) => e.expect(() => run(code), wanted)
  return { e, run, gives, fails, comesTo }
}
