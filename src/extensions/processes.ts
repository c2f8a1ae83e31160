// Finding and ending the processes of extensions and of their installer.
import { type ChildProcess, execFileSync } from 'node:child_process'
import { findProgram, HAS_PROCESS_GROUPS, killProcessGroup } from '../base/programs'

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function descendants(root: number): number[] {
  const table = execFileSync(findProgram('ps') ?? '/bin/ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
  const pairs = [...table.matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => [Number(pid), Number(parent)] as const)
  const found = [root]
  for (const known of found) found.push(...pairs.flatMap(([pid, parent]) => (parent === known ? pid : [])))
  return found.slice(1)
}

/** Kills a process and those that it started. Gives whether that worked. */
export function terminate(child: ChildProcess, _cwd?: string): boolean {
  const { pid } = child
  if (!pid || child.exitCode !== null || child.signalCode) return true
  try {
    if (!HAS_PROCESS_GROUPS) killProcessGroup(child)
    else for (const id of [...descendants(pid), pid]) if (isRunning(id)) process.kill(id, 'SIGKILL')
    return true
  } catch {
    return child.kill('SIGKILL')
  }
}
