// VS Code's extensions in coc-lock.json.
import { asString } from '../../../base/json'
import { LockSection } from '../lockfile'
import { withoutCredentials } from '../source'
import { formatVsCodeSource, isExactVersion, isVsCodeId, parseVsCodeSource, type VsCodeSource } from './source'

export interface LockedVsCodeExtension {
  version: string
  source: VsCodeSource
  /** The platform of the registry's build. Another machine may need another, to which the hash does not apply. */
  platform?: string
  integrity: string
}

export class VsCodeLock extends LockSection {
  constructor(folder: string) {
    super(folder, 'vscode')
  }

  get(id: string): LockedVsCodeExtension | undefined {
    const entry = this.read(id)
    if (!entry) return undefined
    const { version, source = id, platform, integrity } = entry
    if (!isVsCodeId(id)) throw this.fault(id, 'name')
    if (typeof version !== 'string' || !isExactVersion(version)) throw this.fault(id, 'version')
    if (typeof integrity !== 'string') throw this.fault(id, 'integrity')
    if (typeof source !== 'string') throw this.fault(id, 'source')
    return { version, source: parseVsCodeSource(source, this.folder), platform: asString(platform), integrity }
  }

  set(id: string, { version, source, platform, integrity }: LockedVsCodeExtension): void {
    const from = 'path' in source ? this.portablePath(source.path) : withoutCredentials(formatVsCodeSource(source))
    this.write(id, { version, source: source.kind === 'registry' ? undefined : from, platform, integrity })
  }
}
