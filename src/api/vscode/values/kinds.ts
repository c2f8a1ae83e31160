// Kinds that are dotted names, of which each includes those under it.
import { isOfKind } from '../../../languages/code-actions'

class DottedKind {
  constructor(readonly value: string) {}

  append(...parts: string[]): this {
    return Reflect.construct(this.constructor, [[this.value, ...parts].filter(Boolean).join('.')])
  }

  contains(other: { value: string }): boolean {
    return isOfKind(other.value, this.value)
  }

  intersects(other: { value: string }): boolean {
    return this.contains(other) || isOfKind(this.value, other.value)
  }
}

export class CodeActionKind extends DottedKind {
  static readonly Empty = new CodeActionKind('')
  static readonly QuickFix = new CodeActionKind('quickfix')
  static readonly Refactor = new CodeActionKind('refactor')
  static readonly RefactorExtract = new CodeActionKind('refactor.extract')
  static readonly RefactorInline = new CodeActionKind('refactor.inline')
  static readonly RefactorMove = new CodeActionKind('refactor.move')
  static readonly RefactorRewrite = new CodeActionKind('refactor.rewrite')
  static readonly Source = new CodeActionKind('source')
  static readonly SourceOrganizeImports = new CodeActionKind('source.organizeImports')
  static readonly SourceFixAll = new CodeActionKind('source.fixAll')
  static readonly Notebook = new CodeActionKind('notebook')
}

export class DocumentDropOrPasteEditKind extends DottedKind {
  static readonly Empty = new DocumentDropOrPasteEditKind('')
  static readonly Text = new DocumentDropOrPasteEditKind('text')
  static readonly TextUpdateImports = new DocumentDropOrPasteEditKind('text.updateImports')
}
