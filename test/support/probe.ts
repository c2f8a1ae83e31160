// An extension that runs whatever code a test gives it.
import assert from 'node:assert/strict'
import type { Open, Setup } from './session'

const PROBE = `const coc = require('coc.nvim')
  const { commands, events, languages, services, snippetManager, sources, window: ui, workspace } = coc
  const { nvim } = workspace
  const kept = { seen: [] }
  const range = (a, b, c, d) => ({ start: { line: a, character: b }, end: { line: c, character: d } })
  const failure = promise => promise.then(() => 'no failure', error => error.message)
  exports.activate = () => commands.registerCommand('probe', async code => {
    const [buffer, window] = [await nvim.buffer, await nvim.window]
    return JSON.stringify(await eval('(async () => {' + code + '})()') ?? null)
  })`

/** An editor, and a function that runs the body of an async function in an extension. `kept` lasts between runs. */
export async function probing(open: Open, setup: Setup = {}) {
  const e = await open({ config: { 'coc-extensions/probe.js': PROBE }, ...setup })
  const run = async (code: string) => JSON.parse(String(await e.action('runCommand', 'probe', code)))
  const gives = async (code: string, wanted: unknown) => assert.deepEqual(await run(code), wanted, code)
  const fails = async (call: string, wanted: RegExp) => assert.match(await run(`return failure(${call})`), wanted)
  const comesTo = (code: string, wanted: unknown) => e.expect(() => run(code), wanted)
  return { e, run, gives, fails, comesTo }
}
