// Finds the editors that the tests, the demo and the benchmark run on.
import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url)).replace(/[\\/]$/, '')

/** The newest and the oldest supported version of each, by the Debian suite that has it. */
const LAUNCHERS = { nvim: 'nvim-sid', vim: 'vim-sid', 'nvim-old': 'nvim-bookworm', 'vim-old': 'vim-bookworm' }

export type EditorName = keyof typeof LAUNCHERS

/** Those named in `$EDITORS`, or all four. */
export const editorNames = (process.env.EDITORS?.split(',') ?? Object.keys(LAUNCHERS)) as EditorName[]

/** `$TEST_NVIM` and `$TEST_VIM` name programs to take in place of the newest. */
const found = new Map(Object.entries({ nvim: process.env.TEST_NVIM, vim: process.env.TEST_VIM }))

/** Unpacks the editor on first use. */
export function editorPath(name: EditorName): string {
  const launcher = LAUNCHERS[name]
  if (!launcher) throw new Error(`Unknown editor ${name}; use ${Object.keys(LAUNCHERS).join(', ')}`)
  if (!found.get(name)) {
    const script = path.join(root, 'scripts/get-editors')
    const folder = execFileSync(script, [launcher.split('-')[1]!], { encoding: 'utf8', stdio: ['ignore', 'pipe', 2] })
    found.set(name, path.join(folder.trim(), launcher))
  }
  return found.get(name)!
}
