// The providers that answer with edits.
import type * as vscode from 'vscode'
import type * as lsp from 'vscode-languageserver-protocol'
import type { ApiContext } from '../api-context'
import { fromDiagnostic } from '../convert/diagnostic'
import * as from from '../convert/from-protocol'
import * as answers from '../convert/to-answers'
import * as to from '../convert/to-protocol'
import { toWorkspaceEdit } from '../convert/workspace-edit'
import { CodeActionKind, Selection } from '../values'
import { createRegistrar, each, one, resolver } from './registrar'

const formatting = (options: lsp.FormattingOptions) => options as vscode.FormattingOptions

export function changingProviders(api: ApiContext) {
  const { register, registering, view } = createRegistrar(api)
  return {
    registerCodeActionsProvider: (
      selector: vscode.DocumentSelector,
      given: vscode.CodeActionProvider,
      metadata?: vscode.CodeActionProviderMetadata,
    ) =>
      register(
        'codeAction',
        selector,
        given,
        provider => ({
          async provideCodeActions(document, { start, end }, { diagnostics, only, triggerKind = 1 }, token) {
            // A provider takes one kind at a time. Some offer refactorings only for a selection, not for a range.
            const selection = new Selection(from.position(start), from.position(end))
            const ask = (kind?: string) => {
              const about = {
                triggerKind,
                diagnostics: diagnostics.map(fromDiagnostic),
                only: kind ? new CodeActionKind(kind) : undefined,
              }
              return each(
                provider.provideCodeActions(view(document), selection, about, token),
                answers.codeActionOrCommand,
              )
            }
            const actions = (await Promise.all((only ?? [undefined]).map(ask))).flatMap(answer => answer ?? [])
            const keyOf = (action: lsp.CodeAction | lsp.Command) => `${'kind' in action && action.kind} ${action.title}`
            return only && only.length > 1
              ? [...new Map(actions.map(action => [keyOf(action), action])).values()]
              : actions
          },
          resolveCodeAction: resolver(provider.resolveCodeAction, answers.codeAction),
        }),
        { codeActionKinds: metadata?.providedCodeActionKinds?.map(({ value }) => value) },
      ),

    registerRenameProvider: registering('rename', (provider: vscode.RenameProvider) => ({
      provideRenameEdits: (document, position, newName, token) =>
        one(provider.provideRenameEdits(view(document), from.position(position), newName, token), toWorkspaceEdit),
      prepareRename:
        provider.prepareRename &&
        ((document, position, token) =>
          one(provider.prepareRename!(view(document), from.position(position), token), target =>
            'placeholder' in target
              ? { range: to.range(target.range), placeholder: target.placeholder }
              : to.range(target),
          )),
    })),

    registerDocumentFormattingEditProvider: registering(
      'format',
      (provider: vscode.DocumentFormattingEditProvider) => ({
        provideDocumentFormattingEdits: (document, options, token) =>
          one(provider.provideDocumentFormattingEdits(view(document), formatting(options), token), to.textEdits),
      }),
    ),

    registerDocumentRangeFormattingEditProvider: registering(
      'formatRange',
      (provider: vscode.DocumentRangeFormattingEditProvider) => ({
        provideDocumentRangeFormattingEdits: (document, range, options, token) =>
          one(
            provider.provideDocumentRangeFormattingEdits(view(document), from.range(range), formatting(options), token),
            to.textEdits,
          ),
        provideDocumentRangesFormattingEdits:
          provider.provideDocumentRangesFormattingEdits &&
          ((document, ranges, options, token) =>
            one(
              provider.provideDocumentRangesFormattingEdits!(
                view(document),
                ranges.map(from.range),
                formatting(options),
                token,
              ),
              to.textEdits,
            )),
      }),
    ),

    registerOnTypeFormattingEditProvider: (
      selector: vscode.DocumentSelector,
      given: vscode.OnTypeFormattingEditProvider,
      ...triggerCharacters: string[]
    ) =>
      register(
        'formatOnType',
        selector,
        given,
        provider => ({
          provideOnTypeFormattingEdits: (document, position, typed, options, token) =>
            one(
              provider.provideOnTypeFormattingEdits(
                view(document),
                from.position(position),
                typed,
                formatting(options),
                token,
              ),
              to.textEdits,
            ),
        }),
        { triggerCharacters },
      ),
  } satisfies Partial<typeof vscode.languages>
}
