import { UserError } from '../../base/errors'
import { asStrings } from '../../base/json'
import { type Disposable, Scope } from '../../base/lifetime'
import type { Keystroke } from '../../editor/tasks/windows'
import type { Document } from '../../workspace/document'
import { score } from '../../workspace/selector'
import type { Workspace } from '../../workspace/workspace'
import type { BatchOrigin } from './batch'
import { type SourceOptions, suggestSettings } from './settings'
import type { CompletionRequest, CompletionSource } from './source'

/** A source with its settings for one document. */
export interface ActiveSource extends SourceOptions {
  source: CompletionSource
  priority: number
}

export function originOf(active: ActiveSource, { start }: CompletionRequest, order: number): BatchOrigin {
  const { source, priority, shortcut, firstMatch } = active
  return { name: source.name, priority, shortcut, firstMatch, order, start }
}

const fits = (selector: CompletionSource['selector'], document: Document | undefined) =>
  !selector || !document || score(selector, document) > 0

/** Every completion source. Several may have one name, as a server's providers do. */
export class Sources {
  private readonly registered = new Set<CompletionSource>()
  /** Those that the user has switched from what their settings say. */
  private readonly toggled = new Set<string>()
  private reportingSyntax = false
  /** Holds while the settings are the same object, and no source comes, goes or is toggled. */
  private known: { document: Document | undefined; options: object; sources: ActiveSource[] } | undefined

  constructor(private readonly workspace: Pick<Workspace, 'settings' | 'editor' | 'windows'>) {
    workspace.editor.on('insertEntered', () => this.askForSyntax())
  }

  get all(): CompletionSource[] {
    return [...this.registered]
  }

  add(source: CompletionSource): Disposable {
    const scope = new Scope()
    if (source.type !== 'service') scope.add(this.workspace.settings.register(source.settings))
    this.registered.add(source)
    this.known = undefined
    scope.defer(() => {
      this.registered.delete(source)
      this.known = undefined
    })
    if (this.workspace.windows.inserting) this.askForSyntax()
    return scope
  }

  /** Those that may be asked at a keystroke. */
  activeAt(
    document: Document,
    { bufferVariables, syntax }: Pick<Keystroke, 'bufferVariables' | 'syntax'>,
  ): ActiveSource[] {
    const barred = asStrings(bufferVariables.sources)
    const group = syntax.toLowerCase()
    return this.serving(document).filter(
      ({ source, enable, disableSyntaxes }) =>
        enable &&
        !barred.includes(source.name) &&
        !(group && disableSyntaxes.some(name => group.includes(name.toLowerCase()))),
    )
  }

  toggle(name: string): void {
    this.named(name)
    if (!this.toggled.delete(name)) this.toggled.add(name)
    this.known = undefined
  }

  /** Has one source, or all, drop what they have cached. */
  async refresh(name?: string): Promise<void> {
    await Promise.all((name ? this.named(name) : this.all).map(async source => source.refresh?.()))
  }

  /** For `CocAction('sourceStat')`. */
  stats(document = this.workspace.windows.document) {
    return this.configured(document).map(
      ({ source, priority, shortcut, enable, triggerCharacters = [], filetypes }) => {
        const languages = source.selector?.flatMap(filter =>
          typeof filter === 'string' ? filter : (filter.language ?? []),
        )
        const { name, type, filepath = '' } = source
        return {
          name,
          type,
          filepath,
          priority,
          shortcut,
          triggerCharacters: [...triggerCharacters],
          disabled: !enable,
          filetypes: [...new Set(filetypes ?? languages)],
        }
      },
    )
  }

  /** Those whose selector and filetypes fit a document, enabled or not. */
  serving(document: Document | undefined): ActiveSource[] {
    return this.configured(document).filter(({ filetypes }) => fits(filetypes, document))
  }

  /** Those that could serve a document, if the setting `filetypes` let them. */
  private configured(document: Document | undefined): ActiveSource[] {
    const options = this.workspace.settings.read(suggestSettings, document)
    if (this.known?.options !== options || this.known.document !== document) {
      this.known = { document, options, sources: this.select(document, options.languageSourcePriority) }
    }
    return this.known.sources
  }

  private select(document: Document | undefined, languageSourcePriority: number): ActiveSource[] {
    const { settings } = this.workspace
    return this.all
      .filter(source => fits(source.selector, document))
      .map(source => {
        const options = settings.read(source.settings, document)
        const enable = options.enable !== this.toggled.has(source.name)
        return { ...options, source, enable, priority: options.priority ?? languageSourcePriority }
      })
  }

  private named(name: string): CompletionSource[] {
    const sources = this.all.filter(source => source.name === name)
    if (sources.length === 0) throw new UserError(`There is no completion source "${name}"`)
    return sources
  }

  /** Finding the syntax group takes the editor time, so it does that only for a source that cares. */
  private askForSyntax(): void {
    const { editor, windows } = this.workspace
    const wanted = this.serving(windows.document).some(
      ({ source, disableSyntaxes }) => source.wantsSyntax || disableSyntaxes.length,
    )
    if (wanted !== this.reportingSyntax) editor.notify('typing.reportSyntax', (this.reportingSyntax = wanted))
  }
}
