// The values of trees, tabs and themes.
import type * as vscode from 'vscode'
import { TreeItemCollapsibleState } from './enums'

export class ThemeIcon implements vscode.ThemeIcon {
  static readonly File = new ThemeIcon('file')
  static readonly Folder = new ThemeIcon('folder')

  constructor(
    readonly id: string,
    readonly color?: vscode.ThemeColor,
  ) {}
}

export class TreeItem implements vscode.TreeItem {
  declare label?: string | vscode.TreeItemLabel
  declare resourceUri?: vscode.Uri

  constructor(
    label: string | vscode.TreeItemLabel | vscode.Uri,
    public collapsibleState: vscode.TreeItemCollapsibleState | undefined = TreeItemCollapsibleState.None,
  ) {
    if (typeof label === 'object' && 'scheme' in label) this.resourceUri = label
    else this.label = label
  }
}

export class ThemeColor implements vscode.ThemeColor {
  constructor(readonly id: string) {}
}

export class TabInputText implements vscode.TabInputText {
  constructor(readonly uri: vscode.Uri) {}
}
