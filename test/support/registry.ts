// An npm registry on loopback, with the packages that a test publishes to it.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { gzipSync } from 'node:zlib'
import { Header, type HeaderData } from 'tar'
import type { Open, Session, Setup } from './session'

type Manifest = { name: string; version: string; [field: string]: unknown }

/** A tarball with exactly these entries, whatever their names. A string is a file's content. */
export function tarball(entries: Record<string, string | HeaderData>): Buffer {
  const blocks = Object.entries(entries).flatMap(([path, entry]) => {
    const body = Buffer.from(typeof entry === 'string' ? entry : '')
    const header = new Header({
      path,
      type: 'File',
      mode: 0o644,
      size: body.length,
      ...(typeof entry === 'object' && entry),
    })
    header.encode()
    return [header.block!, body, Buffer.alloc((512 - (body.length % 512)) % 512)]
  })
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]))
}

export function packageOf(manifest: Manifest, code: string): Buffer {
  return tarball({ 'package/package.json': JSON.stringify(manifest), 'package/index.js': code })
}

export class Registry {
  /** Requests that have come. One that came by way of a proxy setting has a whole URL. */
  readonly requests: http.IncomingMessage[] = []
  /** While this is set, requests get no answer, or lose their connection. */
  trouble: 'silent' | 'cut' | undefined
  private readonly packages = new Map<string, Record<string, object>>()
  private readonly files = new Map<string, Buffer>()
  private readonly server = http.createServer((request, response) => {
    this.requests.push(request)
    if (this.trouble) return void (this.trouble === 'cut' && request.socket.destroy())
    const name = decodeURIComponent(new URL(request.url!, this.url).pathname.slice(1))
    const versions = this.packages.get(name)
    const listing =
      versions && JSON.stringify({ name, versions, 'dist-tags': { latest: Object.keys(versions).at(-1) } })
    const body = listing ?? this.files.get(name)
    response.writeHead(body ? 200 : 404, { 'cache-control': 'no-store' }).end(body ?? '{}')
  })

  static async start(): Promise<Registry> {
    const registry = new Registry()
    await once(registry.server.listen(0, '127.0.0.1').unref(), 'listening')
    return registry
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/`
  }

  /** Makes npm use this registry alone. */
  get env(): NodeJS.ProcessEnv {
    const direct = {
      npm_config_proxy: '',
      npm_config_https_proxy: '',
      http_proxy: '',
      HTTP_PROXY: '',
      https_proxy: '',
      HTTPS_PROXY: '',
      no_proxy: '',
      NO_PROXY: '',
    }
    return { ...direct, npm_config_registry: this.url, NPM_CONFIG_REGISTRY: this.url, npm_config_fetch_retries: '0' }
  }

  /** Takes the code of an index.js, or a whole tarball, and gives its URL. The version published last is the latest. */
  publish(manifest: Manifest, code: string | Buffer = ''): string {
    const { name, version } = manifest
    const file = `${name}/-/${name.split('/').at(-1)}-${version}.tgz`
    const content = typeof code === 'string' ? packageOf(manifest, code) : code
    const dist = {
      tarball: this.url + file,
      integrity: `sha512-${createHash('sha512').update(content).digest('base64')}`,
    }
    this.files.set(file, content)
    this.packages.set(name, { ...this.packages.get(name), [version]: { ...manifest, dist } })
    return dist.tarball
  }
}

/** An editor whose npm knows this registry alone, and has a home and a cache of its own. */
export function using(registry: Registry, open: Open, setup: Setup = {}): Promise<Session> {
  const vimrc = `let $HOME = fnamemodify(g:coc_data_home, ':h')
    let [$npm_config_cache, $npm_config_userconfig] = [$HOME . '/npm', $HOME . '/.npmrc']
    ${setup.vimrc ?? ''}`
  return open({ ...setup, env: registry.env, vimrc })
}
