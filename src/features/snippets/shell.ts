// The shell commands that UltiSnips snippets have between backticks.
import { exec } from 'node:child_process'
import fs from 'node:fs/promises'
import os from 'node:os'
import path from 'node:path'
import { UserError } from '../../base/errors'

/** Less than the editor waits for a snippet. */
const DEADLINE_MS = 2000

function output(command: string, cwd: string, env = process.env): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = exec(command, { cwd, env, timeout: DEADLINE_MS, killSignal: 'SIGKILL' }, (error, stdout) => {
      if (error?.killed) reject(new UserError(`The snippet's shell command did not end within ${DEADLINE_MS} ms`))
      else resolve(stdout.replace(/\r\n/g, '\n').replace(/\n$/, ''))
    })
    child.stdin?.end()
  })
}

/** What it prints, whatever its status. A source that starts with `#!` names its own interpreter. */
export async function runShell(source: string, cwd: string): Promise<string> {
  if (!source.startsWith('#!')) return output(source, cwd)
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'cocoon-snippet-'))
  try {
    const script = path.join(folder, 'script')
    await fs.writeFile(script, source, { mode: 0o700 })
    return await output('"$SNIPPET_SCRIPT"', cwd, { ...process.env, SNIPPET_SCRIPT: script })
  } finally {
    await fs.rm(folder, { recursive: true, force: true })
  }
}
