// The providers that help while the user types.
import type * as vscode from 'vscode'
import { letHeapGrow } from '../../../base/heap'
import type { ApiContext } from '../api-context'
import { LazyCompletionItem, toCompletionItem } from '../convert/completion'
import { signatureHelp } from '../convert/from-answers'
import * as from from '../convert/from-protocol'
import * as answers from '../convert/to-answers'
import * as to from '../convert/to-protocol'
import { createRegistrar, one } from './registrar'

/** An extension's client reads its server's messages itself, so the core sees only here that they are large. */
const LARGE_LIST_LENGTH = 500

export function typingProviders(api: ApiContext) {
  const { register, registering, view } = createRegistrar(api)
  return {
    registerCompletionItemProvider: (
      selector: vscode.DocumentSelector,
      given: vscode.CompletionItemProvider,
      ...triggerCharacters: string[]
    ) =>
      register(
        'completion',
        selector,
        given,
        provider => ({
          async provideCompletionItems(document, position, token, { triggerKind, triggerCharacter }) {
            const about = { triggerKind: triggerKind - 1, triggerCharacter: triggerCharacter || undefined }
            const answer = await provider.provideCompletionItems(view(document), from.position(position), token, about)
            if (!answer) return undefined
            const { items, isIncomplete = false } = Array.isArray(answer) ? { items: answer } : answer
            if (items?.length > LARGE_LIST_LENGTH) letHeapGrow()
            return { isIncomplete, items: to.list(items, item => new LazyCompletionItem(item)) }
          },
          resolveCompletionItem:
            provider.resolveCompletionItem &&
            (async (item, token) => {
              if (!(item instanceof LazyCompletionItem)) return item
              return toCompletionItem((await provider.resolveCompletionItem!(item.original, token)) ?? item.original)
            }),
        }),
        { triggerCharacters },
      ),

    registerInlineCompletionItemProvider: registering(
      'inlineCompletion',
      (provider: vscode.InlineCompletionItemProvider) => ({
        async provideInlineCompletionItems(
          document,
          position,
          { triggerKind, selectedCompletionInfo: selected },
          token,
        ) {
          const about = {
            triggerKind: triggerKind - 1,
            selectedCompletionInfo: selected && { range: from.range(selected.range), text: selected.text },
          }
          const answer = await provider.provideInlineCompletionItems(
            view(document),
            from.position(position),
            about,
            token,
          )
          return to.list(Array.isArray(answer) ? answer : answer?.items, answers.inlineCompletion)
        },
      }),
    ),

    registerSignatureHelpProvider(
      selector: vscode.DocumentSelector,
      given: vscode.SignatureHelpProvider,
      ...rest: (string | vscode.SignatureHelpProviderMetadata)[]
    ) {
      const { triggerCharacters, retriggerCharacters = [] } =
        typeof rest[0] === 'object' ? rest[0] : { triggerCharacters: rest as string[] }
      return register(
        'signature',
        selector,
        given,
        provider => ({
          provideSignatureHelp(
            document,
            position,
            token,
            { triggerKind, triggerCharacter, isRetrigger, activeSignatureHelp: active },
          ) {
            const about = {
              triggerKind,
              triggerCharacter,
              isRetrigger,
              activeSignatureHelp: active && signatureHelp(active),
            }
            return one(
              provider.provideSignatureHelp(view(document), from.position(position), token, about),
              answers.signatureHelp,
            )
          },
        }),
        { triggerCharacters, retriggerCharacters },
      )
    },

    registerLinkedEditingRangeProvider: registering('linkedEditing', (provider: vscode.LinkedEditingRangeProvider) => ({
      provideLinkedEditingRanges: (document, position, token) =>
        one(
          provider.provideLinkedEditingRanges(view(document), from.position(position), token),
          ({ ranges, wordPattern }) => ({
            ranges: to.list(ranges, to.range),
            wordPattern: wordPattern?.source,
          }),
        ),
    })),
  } satisfies Partial<typeof vscode.languages>
}
