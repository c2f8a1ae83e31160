// VS Code's extensions run a project's code, such as its linter and that linter's plugins. This keeps those that
// cannot do without that from running while a workspace folder is not trusted.
import { Latest } from '../base/async'
import { UserError } from '../base/errors'
import { type Scope, setUntilDisposed } from '../base/lifetime'
import type { Context } from '../ui/context'
import type { Folder } from '../workspace/folders'
import type { Extension } from './extension'

/** So that one message names all that are due together, and follows that of the install. */
const NOTICE_DELAY_MS = 200

interface Extensions {
  all: Extension[]
  get(id: string): Extension | undefined
  dependenciesOf(extension: Extension): string[]
}

export class TrustGate {
  /** Those that are due, each with what activates it. */
  private readonly held = new Map<Extension, () => unknown>()
  private readonly announced = new Set<string>()
  private readonly announcing = new Latest()
  private wasTrusted = true

  /** `restart` stops an extension at once, and makes it due again. */
  constructor(
    private readonly context: Pick<Context, 'folders' | 'lifetime' | 'messages' | 'settings'>,
    private readonly extensions: Extensions,
    private readonly restart: (extension: Extension) => void,
  ) {
    const { settings, lifetime } = context
    lifetime.add(this.announcing)
    // A new folder shows here first, before any extension hears of it or of its first document.
    settings.onDidUpdate(() => this.stopUnwanted())
    // By then, what an extension reads as it starts has followed too.
    settings.onDidLoad(() => this.releaseAllowed())
    settings.trust.addWaiter(folder =>
      extensions.all.flatMap(one => (one.enabled && this.isBlockedIn(folder, one) ? `the extension ${one.id}` : [])),
    )
  }

  /** A workspace folder that keeps an extension from running. */
  blockingFolder(extension: Extension): Folder | undefined {
    return this.context.folders.all.find(({ path }) => this.isBlockedIn(path, extension))
  }

  describe(extension: Extension): string | undefined {
    const folder = this.blockingFolder(extension)
    return folder && `${extension.id} waits for :CocTrust in ${folder.name}`
  }

  require(extension: Extension): void {
    const reason = this.describe(extension)
    if (reason) throw new UserError(reason)
  }

  /** Calls `activate` when the extension may run, unless `scope` has ended by then. */
  hold(extension: Extension, scope: Scope, activate: () => unknown): void {
    if (this.held.has(extension)) return
    scope.add(setUntilDisposed(this.held, extension, activate))
    this.announcing.schedule(NOTICE_DELAY_MS, () => this.announce())
  }

  /** An extension also waits for those that it needs. `seen` ends a circle, which activating it reports. */
  private isBlockedIn(folder: string, extension: Extension, seen = new Set<Extension>()): boolean {
    const { trust } = this.context.settings
    const { untrusted } = extension.manifest
    if (seen.has(extension)) return false
    seen.add(extension)
    if (untrusted === 'unsupported' && !trust.isTrusted(folder)) return true
    if (untrusted === 'undeclared' && !trust.allowsExtension(folder, extension.id)) return true
    const dependencies = this.extensions.dependenciesOf(extension).flatMap(id => this.extensions.get(id) ?? [])
    return dependencies.some(dependency => this.isBlockedIn(folder, dependency, seen))
  }

  /** VS Code has no event for the loss of trust, so an extension with limited support starts anew to learn of it. */
  private stopUnwanted(): void {
    const { folders, settings } = this.context
    const isTrusted = folders.all.every(({ path }) => settings.trust.isTrusted(path))
    const isLost = this.wasTrusted && !isTrusted
    this.wasTrusted = isTrusted
    for (const extension of isTrusted ? [] : this.extensions.all.filter(one => one.activation)) {
      if (this.blockingFolder(extension) || (isLost && extension.manifest.untrusted === 'limited'))
        this.restart(extension)
    }
  }

  private releaseAllowed(): void {
    for (const [extension, activate] of [...this.held]) {
      if (this.blockingFolder(extension)) continue
      this.held.delete(extension)
      activate()
    }
  }

  /** One message for each folder, which names an extension once. */
  private announce(): void {
    const { folders, messages } = this.context
    for (const folder of folders.all) {
      const keyOf = (id: string) => `${id} ${folder.path}`
      const waiting = [...this.held.keys()].filter(extension => this.isBlockedIn(folder.path, extension))
      const ids = waiting.map(({ id }) => id).filter(id => !this.announced.has(keyOf(id)))
      for (const id of ids) this.announced.add(keyOf(id))
      if (ids.length)
        messages.warn(`${ids.join(', ')} wait${ids.length > 1 ? '' : 's'} for :CocTrust in ${folder.name}`)
    }
  }
}
