import { popupConfig } from '../../ui/float/settings'
import type { Document } from '../../workspace/document'
import { isListed } from '../../workspace/selector'
import {
  boolean,
  choice,
  integer,
  nullable,
  perFolder,
  perLanguage,
  section,
  setting,
  string,
  strings,
} from '../../workspace/settings/declare'

const filetypes = (prefix: string, more = {}) =>
  nullable(
    strings([], `If set, it decides in place of ${prefix}.enable. "*" stands for all filetypes.`, {
      deprecationMessage: `Set ${prefix}.enable for a language.`,
      ...more,
    }),
  )

export const hoverSettings = section('hover', {
  target: choice(['float', 'preview', 'echo'], 'Where documentation is shown.', perFolder),
  autoHide: boolean(true, 'Close the float when the cursor moves or Insert mode starts.'),
  floatConfig: popupConfig('The look of the float.'),
  previewMaxHeight: integer(12, 'The greatest height of the preview window.', { ...perFolder, minimum: 1 }),
})

export const signatureSettings = section('signature', {
  enable: boolean(true, 'Show the signature when you type a character such as "(".', perLanguage),
  target: choice(['float', 'echo'], 'Where the signature is shown.', perLanguage),
  floatConfig: popupConfig('The look of the float.'),
  preferShownAbove: boolean(true, 'Put the float above the cursor if it fits there.'),
  hideOnTextChange: boolean(false, 'Close the float at the next change instead of updating it.', perLanguage),
  triggerSignatureWait: integer(500, 'The milliseconds that a server has to answer while you type.', {
    ...perLanguage,
    minimum: 200,
    maximum: 1000,
  }),
})

export const occurrenceSettings = section('documentHighlight', {
  priority: integer(-1, 'The priority of the matches, as matchadd() takes it.', perFolder),
  limit: integer(200, 'The most occurrences to highlight. Those nearest to the cursor are taken.', perFolder),
  timeout: integer(300, 'The milliseconds that a server has to answer.', { ...perFolder, minimum: 200, maximum: 5000 }),
})

export const linkSettings = section('links', {
  enable: boolean(true, 'Ask servers for the links in a document.', perLanguage),
  highlight: boolean(false, 'Highlight links with CocLink.'),
  tooltip: boolean(false, 'Describe the link under the cursor on CursorHold.'),
})

export const colorSettings = section('colors', {
  enable: boolean(false, 'Show each colour value on a background of that colour.', perLanguage),
  filetypes: filetypes('colors', perFolder),
  highlightPriority: integer(1000, 'The priority of those highlights.', { maximum: 4096 }),
})

export const inlayHintSettings = section('inlayHint', {
  enable: boolean(true, 'Use inlay hints.', perLanguage),
  display: boolean(true, 'Show them from the start, rather than after document.toggleInlayHint.', perLanguage),
  filetypes: filetypes('inlayHint'),
  position: choice(['inline', 'eol'], 'Put hints where they belong, or at the end of their line.', perLanguage),
  enableParameter: boolean(true, 'Show the hints that name parameters.', perLanguage),
  refreshOnInsertMode: boolean(false, 'Update hints while you type, not only after Insert mode.', perLanguage),
  maximumLength: integer(0, 'The most cells that the hints of one line may take; 0 for no limit.', {
    ...perLanguage,
    minimum: 0,
  }),
})

export const codeLensSettings = section('codeLens', {
  enable: boolean(false, 'Use code lenses.', perLanguage),
  display: boolean(true, 'Show them from the start, rather than after document.toggleCodeLens.', perLanguage),
  position: choice(['top', 'eol', 'right_align'], "Above the line, after it, or at the window's edge.", perLanguage),
  separator: string('', 'Text before the first lens of a line.', perLanguage),
  subseparator: string(' | ', 'Text between the lenses of a line.', perLanguage),
})

export const semanticSettings = section('semanticTokens', {
  enable: boolean(false, 'Highlight code by what the server knows of it.', perLanguage),
  filetypes: filetypes('semanticTokens', perFolder),
  highlightPriority: integer(2048, 'The priority of those highlights.', { ...perLanguage, maximum: 4096 }),
  incrementTypes: strings(
    ['variable', 'string', 'parameter'],
    'Types of token whose highlight takes in text that is typed at either end.',
    perLanguage,
  ),
  combinedModifiers: strings(
    ['deprecated'],
    "Modifiers whose highlight is added to that of the token's type instead of replacing it.",
    perLanguage,
  ),
})

export const currentFunctionSettings = section('coc.preferences', {
  currentFunctionSymbolAutoUpdate: boolean(false, 'Update b:coc_current_function as the cursor moves.', perLanguage),
  currentFunctionSymbolDebounceTime: setting('number', 300, 'The milliseconds of rest before that update.'),
})

/** Whether a feature that also has the older `filetypes` setting is on. */
export function isOn(values: { enable: boolean; filetypes?: readonly string[] | null }, document: Document): boolean {
  return values.filetypes ? isListed(values.filetypes, document) : values.enable
}
