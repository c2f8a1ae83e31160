import { CancellationToken } from '../../base/events'
import { range } from '../../base/position'
import type { Highlight } from '../../editor/tasks/drawing'
import type { Registration } from '../../languages/providers'
import { noProviderError } from '../../languages/request'
import { type TokenKind, TokenStore } from '../../languages/semantic-tokens/store'
import type { Token } from '../../languages/semantic-tokens/tokens'
import type { Context } from '../../ui/context'
import { Decorator } from '../../ui/decorator/decorator'
import { isEnabled } from '../../ui/decorator/enable'
import { Popup } from '../../ui/popup'
import type { Document } from '../../workspace/document'
import { groupsOf, modifierGroups, typeGroup } from './groups'
import { semanticSettings } from './settings'

const KINDS = ['semanticTokens', 'semanticTokensRange'] as const

export class SemanticHighlights {
  private readonly store: TokenStore
  private readonly decorator: Decorator<TokenKind, Token>
  private readonly popup: Popup

  constructor(private readonly context: Context) {
    this.store = new TokenStore(context.providers)
    this.popup = new Popup(context, 'token')
    this.decorator = new Decorator(context, {
      name: 'semanticTokens',
      kinds: KINDS,
      state: document => (this.isOn(document) ? 'shown' : 'off'),
      followsTyping: () => true,
      refreshes: provider => provider.onDidChangeSemanticTokens,
      source: (from, document, token) => this.store.tokensFrom(from, document, token),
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
    const sources = this.registrations(document).map(from => this.store.tokensFrom(from, document, cancel))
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
    const legends = new Map(this.registrations(document).map(({ name, legend }) => [name, legend]))
    const lines = [...legends].flatMap(([owner, legend]) => [
      ...['', `Token types of ${owner}:`, ...[...new Set(legend?.tokenTypes)].map(describe)],
      ...['', `Token modifiers of ${owner}:`, ...(legend?.tokenModifiers ?? []).map(name => `  ${name}`)],
    ])
    const state = `Semantic highlights are ${this.isOn(document) ? 'on' : 'off'} for ${document.uri}`
    editor.notify('scratch.show', 'cocoon://semantic-tokens', [state, ...lines], 'vsplit')
  }

  private isOn(document: Document): boolean {
    return isEnabled(this.context.settings.read(semanticSettings, document), document)
  }

  private registrations(document: Document): Registration<TokenKind>[] {
    return KINDS.flatMap(kind => this.context.providers.matching<TokenKind>(kind, document))
  }

  private served(): Document {
    const { document } = this.context.windows.here()
    if (!this.registrations(document).length) throw noProviderError('semanticTokens')
    return document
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
