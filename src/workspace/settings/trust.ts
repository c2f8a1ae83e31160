// Which folders may choose what runs, and so which of their settings apply.
import { createHash } from 'node:crypto'
import path from 'node:path'
import { Emitter } from '../../base/events'
import { realPath } from '../../base/files'
import { asStrings, type Dictionary } from '../../base/json'
import type { Disposable } from '../../base/lifetime'
import { isInside } from '../../base/uri'
import type { Declarations } from './declarations'
import { type Baseline, type Leaf, leavesOf, screen, type Screened } from './screen'
import { lookUp } from './tree'
import type { Consent, TrustFile } from './trust-file'
import { version1Digest } from './trust-v1'
import { expandPath } from './variables'

export interface FolderTrust extends Screened {
  /** Whether the held settings are not in use. */
  waiting: boolean
  /** Whether the folder may choose what runs. */
  trusted: boolean
}

/** What trust needs of the settings. */
export interface TrustSource {
  declarations: Declarations
  baselineFor: Baseline
  contentOf(folder: string): Dictionary
  cwd(): string
  /** The user's consent has changed, so the settings have to be put together anew. */
  consentChanged(): void
}

const digestOf = (leaf: Leaf) => createHash('sha256').update(JSON.stringify(leaf)).digest('hex')
const digestsOf = (leaves: Leaf[]) => [...new Set(leaves.map(digestOf))]

/** A feature that would run something of a project's choosing asks `isTrusted`, and listens to `onDidChange`. */
export class Trust {
  private states = new Map<string, FolderTrust>()
  private readonly waiters = new Set<(folder: string) => string[]>()
  private readonly changed = new Emitter<string>()
  /** Gives a workspace folder for which `isTrusted` has changed. Its settings have followed by then. */
  readonly onDidChange = this.changed.event

  constructor(
    private readonly file: TrustFile,
    private readonly source: TrustSource,
  ) {}

  isTrusted(folder: string): boolean {
    return this.of(folder).trusted
  }

  get isAnyWaiting(): boolean {
    return [...this.states.values()].some(({ waiting }) => waiting)
  }

  of(folder: string): FolderTrust {
    return this.states.get(folder) ?? this.assess(folder)
  }

  /** Trusts a folder, until its file has a setting that needs trust and that it lacks now. */
  grant(folder: string): void {
    this.file.set(folder, this.fullConsent(folder))
    this.source.consentChanged()
  }

  revoke(folder: string): void {
    this.file.set(folder, undefined)
    this.source.consentChanged()
  }

  /** Allows settings that the user is about to save, unless any wait in the file. That does not trust the folder. */
  allowOwn(folder: string, content: Dictionary): void {
    const { waiting, held } = this.of(folder)
    const saved = this.screen(content).held
    if (waiting || saved.length === 0) return
    this.file.set(folder, { trusted: false, ...this.consentFor(folder), settings: digestsOf([...held, ...saved]) })
  }

  /** Lets one extension run in a folder. That does not trust the folder, and `revoke` takes it back. */
  allowExtension(folder: string, id: string): void {
    if (this.allowsExtension(folder, id)) return
    const consent = this.consentFor(folder) ?? { trusted: false, settings: [] }
    this.file.set(folder, { ...consent, extensions: [...(consent.extensions ?? []), id] })
    this.source.consentChanged()
  }

  allowsExtension(folder: string, id: string): boolean {
    return this.isTrusted(folder) || this.consentFor(folder)?.extensions?.includes(id) === true
  }

  /** `describe` gives a line for each thing that waits for a folder's trust, other than its coc-settings.json. */
  addWaiter(describe: (folder: string) => string[]): Disposable {
    this.waiters.add(describe)
    return { dispose: () => void this.waiters.delete(describe) }
  }

  othersWaiting(folder: string): string[] {
    return [...this.waiters].flatMap(describe => describe(folder))
  }

  /** Assesses the workspace folders anew. `apply` is given those whose trust has changed, before listeners are. */
  review(folders: readonly string[], apply: (changed: string[]) => void): void {
    const before = this.states
    this.states = new Map(folders.map(folder => [folder, this.assess(folder)]))
    const changed = folders.filter(
      folder => before.has(folder) && before.get(folder)?.trusted !== this.isTrusted(folder),
    )
    apply(changed)
    for (const folder of changed) this.changed.fire(folder)
  }

  screen(content: Dictionary): Screened {
    return screen(content, this.source.declarations, this.source.baselineFor)
  }

  private assess(folder: string): FolderTrust {
    const screened = this.screen(this.source.contentOf(folder))
    if (this.isInTrustedFolder(folder)) return { ...screened, waiting: false, trusted: true }
    const consent = this.consentFor(folder)
    const allowed = new Set(consent?.settings)
    const waiting = screened.held.some(leaf => !allowed.has(digestOf(leaf)))
    return { ...screened, waiting, trusted: !waiting && consent?.trusted === true }
  }

  private isInTrustedFolder(folder: string): boolean {
    return asStrings(lookUp(this.source.baselineFor(), 'trust.folders'))
      .map(given => expandPath(given, { cwd: this.source.cwd() }))
      .some(given => path.isAbsolute(given) && isInside(realPath(given), realPath(folder)))
  }

  /** Harmless settings are listed too: what is harmless changes with the user's settings and extensions. */
  private fullConsent(folder: string): Consent {
    const { harmless, held } = this.screen(this.source.contentOf(folder))
    return { trusted: true, settings: digestsOf([...leavesOf(harmless), ...held]) }
  }

  /** Migrates an entry of version 1, which can only be done with the folder's settings at hand. */
  private consentFor(folder: string): Consent | undefined {
    const stored = this.file.get(folder)
    if (typeof stored !== 'string') return stored
    const { declarations, baselineFor, contentOf } = this.source
    if (stored !== version1Digest(folder, contentOf(folder), declarations, baselineFor())) return undefined
    const consent = this.fullConsent(folder)
    try {
      this.file.set(folder, consent)
    } catch {
      // In a data home that cannot be written, the old entry goes on serving.
    }
    return consent
  }
}
