// What providers answer with. A field that no constructor sets is left to the declarations.
import type * as vscode from 'vscode'
import { DiagnosticSeverity, DocumentHighlightKind } from './enums'

type HoverContent = vscode.MarkdownString | vscode.MarkedString

export class Hover implements vscode.Hover {
  contents: HoverContent[]

  constructor(
    contents: HoverContent | HoverContent[],
    public range?: vscode.Range,
  ) {
    this.contents = [contents].flat()
  }
}

export class SignatureHelp implements vscode.SignatureHelp {
  signatures: vscode.SignatureInformation[] = []
  activeSignature = 0
  activeParameter = 0
}

export class CodeLens implements vscode.CodeLens {
  constructor(
    public range: vscode.Range,
    public command?: vscode.Command,
  ) {}

  get isResolved(): boolean {
    return Boolean(this.command)
  }
}

export class CompletionList<T extends vscode.CompletionItem> implements vscode.CompletionList<T> {
  constructor(
    public items: T[] = [],
    public isIncomplete: boolean | undefined = false,
  ) {}
}

export class CompletionItem implements vscode.CompletionItem {
  constructor(
    public label: string | vscode.CompletionItemLabel,
    public kind?: vscode.CompletionItemKind,
  ) {}
}

export class InlineCompletionItem implements vscode.InlineCompletionItem {
  constructor(
    public insertText: string | vscode.SnippetString,
    public range?: vscode.Range,
    public command?: vscode.Command,
  ) {}
}

export class InlineCompletionList implements vscode.InlineCompletionList {
  constructor(public items: vscode.InlineCompletionItem[]) {}
}

export class SignatureInformation implements vscode.SignatureInformation {
  parameters: vscode.ParameterInformation[] = []

  constructor(
    public label: string,
    public documentation?: string | vscode.MarkdownString,
  ) {}
}

export class ParameterInformation implements vscode.ParameterInformation {
  constructor(
    public label: string | [number, number],
    public documentation?: string | vscode.MarkdownString,
  ) {}
}

export class Diagnostic implements vscode.Diagnostic {
  constructor(
    public range: vscode.Range,
    public message: string,
    public severity: vscode.DiagnosticSeverity = DiagnosticSeverity.Error,
  ) {}
}

export class DiagnosticRelatedInformation implements vscode.DiagnosticRelatedInformation {
  constructor(
    public location: vscode.Location,
    public message: string,
  ) {}
}

export class CodeAction implements vscode.CodeAction {
  constructor(
    public title: string,
    public kind?: vscode.CodeActionKind,
  ) {}
}

export class DocumentHighlight implements vscode.DocumentHighlight {
  constructor(
    public range: vscode.Range,
    public kind: vscode.DocumentHighlightKind | undefined = DocumentHighlightKind.Text,
  ) {}
}

export class DocumentLink implements vscode.DocumentLink {
  constructor(
    public range: vscode.Range,
    public target?: vscode.Uri,
  ) {}
}

export class Color implements vscode.Color {
  constructor(
    readonly red: number,
    readonly green: number,
    readonly blue: number,
    readonly alpha: number,
  ) {}
}

export class ColorInformation implements vscode.ColorInformation {
  constructor(
    public range: vscode.Range,
    public color: vscode.Color,
  ) {}
}

export class ColorPresentation implements vscode.ColorPresentation {
  constructor(public label: string) {}
}

export class InlayHint implements vscode.InlayHint {
  constructor(
    public position: vscode.Position,
    public label: string | vscode.InlayHintLabelPart[],
    public kind?: vscode.InlayHintKind,
  ) {}
}

export class InlayHintLabelPart implements vscode.InlayHintLabelPart {
  constructor(public value: string) {}
}

export class FoldingRange implements vscode.FoldingRange {
  constructor(
    public start: number,
    public end: number,
    public kind?: vscode.FoldingRangeKind,
  ) {}
}

export class SelectionRange implements vscode.SelectionRange {
  constructor(
    public range: vscode.Range,
    public parent?: vscode.SelectionRange,
  ) {}
}

export class LinkedEditingRanges implements vscode.LinkedEditingRanges {
  constructor(
    readonly ranges: vscode.Range[],
    readonly wordPattern: RegExp | undefined = undefined,
  ) {}
}
