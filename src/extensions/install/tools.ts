// Runs the user's own npm and git, which know their registry, proxy and certificates.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { expandHome } from '../../base/uri'
import type { Workspace } from '../../workspace/workspace'
import { explain, gist } from './causes'
import { httpSettings, npmSettings } from './settings'
import { withoutCredentials } from './source'

const ON_WINDOWS = process.platform === 'win32'
const KEPT_OUTPUT = 1 << 20

export class Tools {
  constructor(
    private readonly workspace: Pick<Workspace, 'settings' | 'log'>,
    private readonly token: CancellationToken,
  ) {}

  npm(args: string[], cwd: string, { scripts = false } = {}): Promise<string> {
    const { binPath } = this.workspace.settings.read(npmSettings)
    // The others can neither fetch a tarball nor write the lock that is needed here.
    const program = /^(yarn|pnpm|bun)/.test(path.basename(binPath)) ? 'npm' : expandHome(binPath)
    const registry = ownRegistry()
    const options = [`--ignore-scripts=${!scripts}`, '--no-audit', '--no-fund', '--no-update-notifier', '--no-color']
    if (registry) options.push(`--registry=${registry}`)
    const command = [program, ...options, '--loglevel=error', ...args]
    return this.run(command, cwd, 'install npm, or set npm.binPath', ON_WINDOWS)
  }

  git(args: string[], cwd: string): Promise<string> {
    return this.run(['git', ...args], cwd, 'install git', false)
  }

  private environment(): NodeJS.ProcessEnv {
    const { proxy, proxyAuthorization, proxyCA, proxyStrictSSL } = this.workspace.settings.read(httpSettings)
    const address = proxy && proxyAddress(proxy, proxyAuthorization)
    const authority = proxyCA && expandHome(proxyCA)
    // As the editor of a commit message, Vim inherits variables that would point git at the user's repository.
    const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name))
    return {
      // By default npm takes over a minute to admit that it is offline.
      npm_config_fetch_retry_mintimeout: '200',
      npm_config_fetch_retry_maxtimeout: '2000',
      ...Object.fromEntries(inherited),
      GIT_TERMINAL_PROMPT: '0',
      ...(address && { npm_config_proxy: address, npm_config_https_proxy: address }),
      ...(address && { http_proxy: address, https_proxy: address }),
      ...(authority && { npm_config_cafile: authority, GIT_SSL_CAINFO: authority }),
      ...(!proxyStrictSSL && { npm_config_strict_ssl: 'false', GIT_SSL_NO_VERIFY: '1' }),
    }
  }

  /** Gives the standard output. Cancelling ends the program with all that it started. */
  private run(command: string[], cwd: string, remedy: string, shell: boolean): Promise<string> {
    const [program = '', ...args] = shell ? command.map(quoteForCmd) : command
    return new Promise((resolve, reject) => {
      if (this.token.isCancellationRequested) return reject(new UserError('Interrupted'))
      const child = spawn(program, args, {
        cwd,
        shell,
        env: this.environment(),
        detached: !ON_WINDOWS,
        windowsHide: true,
        stdio: ['ignore', 'pipe', 'pipe'],
      })
      const stopping = this.token.onCancellationRequested(() => child.pid && endTree(child.pid))
      let [output, errors] = ['', '']
      child.stdout.on('data', chunk => (output = (output + chunk).slice(-KEPT_OUTPUT)))
      child.stderr.on('data', chunk => (errors = (errors + chunk).slice(-KEPT_OUTPUT)))
      child.on('error', error => reject(new UserError(`Cannot run ${program}: ${remedy} (${error.message})`)))
      child.on('close', (status, signal) => {
        stopping.dispose()
        if (status === 0) return resolve(output)
        if (signal || this.token.isCancellationRequested) return reject(new UserError('Interrupted'))
        this.workspace.log.warn(withoutCredentials(`${command.join(' ')} ended with status ${status}:\n${errors}`))
        reject(new UserError(explain(gist(errors) ?? `${program} ended with status ${status}`, errors)))
      })
    })
  }
}

/** `coc.nvim:registry` of the user's .npmrc: a registry for extensions alone. */
function ownRegistry(): string | undefined {
  const file = process.env.npm_config_userconfig ?? path.join(os.homedir(), '.npmrc')
  const content = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : ''
  return /^\s*coc\.nvim:registry\s*=\s*"?([^\s"]+)/m.exec(content)?.[1]
}

/** npm and git take a proxy's password in its URL. */
function proxyAddress(proxy: string, authorization: string | null): string {
  const address = proxy.includes('://') ? proxy : `http://${proxy}`
  if (!URL.canParse(address)) throw new UserError('http.proxy is not a URL')
  const url = new URL(address)
  const basic = /^Basic\s+(\S+)/i.exec(authorization ?? '')?.[1]
  if (basic) {
    const [user = '', ...password] = Buffer.from(basic, 'base64').toString().split(':')
    Object.assign(url, { username: encodeURIComponent(user), password: encodeURIComponent(password.join(':')) })
  }
  return url.href
}

/** On Windows npm is a batch file, which only a shell can run. */
function quoteForCmd(argument: string): string {
  if (/["%\r\n]/.test(argument)) throw new UserError(`npm cannot be given ${argument}`)
  return /^[\w.=-]+$/.test(argument) ? argument : `"${argument}"`
}

function endTree(pid: number): void {
  try {
    if (ON_WINDOWS) spawn('taskkill', ['/T', '/F', '/PID', String(pid)], { windowsHide: true })
    else process.kill(-pid, 'SIGKILL')
  } catch {
    // It has just ended.
  }
}
