// The two ways in which a task runs. Node cannot make a pseudo-terminal, so a task that wants one is the editor's job.
import { once } from 'node:events'
import type { Readable } from 'node:stream'
import { Scope } from '../../base/lifetime'
import { spawnProgram } from '../../base/programs'
import type { Editor } from '../../editor/editor'
import type { JobLaunch } from '../../editor/tasks/extension'
import { terminate } from '../../extensions/processes'

export interface Job {
  /** Gives the exit code, after the last of the output. */
  ended: Promise<number>
  stop(): Promise<void>
}

type Reader = (lines: string[]) => void

function readLines(stream: Readable, deliver: Reader): void {
  let unfinished = ''
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    const lines = (unfinished + chunk).split(/\r?\n/)
    unfinished = lines.pop()!
    if (lines.length) deliver(lines)
  })
  stream.on('end', () => unfinished && deliver([unfinished]))
}

export async function startWithPipes(
  { command: [program = '', ...args], cwd, env, detach }: JobLaunch & { detach: boolean },
  stdout: Reader,
  stderr: Reader,
): Promise<Job> {
  const child = spawnProgram(program, args, { cwd, env: { ...process.env, ...env }, detached: detach })
  await once(child, 'spawn')
  readLines(child.stdout, stdout)
  readLines(child.stderr, stderr)
  const exited = new Promise(resolve => child.once('exit', resolve))
  return {
    ended: new Promise(resolve => child.once('close', code => resolve(code ?? -1))),
    stop: async () => void (terminate(child) && (await exited)),
  }
}

let lastJob = 0

export async function startInTerminal(editor: Editor, launch: JobLaunch, output: Reader): Promise<Job> {
  const id = ++lastJob
  const listening = new Scope()
  const withoutReturn = (line: string) => line.replace(/\r$/, '')
  listening.add(editor.on('jobPrinted', (job, lines) => job === id && output(lines.map(withoutReturn))))
  const ended = new Promise<number>(resolve =>
    listening.add(editor.on('jobEnded', (job, code) => job === id && resolve(code))),
  ).finally(() => listening.dispose())
  try {
    await editor.request('job.start', id, launch)
  } catch (error) {
    listening.dispose()
    throw error
  }
  return {
    ended,
    async stop() {
      editor.notify('job.stop', id)
      await ended
    },
  }
}
