// The features that explain code. Each is loaded when it is first called, or first has something to show.
import { lazy } from '../../base/async'
import { Scope } from '../../base/lifetime'
import type { Context } from '../../ui/context'
import { popupSettings } from '../../ui/float/settings'
import type { Document } from '../../workspace/document'
import type { ProviderKind } from '../../workspace/provider-types'
import type { Section } from '../../workspace/settings/declare'
import {
  codeLensSettings,
  colorSettings,
  currentFunctionSettings,
  hoverSettings,
  inlayHintSettings,
  isOn,
  linkSettings,
  occurrenceSettings,
  semanticSettings,
  signatureSettings,
} from './settings'

function loaders(context: Context) {
  return {
    hover: lazy(async () => new (await import('./hover')).Hovers(context)),
    signatures: lazy(async () => new (await import('./signature')).Signatures(context)),
    occurrences: lazy(async () => new (await import('./occurrences')).Occurrences(context)),
    links: lazy(async () => new (await import('./links')).Links(context)),
    colors: lazy(async () => new (await import('./colors')).Colors(context)),
    hints: lazy(async () => (await import('./inlay-hints')).inlayHints(context)),
    nearestHint: lazy(async () => new (await import('./nearest-hint')).NearestHint(context)),
    lenses: lazy(async () => new (await import('./code-lenses')).CodeLenses(context)),
    tokens: lazy(async () => new (await import('./semantic/highlights')).SemanticHighlights(context)),
    selections: lazy(async () => new (await import('./selection-ranges')).SelectionRanges(context)),
    symbols: lazy(async () => new (await import('./symbols')).Symbols(context)),
  }
}

type Loaders = ReturnType<typeof loaders>

function registerActions(context: Context, load: Loaders): void {
  const { actions } = context
  const { hover, signatures, occurrences, links, colors, lenses, tokens, selections, symbols } = load
  actions.register('doHover', async ([target], token) => (await hover()).show(target, false, token))
  actions.register('definitionHover', async ([target], token) => (await hover()).show(target, true, token))
  actions.register('getHover', async ([location], token) => (await hover()).texts(location, token))
  actions.register('showSignatureHelp', async () => (await signatures()).invoke())
  actions.register('highlight', async () => (await occurrences()).highlight())
  actions.register('symbolRanges', async (_, token) => (await occurrences()).ranges(token))
  actions.register('links', async ([bufnr], token) => (await links()).list(bufnr, token))
  actions.register('openLink', async ([command], token) => (await links()).open(command, token))
  actions.register('pickColor', async (_, token) => (await colors()).pick(token))
  actions.register('colorPresentation', async (_, token) => (await colors()).present(token))
  actions.register('codeLensAction', async (_, token) => (await lenses()).run(token))
  actions.register('semanticHighlight', async () => (await tokens()).refresh())
  actions.register('inspectSemanticToken', async (_, token) => (await tokens()).inspect(token))
  actions.register('fold', async ([kind], token) => (await import('./folds')).fold(context, kind, token))
  actions.register('selectionRanges', async (_, token) => (await selections()).atCursor(token))
  actions.register('rangeSelect', async ([mode, forward], token) => (await selections()).select(mode, forward, token))
  actions.register('symbolRange', async (args, token) => (await symbols()).textObject(args, token))
  actions.register('getCurrentFunctionSymbol', async (_, token) => (await symbols()).currentFunction(token))
}

function registerCommands({ commands }: Context, load: Loaders): void {
  const { signatures, occurrences, colors, hints, nearestHint, lenses, tokens } = load
  const add = <T>(id: string, title: string, feature: () => Promise<T>, run: (it: T, argument: unknown) => unknown) =>
    commands.register({ id, title, run: async argument => run(await feature(), argument) })
  add('editor.action.triggerParameterHints', 'Show the signature', signatures, it => it.invoke())
  add('document.jumpToNextSymbol', 'Go to the next occurrence of this symbol', occurrences, it => it.jump(1))
  add('document.jumpToPrevSymbol', 'Go to the previous occurrence of this symbol', occurrences, it => it.jump(-1))
  add('editor.action.pickColor', 'Change this colour', colors, it => it.pick())
  add('editor.action.colorPresentation', 'Write this colour in another way', colors, it => it.present())
  add('document.toggleColors', 'Show or hide colours', colors, (it, bufnr) => it.decorator.display(bufnr))
  add('document.toggleCodeLens', 'Show or hide code lenses', lenses, (it, bufnr) => it.decorator.display(bufnr))
  add('document.toggleInlayHint', 'Show or hide inlay hints', hints, (it, bufnr) => it.display(bufnr))
  add('document.enableInlayHint', 'Show inlay hints', hints, (it, bufnr) => it.display(bufnr, true))
  add('document.disableInlayHint', 'Hide inlay hints', hints, (it, bufnr) => it.display(bufnr, false))
  add('document.explainInlayHint', 'Explain the nearest inlay hint', nearestHint, it => it.explain())
  add('document.insertInlayHint', 'Write the nearest inlay hint into the text', nearestHint, it => it.insert())
  add('semanticTokens.inspect', 'Describe the token under the cursor', tokens, it => it.inspect())
  add('semanticTokens.checkCurrent', "Describe this buffer's semantic highlights", tokens, it => it.check())
  add('semanticTokens.refreshCurrent', 'Highlight this buffer anew', tokens, it => it.refresh())
  add('semanticTokens.clearCurrent', "Remove this buffer's semantic highlights", tokens, it => it.clearCurrent())
  add('semanticTokens.clearAll', 'Remove all semantic highlights', tokens, it => it.clearAll())
}

/** Loads each feature that works unasked, once a document has both a provider for it and its setting on. */
function loadWhenWanted({ providers, documents, settings }: Context, load: Loaders): void {
  const watch = <T>(
    kinds: ProviderKind[],
    section: Section<T>,
    wants: (values: T, document: Document) => boolean,
    feature: () => unknown,
  ) => {
    const waiting = new Scope()
    const check = (document: Document) => {
      if (kinds.some(kind => providers.has(kind, document)) && wants(settings.read(section, document), document)) {
        waiting.dispose()
        feature()
      }
    }
    waiting.add(documents.onDidOpen(check))
    waiting.add(providers.onDidChange(kind => kinds.includes(kind) && documents.all.forEach(check)))
    waiting.add(settings.onDidChange(() => documents.all.forEach(check)))
  }
  watch(['signature'], signatureSettings, isOn, load.signatures)
  watch(['documentLink'], linkSettings, links => links.enable && (links.highlight || links.tooltip), load.links)
  watch(['documentColor'], colorSettings, isOn, load.colors)
  watch(['inlayHint'], inlayHintSettings, isOn, load.hints)
  watch(['codeLens'], codeLensSettings, isOn, load.lenses)
  watch(['semanticTokens', 'semanticTokensRange'], semanticSettings, isOn, load.tokens)
  watch(['documentSymbol'], currentFunctionSettings, values => values.currentFunctionSymbolAutoUpdate, load.symbols)
}

export function activateReading(context: Context): void {
  context.settings.register(
    popupSettings,
    hoverSettings,
    signatureSettings,
    occurrenceSettings,
    linkSettings,
    colorSettings,
    inlayHintSettings,
    codeLensSettings,
    semanticSettings,
    currentFunctionSettings,
  )
  const load = loaders(context)
  registerActions(context, load)
  registerCommands(context, load)
  loadWhenWanted(context, load)
}
