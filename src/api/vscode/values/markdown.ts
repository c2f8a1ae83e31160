import type * as vscode from 'vscode'

export class MarkdownString implements vscode.MarkdownString {
  declare isTrusted?: vscode.MarkdownString['isTrusted']
  declare supportHtml?: boolean
  declare baseUri?: vscode.Uri

  constructor(
    public value = '',
    public supportThemeIcons: boolean | undefined = undefined,
  ) {}

  appendText(text: string): MarkdownString {
    return this.appendMarkdown(text.replace(/[\\`*_{}[\]()#+\-!~<>&]/g, '\\$&').replaceAll('\n', '\n\n'))
  }

  appendMarkdown(markdown: string): MarkdownString {
    this.value += markdown
    return this
  }

  appendCodeblock(code: string, language = ''): MarkdownString {
    const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map(run => run.length))
    const fence = '`'.repeat(longest + 1)
    return this.appendMarkdown(`\n${fence}${language}\n${code}\n${fence}\n`)
  }
}
