// Each editor says where its server listens in a file `coc-<pid>.json`, which the bridge looks for.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { writeAtomically } from '../../base/files'
import { isDictionary } from '../../base/json'

export interface Address {
  transport: 'unix' | 'tcp'
  host: string
  port: number
  socketPath?: string
}

/** coc.nvim's format, so that either bridge finds either server. */
export interface Instance extends Address {
  version: 1
  /** The editor's, which stays the same over `:CocRestart`. */
  pid: number
  token: string
  protocolVersion: string
  serverInfo: { name: string; version: string }
  cwd: string
  workspaceRoot: string
  /** Cocoon's addition. */
  workspaceFolders?: string[]
  startedAt: number
}

export const discoveryFolder = () => path.resolve(process.env.COC_MCP_DIR || path.join(os.homedir(), '.coc/mcp'))

const fileOf = (pid: number) => path.join(discoveryFolder(), `coc-${pid}.json`)

/** Windows has no such modes, and keeps a home folder private by itself. */
const isOnlyOursToWrite = ({ uid, mode }: fs.Stats) => !process.getuid || (uid === process.getuid() && !(mode & 0o002))

export function prepareFolder(): string {
  const folder = discoveryFolder()
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 })
  if (!isOnlyOursToWrite(fs.statSync(folder))) throw new UserError(`Other users can write to ${folder}`)
  return folder
}

export function publish(instance: Instance): void {
  writeAtomically(fileOf(instance.pid), JSON.stringify(instance), 0o600)
}

/** After `:CocRestart` the file may already be that of the next core, which is left alone. */
export function withdraw({ pid, token, socketPath }: Instance): void {
  if (read(fileOf(pid))?.token === token) fs.rmSync(fileOf(pid), { force: true })
  if (socketPath && path.dirname(socketPath) === discoveryFolder() && socketPath.endsWith('.sock'))
    fs.rmSync(socketPath, { force: true })
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}

function read(file: string): Instance | undefined {
  try {
    const content: unknown = isOnlyOursToWrite(fs.statSync(file)) && JSON.parse(fs.readFileSync(file, 'utf8'))
    const isValid = isDictionary(content) && Number.isInteger(content.pid) && typeof content.cwd === 'string'
    return isValid ? (content as unknown as Instance) : undefined
  } catch {
    return undefined
  }
}

/** Those whose editor still runs. The files of the others are removed. */
export function liveInstances(): Instance[] {
  const folder = discoveryFolder()
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter(name => /^coc-\d+\.json$/.test(name)) : []
  const instances = names.flatMap(name => read(path.join(folder, name)) ?? [])
  const live = instances.filter(({ pid }) => isAlive(pid))
  for (const instance of instances) if (!live.includes(instance)) withdraw(instance)
  return live
}
