// Selectors, and the members of `languages` about language ids.
import type * as vscode from 'vscode'
import { asString } from '../../../base/json'
import { setUntilDisposed } from '../../../base/lifetime'
import { contributedLanguages } from '../../../extensions/vscode-languages'
import { type DocumentFilter, score } from '../../../workspace/selector'
import { VSCODE_LANGUAGE_IDS } from '../../../workspace/vscode-language-ids'
import type { ApiContext } from '../api-context'
import { Disposable } from '../values'
import { TextDocument } from '../workspace/text-document'

/** The filetype for a language id. */
export function filetypeOf(languageId: string): string {
  return Object.entries(VSCODE_LANGUAGE_IDS).find(([, id]) => id === languageId)?.[0] ?? languageId
}

export function toSelector(
  selector: vscode.DocumentSelector,
  languageOf: DocumentFilter['languageOf'],
): DocumentFilter[] {
  return [selector].flat().flatMap((filter): DocumentFilter[] => {
    if (typeof filter === 'string') return [{ language: filter, languageOf }]
    if (!filter || filter.notebookType) return []
    return [{ language: filter.language, scheme: filter.scheme, pattern: filter.pattern, languageOf }]
  })
}

export function match(selector: vscode.DocumentSelector, { uri, languageId }: vscode.TextDocument): number {
  return score(
    toSelector(selector, () => languageId),
    { uri: String(uri), languageId },
  )
}

export function languageIdMembers({ runtime, context, owner, documents }: ApiContext) {
  return {
    match,
    async getLanguages() {
      const filetypes = await context.editor.request('workbench.filetypes')
      const contributed = contributedLanguages(runtime.host.all).flatMap(({ id }) => asString(id) ?? [])
      const known = filetypes.filter(filetype => !Object.hasOwn(VSCODE_LANGUAGE_IDS, filetype))
      return [...new Set([...known, ...Object.values(VSCODE_LANGUAGE_IDS), ...contributed])]
    },
    async setTextDocumentLanguage(document: vscode.TextDocument, languageId: string) {
      const { bufnr } = TextDocument.coreOf(document)
      if (languageId !== document.languageId)
        await context.editor.request('workbench.setOptions', bufnr, { filetype: filetypeOf(languageId) })
      return documents.of(context.documents.require(bufnr))
    },
    /** Only the pattern of a word is used. Comments, brackets and indenting are the filetype plugin's. */
    setLanguageConfiguration: (languageId: string, { wordPattern }: vscode.LanguageConfiguration) =>
      wordPattern ? owner.own(setUntilDisposed(documents.wordPatterns, languageId, wordPattern)) : Disposable.from(),
  } satisfies Partial<typeof vscode.languages>
}
