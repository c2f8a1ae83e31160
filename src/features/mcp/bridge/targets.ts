// Which editor the bridge connects to.
import type { NetConnectOpts } from 'node:net'
import { realPath } from '../../../base/files'
import { asStrings } from '../../../base/json'
import { isInside } from '../../../base/uri'
import { discoveryFolder, type Instance, isAlive, liveInstances } from '../discovery'

export interface Target {
  address: NetConnectOpts
  token: string
  pid?: number
}

/** `port`, `host:port` or `[host]:port`. */
export function addressedTarget(text: string): Target {
  const [, bracketed, host, port] = /^(?:\[(.+)\]:|([^:]+):)?(\d+)$/.exec(text) ?? []
  if (!(Number(port) > 0 && Number(port) < 65536)) throw new Error(`--connect needs HOST:PORT, not "${text}"`)
  return { address: { host: bracketed ?? host ?? '127.0.0.1', port: Number(port) }, token: '' }
}

/** The length of the instance's innermost folder that holds `cwd`, or 0. */
function fit({ workspaceRoot, workspaceFolders }: Instance, cwd: string): number {
  const folders = asStrings([workspaceRoot, ...asStrings(workspaceFolders)]).map(realPath)
  return Math.max(0, ...folders.filter(folder => isInside(folder, realPath(cwd))).map(folder => folder.length))
}

/** The best first. While the editor `lastPid` runs, no other will do: the agent knows the buffers of that one. */
export function discoveredTargets(cwd: string | undefined, lastPid: number | undefined): Target[] {
  let instances = liveInstances()
  if (lastPid && isAlive(lastPid)) instances = instances.filter(({ pid }) => pid === lastPid)
  else if (cwd) instances = instances.filter(instance => fit(instance, cwd)).sort((a, b) => fit(b, cwd) - fit(a, cwd))
  if (!instances.length) {
    throw new Error(
      `No editor${cwd ? ` for ${cwd}` : ''} is announced in ${discoveryFolder()}. Run :CocCommand mcp.start in one`,
    )
  }
  return instances.map(({ socketPath, host, port, token, pid }) => ({
    address: socketPath ? { path: socketPath } : { host, port },
    token,
    pid,
  }))
}
