// Runs the user's own npm, git and other package tools, which know their registry, proxy and certificates.
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import {
  findProgram,
  HAS_PROCESS_GROUPS,
  killProcessGroup,
  type ProgramSearch,
  spawnProgram,
} from '../../base/programs'
import { expandHome } from '../../base/uri'
import type { Workspace } from '../../workspace/workspace'
import { explain, summarize } from './causes'
import { defaultsFor, type NpmConfig, parseNpmConfig } from './npm-config'
import { httpSettings, npmSettings, proxyUrl } from './settings'
import { withoutCredentials } from './source'

const KEPT_OUTPUT = 1 << 20

interface RunOptions {
  cwd: string
  /** Added to the usual environment. */
  env?: NodeJS.ProcessEnv
  /** What the user can do if the program is missing. */
  remedy: string
}

export class Tools {
  private config: Promise<NpmConfig> | undefined

  constructor(
    private readonly workspace: Pick<Workspace, 'settings' | 'log'>,
    private readonly token: CancellationToken,
  ) {}

  async npm(args: string[], cwd: string, { scripts = false } = {}): Promise<string> {
    const registry = ownRegistry()
    const options = [`--ignore-scripts=${!scripts}`, '--no-audit', '--no-fund']
    if (registry) options.push(`--registry=${registry}`)
    const defaults = defaultsFor(await this.npmConfig(), { scripts, git: findProgram('git') })
    return this.runNpm([...options, ...args], cwd, defaults)
  }

  /** With `--global`, no project's .npmrc is read. */
  npmConfig(): Promise<NpmConfig> {
    const list = ['config', 'list', '--global', '--json=false', '--long=false']
    return (this.config ??= this.runNpm(list, os.tmpdir()).then(parseNpmConfig))
  }

  git(args: string[], cwd: string): Promise<string> {
    return this.run('git', args, { cwd, remedy: 'install git' })
  }

  /** Gives the standard output. Cancelling ends the program with all that it started. */
  async run(program: string, args: string[], { cwd, env, remedy }: RunOptions): Promise<string> {
    if (this.token.isCancellationRequested) throw new UserError('Interrupted')
    const options = { cwd, env: { ...this.environment(), ...env }, detached: HAS_PROCESS_GROUPS }
    const { status, output, errors } = await this.finish(program, args, options).catch((error: unknown) => {
      throw new UserError(`Cannot run ${program}: ${remedy} (${messageOf(error)})`)
    })
    if (status === 0) return output
    if (status === null || this.token.isCancellationRequested) throw new UserError('Interrupted')
    this.workspace.log.warn(withoutCredentials(`${program} ${args.join(' ')} ended with status ${status}:\n${errors}`))
    throw new UserError(explain(summarize(errors) ?? `${program} ended with status ${status}`, errors))
  }

  private runNpm(args: string[], cwd: string, env?: NodeJS.ProcessEnv): Promise<string> {
    const { binPath } = this.workspace.settings.read(npmSettings)
    // The others can neither fetch a tarball nor write the lock that is needed here.
    const program = /^(yarn|pnpm|bun)/.test(path.basename(binPath)) ? 'npm' : expandHome(binPath)
    const quiet = ['--no-update-notifier', '--no-color', '--loglevel=error']
    return this.run(program, [...quiet, ...args], { cwd, env, remedy: 'install npm, or set npm.binPath' })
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

  private async finish(program: string, args: string[], options: ProgramSearch) {
    const child = spawnProgram(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
    const stopping = this.token.onCancellationRequested(() => killProcessGroup(child))
    let output = ''
    let errors = ''
    child.stdout!.on('data', chunk => (output = (output + chunk).slice(-KEPT_OUTPUT)))
    child.stderr!.on('data', chunk => (errors = (errors + chunk).slice(-KEPT_OUTPUT)))
    await once(child, 'close').finally(() => stopping.dispose())
    return { status: child.exitCode, output, errors }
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
  const url = proxyUrl(proxy)
  const basic = /^Basic\s+(\S+)/i.exec(authorization ?? '')?.[1]
  if (basic) {
    const [user = '', ...password] = Buffer.from(basic, 'base64').toString().split(':')
    Object.assign(url, { username: encodeURIComponent(user), password: encodeURIComponent(password.join(':')) })
  }
  return url.href
}
