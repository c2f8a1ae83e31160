// A client of Open VSX's API.
import gt from 'semver/functions/gt'
import rcompare from 'semver/functions/rcompare'
import valid from 'semver/functions/valid'
import { UserError } from '../../../base/errors'
import { asString, type Dictionary, isDictionary } from '../../../base/json'
import { withoutCredentials } from '../source'
import { fitsEngine, UNIVERSAL } from './platform'
import type { Web } from './web'

/** How many versions are looked through for one that is no pre-release and can run here. */
const MAX_VERSIONS = 100

/** One version of an extension, for one platform. */
export interface Release {
  version: string
  platform: string
  download: string
  /** The address of its hash. */
  sha256: string | undefined
  /** It is no pre-release, and needs no later API than ours. */
  isSuitable: boolean
}

export class OpenVsx {
  private readonly address: string

  constructor(
    address: string,
    private readonly web: Web,
  ) {
    if (!/^https?:\/\//.test(address)) throw new UserError('extensions.vscodeRegistry must be an http or https URL')
    this.address = address.replace(/(?:\/api)?\/*$/, '')
  }

  /** The release of that version for the first platform that has it; without a version, the latest suitable one. */
  async find(id: string, version: string | undefined, platforms: string[]): Promise<Release> {
    const onEach = platforms.map(platform =>
      version ? this.release(id, platform, version) : this.latest(id, platform),
    )
    const releases = (await Promise.all(onEach)).filter(release => release !== undefined)
    const suitable = version ? [] : releases.filter(release => release.isSuitable)
    const [first, ...others] = suitable.length ? suitable : releases
    if (first) return others.reduce((best, other) => (gt(other.version, best.version) ? other : best), first)

    const where = withoutCredentials(this.address)
    if (!(await this.get(id))) throw new UserError(`${where} has no extension ${id}`)
    if (version && !(await this.get(id, version))) throw new UserError(`${where} has no version ${version} of it`)
    throw new UserError(`${where} has no build of it for ${platforms[0]}`)
  }

  async download({ download, sha256 }: Release, file: string): Promise<void> {
    const expected = sha256 && /^[\da-f]{64}\b/i.exec((await this.web.text(sha256))?.trim() ?? '')?.[0]
    if (!expected) throw new UserError('The registry gives no SHA-256 to check it by')
    if ((await this.web.download(download, file)) !== expected.toLowerCase())
      throw new UserError("The download differs from the registry's SHA-256")
  }

  /** What the registry calls the latest may be a pre-release. That is taken only if there is nothing else. */
  private async latest(id: string, platform: string): Promise<Release | undefined> {
    const latest = await this.release(id, platform)
    if (!latest || latest.isSuitable) return latest
    const listing = await this.get(id, platform, `versions?size=${MAX_VERSIONS}`)
    const versions = Object.keys(Object(listing?.versions)).filter(one => valid(one) && one !== latest.version)
    for (const version of versions.sort(rcompare).slice(0, MAX_VERSIONS)) {
      const release = await this.release(id, platform, version)
      if (release?.isSuitable) return release
    }
    return latest
  }

  private async release(id: string, platform: string, wanted?: string): Promise<Release | undefined> {
    const metadata = await this.get(id, platform, ...(wanted ? [wanted] : []))
    const { version, files, engines, preRelease, targetPlatform = UNIVERSAL } = metadata ?? {}
    // A registry that does not know the name of a platform may answer with the build for another.
    if (!metadata || (targetPlatform !== platform && targetPlatform !== UNIVERSAL)) return undefined
    const { download, sha256 }: Dictionary = Object(files)
    if (typeof version !== 'string' || !valid(version) || typeof download !== 'string')
      throw new UserError('The registry names no version or no download of it')
    const isSuitable = preRelease !== true && fitsEngine(Object(engines).vscode)
    return { version, platform: String(targetPlatform), download, sha256: asString(sha256), isSuitable }
  }

  private async get(id: string, ...rest: string[]): Promise<Dictionary | undefined> {
    const text = await this.web.text([this.address, 'api', id.replace('.', '/'), ...rest].join('/'))
    if (text === undefined) return undefined
    try {
      const answer: unknown = JSON.parse(text)
      if (isDictionary(answer)) return answer
    } catch {
      // Such as the login page of a proxy.
    }
    throw new UserError(`${withoutCredentials(this.address)} does not answer as Open VSX does`)
  }
}
