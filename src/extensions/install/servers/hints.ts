// Says which server a file could have. Nothing is installed unasked.
import path from 'node:path'
import { asStrings } from '../../../base/json'
import type { Servers } from '../../../lsp'
import { presetsFor } from '../../../lsp/presets'
import type { Document } from '../../../workspace/document'
import { score } from '../../../workspace/selector'
import type { Extension } from '../../extension'
import type { ExtensionHost } from '../../host'
import { StoredObject } from '../../stored'
import { vscodeLanguageId } from '../../vscode-languages'

/** Extensions get this long to register their servers for a file that has just opened. */
const SETTLE_MS = 1000
/** A selector that fits only through a wildcard, as a spell checker's does, scores less. */
const NAMED_SCORE = 10

export class ServerHints {
  private readonly seen = new Set<string>()

  constructor(
    private readonly servers: Servers,
    private readonly extensions: Pick<ExtensionHost, 'all'>,
  ) {
    const { documents } = servers.host
    documents.onDidOpen(document => this.consider(document))
    for (const document of documents.all) this.consider(document)
  }

  /** One for each language that is open and has no server. */
  get all(): string[] {
    return [...new Set(this.servers.host.documents.all.flatMap(document => this.hintFor(document) ?? []))]
  }

  private hintFor(document: Document): string | undefined {
    const { languageId } = document
    const [preset] = presetsFor(languageId)
    if (!preset || preset.isAlternative || !document.attached || !document.path) return undefined
    const isActivatedByIt = ({ enabled, manifest }: Extension) => {
      const id = manifest.api === 'vscode' ? vscodeLanguageId(document, this.extensions.all) : languageId
      return enabled && manifest.activationEvents.includes(`onLanguage:${id}`)
    }
    const isServed =
      this.servers.services.all.some(({ selector }) => score(selector, document) >= NAMED_SCORE) ||
      this.extensions.all.some(isActivatedByIt)
    return isServed ? undefined : `No server for ${languageId}; to get one, :CocInstall server:${preset.name}`
  }

  private consider(document: Document): void {
    if (this.seen.has(document.languageId) || !this.hintFor(document)) return
    this.seen.add(document.languageId)
    const { log } = this.servers.host
    setTimeout(() => this.show(document).catch(error => log.warn('No hint was shown:', error)), SETTLE_MS).unref()
  }

  /** Each language has its hint once, whichever editor shows it. */
  private async show(document: Document): Promise<void> {
    const { host, installed } = this.servers
    const hint = (await host.editor.request('install.wantsHints')) && this.hintFor(document)
    if (!hint) return
    const stored = new StoredObject(path.join(installed.home, 'hints.json'))
    if (asStrings(stored.read().shown).includes(document.languageId)) return
    stored.change(file => Object.assign(file, { version: 1, shown: [...asStrings(file.shown), document.languageId] }))
    host.messages.info(hint)
  }
}
