// Symbols, and the calls and types that relate them.
import type * as vscode from 'vscode'
import { Location } from './position'

export class SymbolInformation implements vscode.SymbolInformation {
  containerName: string
  location: vscode.Location

  constructor(
    public name: string,
    public kind: vscode.SymbolKind,
    containerOrRange: string | vscode.Range,
    locationOrUri?: vscode.Location | vscode.Uri,
    containerName = '',
  ) {
    const hasRange = typeof containerOrRange === 'object' && containerOrRange !== null
    this.containerName = hasRange ? containerName : containerOrRange
    this.location = hasRange
      ? new Location(locationOrUri as vscode.Uri, containerOrRange)
      : (locationOrUri as vscode.Location)
  }
}

export class DocumentSymbol implements vscode.DocumentSymbol {
  children: vscode.DocumentSymbol[] = []

  constructor(
    public name: string,
    public detail: string,
    public kind: vscode.SymbolKind,
    public range: vscode.Range,
    public selectionRange: vscode.Range,
  ) {}
}

export class CallHierarchyItem implements vscode.CallHierarchyItem {
  constructor(
    public kind: vscode.SymbolKind,
    public name: string,
    public detail: string,
    public uri: vscode.Uri,
    public range: vscode.Range,
    public selectionRange: vscode.Range,
  ) {}
}

export class TypeHierarchyItem implements vscode.TypeHierarchyItem {
  constructor(
    public kind: vscode.SymbolKind,
    public name: string,
    public detail: string,
    public uri: vscode.Uri,
    public range: vscode.Range,
    public selectionRange: vscode.Range,
  ) {}
}

export class CallHierarchyIncomingCall implements vscode.CallHierarchyIncomingCall {
  constructor(
    public from: vscode.CallHierarchyItem,
    public fromRanges: vscode.Range[],
  ) {}
}

export class CallHierarchyOutgoingCall implements vscode.CallHierarchyOutgoingCall {
  constructor(
    public to: vscode.CallHierarchyItem,
    public fromRanges: vscode.Range[],
  ) {}
}
