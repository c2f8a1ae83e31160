import { lazy } from '../../../base/async'
import { CancellationToken } from '../../../base/events'
import { range } from '../../../base/position'
import type { Highlight } from '../../../editor/tasks/drawing'
import type { Context } from '../../../ui/context'
import { Popup } from '../../../ui/popup'
import type { Document } from '../../../workspace/document'
import type { Registration } from '../../../workspace/providers'
import { Decorator } from '../decorator/decorator'
import type { Source } from '../decorator/layer'
import { rangeOf } from '../decorator/lines'
import { isOn, semanticSettings } from '../settings'
import { TokenStore } from './store'
import { groupsOf, modifierGroups, type Token, typeGroup, unpack } from './tokens'

const KINDS = ['semanticTokens', 'semanticTokensRange'] as const
type Kind = (typeof KINDS)[number]

export class SemanticHighlights {
  private readonly store = new TokenStore()
  private readonly decorator: Decorator<Kind, Token>
  private readonly popup: Popup

  constructor(private readonly context: Context) {
    this.popup = new Popup(context, 'token')
    this.decorator = new Decorator(context, {
      name: 'semanticTokens',
      kinds: KINDS,
      state: document => (this.isOn(document) ? 'shown' : 'off'),
      followsTyping: () => true,
      refreshes: provider => provider.onDidChangeSemanticTokens,
      source: (from, document, token) => this.source(from, document, token),
      paint: async (tokens, document) => ({ highlights: await this.paint(tokens, document) }),
    })
  }

  refresh(): void {
    const document = this.served()
    this.decorator.requireOn(document)
    this.store.forget(document)
    this.decorator.review(document)
  }

  clearCurrent(): void {
    this.decorator.wipe(this.context.windows.here().document)
  }

  clearAll(): void {
    for (const document of this.context.documents.all) this.decorator.wipe(document)
  }

  /** Shows what the token under the cursor is, and which groups can colour it. */
  async inspect(cancel = CancellationToken.None): Promise<void> {
    const { windows, messages } = this.context
    const document = this.served()
    const { line, character } = windows.focus.cursor
    const sources = this.registrations(document).map(from => this.source(from, document, cancel))
    const tokens = (await Promise.all(sources.map(source => source([line, line + 1])))).flat()
    const token = tokens.find(token => token.character <= character && character < token.character + token.length)
    if (!token) return messages.warn('There is no semantic token under the cursor')
    const { type, modifiers } = token
    const groups = (await this.paint([token], document)).map(({ group }) => group)
    const possible = [typeGroup(type), ...modifiers.map(modifier => modifierGroups(type, modifier)[0])]
    const content = [
      `Type: ${type}`,
      `Modifiers: ${modifiers.join(', ') || 'none'}`,
      `Highlight group: ${groups.join(', ') || 'none'}`,
      `Groups to define: ${possible.join(', ')}`,
    ].join('\n')
    await this.popup.show([{ filetype: 'txt', content }])
  }

  /** Lists each provider's types and modifiers, with the groups that show them. */
  async check(): Promise<void> {
    const { editor } = this.context
    const document = this.served()
    const defined = new Set(await editor.request('palette.semanticGroups'))
    const describe = (type: string) =>
      `  ${type.padEnd(24)} ${typeGroup(type)}${defined.has(typeGroup(type)) ? '' : ' (not defined)'}`
    const legends = new Map(this.registrations(document).map(({ owner, legend }) => [owner, legend]))
    const lines = [...legends].flatMap(([owner, legend]) => [
      ...['', `Token types of ${owner}:`, ...[...new Set(legend?.tokenTypes)].map(describe)],
      ...['', `Token modifiers of ${owner}:`, ...(legend?.tokenModifiers ?? []).map(name => `  ${name}`)],
    ])
    const state = `Semantic highlights are ${this.isOn(document) ? 'on' : 'off'} for ${document.uri}`
    editor.notify('scratch.show', 'cocoon://semantic-tokens', [state, ...lines], 'vsplit')
  }

  private isOn(document: Document): boolean {
    return isOn(this.context.settings.read(semanticSettings, document), document)
  }

  private registrations(document: Document): Registration<Kind>[] {
    return KINDS.flatMap(kind => this.context.providers.matching<Kind>(kind, document))
  }

  private served(): Document {
    const { windows, providers } = this.context
    const { document } = windows.here()
    if (!providers.has('semanticTokensRange', document)) providers.require('semanticTokens', document)
    return document
  }

  /** Ranges are asked for only until the same server has given a full result, which takes longer the first time. */
  private source(from: Registration<Kind>, document: Document, token: CancellationToken): Source<Token> {
    const { provider, owner, legend } = from
    if (!legend) return async () => []
    if ('provideDocumentSemanticTokens' in provider && this.isFull(from)) {
      const all = lazy(() => this.store.fetch(document, provider, token))
      return async lines => unpack((await all()) ?? [], legend, lines)
    }
    return async lines => {
      const full = this.context.providers.matching('semanticTokens', document).find(other => other.owner === owner)
      if (!('provideDocumentRangeSemanticTokens' in provider)) return []
      if (full && this.store.has(document, full.provider)) return []
      const answer = await provider.provideDocumentRangeSemanticTokens(
        document.textDocument,
        rangeOf(lines, document),
        token,
      )
      return unpack(answer?.data ?? [], legend, lines)
    }
  }

  /** One object may be registered as both kinds. */
  private isFull(from: Registration<Kind>): boolean {
    return this.context.providers.all<Kind>('semanticTokens').includes(from)
  }

  /** Of tokens that start at one place, the first provider's is taken. */
  private async paint(tokens: Token[], document: Document): Promise<Highlight[]> {
    const { editor, settings } = this.context
    const defined = new Set(await editor.request('palette.semanticGroups'))
    const { highlightPriority, incrementTypes, combinedModifiers } = settings.read(semanticSettings, document)
    const taken = new Set<string>()
    return tokens.flatMap(token => {
      const { line, character, length, type } = token
      if (taken.has(`${line}:${character}`)) return []
      taken.add(`${line}:${character}`)
      return groupsOf(token, defined, combinedModifiers).map((group, n) => ({
        range: range(line, character, line, character + length),
        group,
        priority: highlightPriority + n,
        grows: incrementTypes.includes(type),
      }))
    })
  }
}
