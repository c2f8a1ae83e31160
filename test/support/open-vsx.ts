// .vsix files, and a registry on loopback that is written from Open VSX's documented API.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { zipSync } from 'fflate'
import { rcompare, valid } from 'semver'

type Manifest = { name?: string; version?: string; [field: string]: unknown }

const manifestOf = (fields: Manifest) => ({
  ...{ name: 'mine', publisher: 'test', version: '1.0.0', engines: { vscode: '^1.90.0' }, main: './main' },
  ...fields,
})

/** The files of an extension, by default `test.mine`, whose `activate` runs `body` with `vscode` and `context`. */
export function extensionFiles(fields: Manifest = {}, body = ''): Record<string, string> {
  return {
    'package.json': JSON.stringify(manifestOf(fields)),
    'main.js': `const vscode = require('vscode')\nexports.activate = async context => { ${body} }`,
  }
}

/** `entries` are further files, by their names in the archive. */
export function vsix(fields: Manifest = {}, body = '', entries: Record<string, string> = {}): Buffer {
  const files = Object.entries(extensionFiles(fields, body)).map(([name, text]) => [`extension/${name}`, text])
  const all = [...files, ...Object.entries(entries)]
  return Buffer.from(zipSync(Object.fromEntries(all.map(([name, text]) => [name, Buffer.from(text)]))))
}

interface Publication {
  body?: string
  targetPlatform?: string
  preRelease?: boolean
  /** In place of the file's own hash; `null` for none. */
  sha256?: string | null
  /** In place of the file that fits the manifest. */
  file?: Buffer
}

export class OpenVsx {
  readonly requests: string[] = []
  private releases = []
  private readonly server = http.createServer((request, response) => {
    this.requests.push(request.url!)
    const [top, ...parts] = new URL(request.url!, this.url).pathname.split('/').slice(1)
    const stored = this.releases[Number(parts[0])]
    if (top === 'download') return response.writeHead(302, { location: `/file/${parts[0]}` }).end()
    if (top === 'file' || top === 'sha256') return response.end(stored[top])
    const answer = top === 'api' && this.answer(parts)
    response.writeHead(answer ? 200 : 404, { 'content-type': 'application/json' })
    response.end(JSON.stringify(answer || { error: 'Extension not found' }))
  })

  static async start(): Promise<OpenVsx> {
    const registry = new OpenVsx()
    await once(registry.server.listen(0, '127.0.0.1').unref(), 'listening')
    return registry
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`
  }

  /** This takes the place of an earlier one of the same version and platform. */
  publish(fields: Manifest = {}, publication: Publication = {}): void {
    const { body, file = vsix(fields, body), targetPlatform = 'universal', preRelease = false } = publication
    const { sha256 = createHash('sha256').update(file).digest('hex') } = publication
    const { publisher: namespace, name, version, engines } = manifestOf(fields)
    const at = (kind: string) => `${this.url}/${kind}/${this.releases.length}`
    const files = { download: at('download'), sha256: sha256 ? at('sha256') : undefined }
    const metadata = { namespace, name, version, engines, targetPlatform, preRelease, files }
    this.releases.push({ metadata, file, sha256 })
  }

  /** `{namespace}/{name}[/{targetPlatform}][/{version}]`, or `versions` in place of the last. */
  private answer([namespace, name, ...rest]: string[]): object | undefined {
    const version = rest.find(part => valid(part))
    const platform = rest.find(part => !valid(part) && part !== 'versions')
    const found = this.releases
      .map(({ metadata }) => metadata)
      .reverse()
      .filter(one => one.namespace === namespace && one.name === name)
      .filter(
        one => one.targetPlatform === (platform ?? one.targetPlatform) && one.version === (version ?? one.version),
      )
      .sort((a, b) => rcompare(a.version, b.version))
    if (!rest.includes('versions')) return found[0]
    const urlOf = one => `${this.url}/api/${namespace}/${name}/${one.targetPlatform}/${one.version}`
    return {
      offset: 0,
      totalSize: found.length,
      versions: Object.fromEntries(found.map(one => [one.version, urlOf(one)])),
    }
  }
}
