import type { Dictionary } from '../../base/json'
import { popupConfig } from '../../ui/float/settings'
import {
  boolean,
  choice,
  harmless,
  integer,
  nullable,
  perFolder,
  perLanguage,
  section,
  setting,
  string,
  type ValuesOf,
} from '../../workspace/settings/declare'

const LEVELS = ['hint', 'information', 'warning', 'error'] as const
export type Level = (typeof LEVELS)[number]

const levelFor = (use: string) => nullable(choice(LEVELS, `The least severity ${use}.`, perLanguage))
const PARTS = '%message, %source, %code and %severity are filled in.'

export const diagnosticSettings = section('diagnostic', {
  enable: boolean(true, 'Show diagnostics.', perLanguage),
  level: choice(LEVELS, 'The least severity that is shown, counted or listed anywhere.', perFolder),
  showUnused: boolean(true, 'Keep the diagnostics that mark unused code.', perLanguage),
  showDeprecated: boolean(true, 'Keep the diagnostics that mark deprecated code.', perLanguage),
  autoRefresh: boolean(
    true,
    'Show new diagnostics as they come, not only at the action diagnosticRefresh.',
    perLanguage,
  ),
  refreshOnInsertMode: boolean(false, 'Show new diagnostics in Insert mode too.', perLanguage),
  displayByAle: boolean(false, 'Hand diagnostics to ALE, and draw none.', perLanguage),
  displayByVimDiagnostic: boolean(false, "Hand diagnostics to Neovim's vim.diagnostic, and draw none.", perLanguage),

  enableSign: boolean(true, 'Put a sign beside each line that has a diagnostic.', perLanguage),
  signLevel: levelFor('that gets a sign'),
  signPriority: integer(10, "The priority of a hint's sign. Each severity above that adds one.", perFolder),
  errorSign: string('>>', 'The sign for an error.', harmless),
  warningSign: string('⚠', 'The sign for a warning.', harmless),
  infoSign: string('>>', 'The sign for information.', harmless),
  hintSign: string('>>', 'The sign for a hint.', harmless),
  enableHighlightLineNumber: boolean(true, 'Colour the line number like the sign.'),
  highlightLimit: integer(1000, 'The most diagnostics of a buffer that are underlined at a time.', perLanguage),
  highlightPriority: integer(
    4096,
    "The priority of an error's underline. Each severity below that has one less.",
    perLanguage,
  ),

  enableMessage: choice(
    ['always', 'jump', 'never'],
    'When the message of the diagnostic at the cursor shows by itself.',
  ),
  messageTarget: choice(['float', 'echo'], 'Where that message shows.', perLanguage),
  messageDelay: integer(200, 'How many milliseconds the cursor rests before it shows.'),
  messageLevel: levelFor('whose message shows'),
  checkCurrentLine: boolean(false, 'With no diagnostic at the cursor, show the messages of its line.', perLanguage),
  format: string('%message (%source%code)', `The text of a message. ${PARTS}`, { ...perLanguage, ...harmless }),
  showRelatedInformation: boolean(true, 'List the places that a diagnostic refers to under its message.', perLanguage),
  filetypeMap: setting<Dictionary>(
    'object',
    {},
    'The syntax to highlight messages with, by filetype. The key "default" is for all others, and the value "bufferType" stands for that of the buffer.',
  ),
  floatConfig: popupConfig('The look of the float with the messages.'),

  virtualText: boolean(false, 'Show messages beside the text.', perLanguage),
  virtualTextCurrentLineOnly: boolean(true, "Show virtual text only on the cursor's line.", perLanguage),
  virtualTextLevel: levelFor('that gets virtual text'),
  virtualTextAlign: choice(['after', 'right', 'below'], 'Where virtual text goes.', perLanguage),
  virtualTextWinCol: nullable(integer(0, 'The window column at which virtual text starts, on Neovim.', perLanguage)),
  virtualTextFormat: string('%message', `The virtual text. ${PARTS}`, { ...perLanguage, ...harmless }),
  virtualTextPrefix: string(' ', 'What comes before each virtual text.', { ...perLanguage, ...harmless }),
  virtualTextLines: integer(3, 'How many lines of a message the virtual text has.', perLanguage),
  virtualTextLineSeparator: string(' \\ ', 'What stands between those lines.', { ...perLanguage, ...harmless }),
  virtualTextLimitInOneLine: integer(999, 'The most virtual texts on one line.', perLanguage),

  locationlistLevel: levelFor('that :CocDiagnostics lists'),
  locationlistUpdate: boolean(true, 'Keep the list of :CocDiagnostics up to date.', perLanguage),
})

export type DiagnosticOptions = ValuesOf<typeof diagnosticSettings>

export const diagnosticListSettings = section('list.source.diagnostics', {
  includeCode: boolean(true, 'Show the code of each diagnostic beside its source.'),
  pathFormat: choice(['full', 'short', 'filename', 'hidden'], 'How much of the path of each file is shown.'),
})
