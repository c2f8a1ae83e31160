// VS Code's own commands that act on the editor. Those that the core has under the same name need no entry.
import type * as vscode from 'vscode'
import { fileUri } from '../../../base/uri'
import { openResource } from '../../../ui/locations/jump'
import type { ApiContext } from '../api-context'
import { Range, SnippetString, TextEdit, Uri } from '../values'
import { showTextDocument } from '../window/editors'
import { TextDocument } from '../workspace/text-document'

export function workbenchCommands(api: ApiContext) {
  const { context, editors, documents } = api
  const alias =
    (id: string) =>
    (...args: unknown[]) =>
      context.commands.execute(id, ...args)
  const openSettings = () => context.windows.open(fileUri(context.settings.userFile.path))
  const change = (editsFor: (document: TextDocument) => vscode.TextEdit[]) => () =>
    editors.active?.edit(builder =>
      editsFor(editors.active!.document).forEach(({ range, newText }) => builder.replace(range, newText)),
    )

  async function open(
    target: vscode.Uri | string,
    how?: vscode.ViewColumn | vscode.TextDocumentShowOptions,
  ): Promise<void> {
    const uri = typeof target === 'string' ? Uri.parse(target) : target
    if (/^(https?|mailto)$/.test(uri.scheme)) await openResource(context, uri.toString(true))
    else if (uri.fragment && !how) await openResource(context, String(uri))
    else await showTextDocument(api, uri, how)
  }

  return {
    /** Contexts decide which menus and keys VS Code offers, and there are none here. */
    setContext: () => {},
    /** There is no side bar to open. A tree view opens when it reveals an element. */
    'workbench.view.explorer': () => {},
    'vscode.open': open,
    'vscode.openWith': (uri: vscode.Uri, _viewType: string, how?: vscode.ViewColumn) => open(uri, how),
    'workbench.action.openSettings': openSettings,
    'workbench.action.openSettingsJson': openSettings,
    'workbench.action.openGlobalSettings': openSettings,
    'workbench.action.openWorkspaceSettings': alias('workspace.openLocalConfig'),
    'workbench.action.restartExtensionHost': alias('workbench.action.reloadWindow'),
    'workbench.action.files.save': () => editors.active?.document.save(),
    'workbench.action.files.saveAll': () =>
      Promise.all(documents.all.filter(({ isDirty }) => isDirty).map(({ save }) => save())),
    'workbench.action.closeActiveEditor': () => editors.active?.hide(),
    'editor.action.goToLocations': alias('editor.action.showReferences'),
    'editor.action.peekLocations': alias('editor.action.showReferences'),
    'editor.action.organizeImports': alias('editor.action.organizeImport'),
    'editor.action.inlineSuggest.trigger': alias('editor.action.triggerInlineCompletion'),
    'editor.action.insertSnippet': ({ snippet }: { snippet: string }) =>
      editors.active?.insertSnippet(new SnippetString(snippet)),
    'editor.action.trimTrailingWhitespace': change(document =>
      TextDocument.coreOf(document).textDocument.lines.flatMap((text, line) => {
        const blank = text.search(/(?<![ \t])[ \t]+$/)
        return blank < 0 ? [] : TextEdit.delete(new Range(line, blank, line, text.length))
      }),
    ),
    'editor.action.insertFinalNewLine': change(document => {
      const last = document.lineAt(document.lineCount - 1)
      return last.isEmptyOrWhitespace ? [] : [TextEdit.insert(last.range.end, '\n')]
    }),
  }
}
