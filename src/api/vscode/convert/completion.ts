import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import { CompletionItem, CompletionItemKind, SnippetString } from '../values'
import * as from from './from-protocol'
import * as to from './to-protocol'

const PLAIN_TEXT = 1
const SNIPPET = 2
const AS_IS = 1

/** An extension's item, read as the protocol's. Of thousands, few are ever shown, so each field is converted when read. */
export class LazyCompletionItem implements lsp.CompletionItem {
  readonly label: string
  readonly #item: vscode.CompletionItem

  constructor(item: vscode.CompletionItem) {
    this.#item = item
    this.label = typeof item.label === 'string' ? item.label : item.label?.label
  }

  get original(): vscode.CompletionItem {
    return this.#item
  }

  get filterText() {
    return this.#item.filterText
  }

  get sortText() {
    return this.#item.sortText
  }

  get preselect() {
    return this.#item.preselect
  }

  get insertText() {
    const { insertText } = this.#item
    return typeof insertText === 'object' ? insertText?.value : insertText
  }

  /** The ranges are not copied: each item's is read at once, to find what it must match. */
  get textEdit() {
    const { range, textEdit } = this.#item
    if (!range) return textEdit
    const newText = this.insertText ?? this.label
    return 'inserting' in range ? { insert: range.inserting, replace: range.replacing, newText } : { range, newText }
  }

  get insertTextFormat() {
    const { insertText } = this.#item
    return insertText && typeof insertText === 'object' ? SNIPPET : PLAIN_TEXT
  }

  get insertTextMode() {
    return this.#item.keepWhitespace ? AS_IS : undefined
  }

  get kind() {
    const { kind } = this.#item
    return to.kind<lsp.CompletionItemKind>(
      Number(kind) > CompletionItemKind.TypeParameter ? CompletionItemKind.Text : kind,
    )
  }

  get labelDetails() {
    const { label } = this.#item
    return typeof label === 'object' ? { detail: label.detail, description: label.description } : undefined
  }

  get tags() {
    return this.#item.tags?.slice()
  }

  get detail() {
    return this.#item.detail
  }

  get documentation() {
    return to.documentation(this.#item.documentation)
  }

  get commitCharacters() {
    return this.#item.commitCharacters
  }

  get additionalTextEdits() {
    return this.#item.additionalTextEdits && to.textEdits(this.#item.additionalTextEdits)
  }

  get command() {
    return this.#item.command && to.command(this.#item.command)
  }
}

const FIELDS = Object.getOwnPropertyNames(LazyCompletionItem.prototype).filter(
  name => name !== 'constructor' && name !== 'original',
)

/** With every field converted, so that it can be copied. */
export function toCompletionItem(given: vscode.CompletionItem): lsp.CompletionItem {
  const item = new LazyCompletionItem(given)
  return { label: item.label, ...Object.fromEntries(FIELDS.map(name => [name, Reflect.get(item, name)])) }
}

export function fromCompletionItem(
  given: lsp.CompletionItem,
  defaults: lsp.CompletionList['itemDefaults'] = {},
): vscode.CompletionItem {
  if (given instanceof LazyCompletionItem) return given.original
  const { label, labelDetails, kind, detail, sortText, filterText, preselect, commitCharacters, tags, textEdit } = given
  const text = textEdit?.newText ?? given.textEditText ?? given.insertText ?? label
  const place = textEdit && 'range' in textEdit ? textEdit.range : (textEdit ?? defaults.editRange)
  return Object.assign(new CompletionItem(labelDetails ? { label, ...labelDetails } : label, kind && kind - 1), {
    ...{ detail, sortText, filterText, preselect, commitCharacters, tags },
    insertText: (given.insertTextFormat ?? defaults.insertTextFormat) === SNIPPET ? new SnippetString(text) : text,
    range:
      place &&
      ('insert' in place
        ? { inserting: from.range(place.insert), replacing: from.range(place.replace) }
        : from.range(place)),
    documentation: from.documentation(given.documentation),
    additionalTextEdits: given.additionalTextEdits?.map(from.textEdit),
    command: given.command && from.command(given.command),
  })
}
