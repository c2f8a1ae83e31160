// The members of `window` about editors.
import type * as vscode from 'vscode'
import type { ApiContext } from '../api-context'
import { ColorThemeKind, Selection, ViewColumn } from '../values'
import { openTextDocument } from '../workspace/documents'
import { TextDocument } from '../workspace/text-document'
import { DecorationType } from './decorations'
import { createTabGroups } from './tabs'

export async function showTextDocument(
  api: ApiContext,
  target: vscode.TextDocument | vscode.Uri,
  how?: vscode.ViewColumn | vscode.TextDocumentShowOptions,
  keepFocus?: boolean,
): Promise<vscode.TextEditor> {
  const { context, editors } = api
  const {
    viewColumn,
    preserveFocus = keepFocus,
    selection,
  }: vscode.TextDocumentShowOptions = how && typeof how === 'object' ? how : { viewColumn: how }
  const { bufnr } = TextDocument.coreOf(await openTextDocument(api, 'scheme' in target ? target : target.uri))
  const beside = viewColumn === ViewColumn.Beside || (viewColumn ?? 0) > context.windows.views.length
  const winid = await context.editor.request('workbench.showBuffer', bufnr, beside, Boolean(preserveFocus))
  await context.windows.refresh()
  const editor = editors.of({ winid, bufnr })
  if (!editor) throw new Error(`Buffer ${bufnr} could not be shown`)
  // A jump should not leave the user in Visual mode.
  if (selection) editor.selection = new Selection(selection.start, selection.start)
  return editor
}

export function editorMembers(api: ApiContext) {
  const { runtime, context, owner, editors } = api
  const theme = Reflect.get(runtime.env, 'background') === 'light' ? 'light' : 'dark'
  return {
    get activeTextEditor() {
      return editors.active
    },
    get visibleTextEditors() {
      return editors.visible
    },
    onDidChangeActiveTextEditor: owner.event(editors.activeChanged.event),
    onDidChangeVisibleTextEditors: owner.event(editors.visibleChanged.event),
    onDidChangeTextEditorSelection: owner.event(editors.selectionChanged.event),
    onDidChangeTextEditorVisibleRanges: owner.event(editors.scrolled.event),
    onDidChangeTextEditorOptions: owner.event(editors.optionsChanged.event),
    onDidChangeTextEditorViewColumn: owner.event(editors.columnChanged.event),
    tabGroups: createTabGroups(api),
    activeColorTheme: { kind: theme === 'light' ? ColorThemeKind.Light : ColorThemeKind.Dark },
    showTextDocument: showTextDocument.bind(undefined, api),
    createTextEditorDecorationType: (options: vscode.DecorationRenderOptions) =>
      owner.keep(new DecorationType(context.editor, options, theme)),
  } satisfies Partial<typeof vscode.window>
}
