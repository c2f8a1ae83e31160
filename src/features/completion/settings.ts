import { type FloatConfig, floatFields } from '../../ui/settings'
import {
  boolean,
  choice,
  harmless,
  integer,
  nullable,
  optional,
  perLanguage,
  type Section,
  section,
  setting,
  string,
  strings,
  trustToEnable,
  type ValuesOf,
} from '../../workspace/settings/declare'

const FIELDS = ['abbr', 'menu', 'kind', 'shortcut'] as const
export type Field = (typeof FIELDS)[number]

const { maxWidth: _, ...menuFields } = floatFields
const limit = { ...perLanguage, minimum: 1 }

export const suggestSettings = section('suggest', {
  autoTrigger: choice(
    ['always', 'trigger', 'none'],
    'When the menu opens by itself: in words and after trigger characters, only after those, or never.',
    perLanguage,
  ),
  minTriggerInputLength: integer(1, 'How many characters of a word open the menu.', perLanguage),
  triggerAfterInsertEnter: boolean(
    false,
    'Also open the menu on entering Insert mode after a word or a trigger character.',
    perLanguage,
  ),
  triggerCompletionWait: integer(0, 'Milliseconds without a key before the sources are asked.', {
    ...perLanguage,
    minimum: 0,
  }),
  prefetch: boolean(
    true,
    'Ask language servers in the pause before a word, so that the menu is there at its first letter.',
    perLanguage,
  ),
  prefetchExcludes: strings(
    ['ai', 'codeium', 'copilot', 'gpt', 'llm', 'openai', 'supermaven', 'tabby', 'tabnine', 'windsurf'],
    'Servers that are never asked early, such as those that charge for a request: each is an id, or a word in one.',
  ),
  reTriggerAfterIndent: boolean(true, 'Open the menu again when a typed key has changed the indentation.'),
  asciiCharactersOnly: boolean(false, 'Only ASCII characters count as input.', perLanguage),
  ignoreRegexps: strings([], 'JavaScript regular expressions for input that opens no menu.', perLanguage),
  timeout: integer(5000, 'Milliseconds after which a source that has not answered is given up.', limit),

  asciiMatch: boolean(
    true,
    'Input in ASCII also matches accented letters, and other scripts by their Latin spelling.',
    perLanguage,
  ),
  filterGraceful: boolean(true, 'When little else matches, allow one typo.', perLanguage),
  filterOnBackspace: boolean(true, 'Backspace widens the list, rather than closing it.'),
  localityBonus: boolean(
    true,
    'Words near the cursor come first, above all those used after the same text.',
    perLanguage,
  ),
  defaultSortMethod: choice(
    ['length', 'alphabetical', 'none'],
    'The order of items that are otherwise equal.',
    perLanguage,
  ),
  languageSourcePriority: integer(99, 'The priority of language servers among the sources.', perLanguage),
  maxCompleteItemCount: integer(256, 'The most items in the menu.', limit),
  highPrioritySourceLimit: optional(integer(0, 'The most items from a source with a priority of 90 or more.', limit)),
  lowPrioritySourceLimit: optional(integer(0, 'The most items from a source with a priority under 90.', limit)),
  removeDuplicateItems: boolean(false, 'Show each word once, whichever sources have it. Snippets stay.', perLanguage),
  removeCurrentWord: boolean(false, 'Leave out a buffer word that equals the input.', perLanguage),
  segmenterLocales: setting<string | null>(
    ['string', 'null'],
    '',
    "The locale by which Chinese, Japanese and Thai text is split into words. Empty is the system's; null does not split.",
    perLanguage,
  ),

  keymap: choice(
    ['none', 'enter', 'tab'],
    'A preset of keys for the menu and for snippets, named after the key that accepts. See |coc-completion-keymap|.',
  ),
  autoBrackets: boolean(
    false,
    'Accepting a function or a method adds "()" if the server gives none. See |coc-completion-brackets|.',
    perLanguage,
  ),
  noselect: boolean(false, 'Open the menu with nothing selected.'),
  enablePreselect: boolean(true, 'Select the item that a server asks for.'),
  selection: choice(
    ['first', 'recentlyUsed', 'recentlyUsedByPrefix'],
    'Otherwise select the first item, the one accepted last, or the one accepted last for this input.',
  ),
  insertMode: choice(
    ['replace', 'insert'],
    'Whether accepting also replaces the rest of the word after the cursor.',
    perLanguage,
  ),
  acceptSuggestionOnCommitCharacter: boolean(
    false,
    "Typing one of an item's commit characters accepts it.",
    perLanguage,
  ),
  snippetsSupport: boolean(true, 'Expand snippets. If off, their first word is inserted.', perLanguage),
  invalidInsertCharacters: strings(
    ['\r', '\n'],
    'While moving through the menu, a word is inserted up to the first of these.',
    harmless,
  ),

  formatItems: setting<readonly Field[]>('array', FIELDS, 'The columns of the menu, in order.', {
    items: { enum: FIELDS },
  }),
  pumAlign: nullable(
    choice(FIELDS, 'The column that lines up with the input; by default, the first that is not an icon.'),
  ),
  labelMaxLength: integer(200, 'Longer labels are cut.', { minimum: 1 }),
  detailField: choice(['preview', 'abbr'], "Where an item's detail goes: in the documentation, or after the label."),
  detailMaxLength: integer(100, 'A longer detail goes in the documentation, whatever suggest.detailField says.'),
  snippetIndicator: string('~', 'Follows the label of a snippet.', harmless),
  kindIcons: boolean(false, 'Show the kind of each item as an icon at its left. This needs a Nerd Font.'),
  completionItemKindLabels: setting<Record<string, string>>(
    'object',
    {},
    'The text for each kind of item, such as "function", "enumMember" or "default".',
    { ...harmless, additionalProperties: { type: 'string' } },
  ),
  reversePumAboveCursor: boolean(false, 'Above the cursor, put the first item lowest.'),
  virtualText: boolean(false, 'Show the rest of the selected word after the cursor.'),
  enableFloat: boolean(true, 'Show documentation beside the menu.', perLanguage),
  floatConfig: optional(
    setting<FloatConfig>('object', {}, 'The look of the menu and its documentation.', { properties: floatFields }),
  ),
  pumFloatConfig: nullable(
    setting<FloatConfig>('object', {}, 'The look of the menu alone, in place of suggest.floatConfig.', {
      properties: menuFields,
    }),
  ),
})

export type SuggestOptions = ValuesOf<typeof suggestSettings>

/** What the user can set for any source, under `coc.source.{name}`. */
export interface SourceOptions {
  enable: boolean
  /** Without one, it is `suggest.languageSourcePriority`. */
  priority: number | undefined
  shortcut: string
  disableSyntaxes: readonly string[]
  triggerCharacters: readonly string[] | undefined
  filetypes: readonly string[] | undefined
  firstMatch: boolean | undefined
}

/** The settings of one source, with its own options as their defaults. */
export function sourceSettings(name: string, own: Partial<SourceOptions>): Section<SourceOptions> {
  const withDefault = <T>(declared: { default: T; description: string }, value: T | undefined) => ({
    ...declared,
    default: value,
  })
  return section<SourceOptions>(`coc.source.${name}`, {
    enable: boolean(own.enable ?? true, 'Whether the source is used.', trustToEnable),
    priority: withDefault(
      integer(0, 'Of items that match equally well, those with a higher priority come first.'),
      own.priority,
    ),
    shortcut: string(own.shortcut ?? name.slice(0, 3).toUpperCase(), 'Its label in the menu.', harmless),
    disableSyntaxes: strings(
      own.disableSyntaxes ?? [],
      'It is not used where the syntax group or a capture of treesitter contains one of these.',
    ),
    triggerCharacters: withDefault(strings([], 'Characters that ask it at once.'), own.triggerCharacters),
    filetypes: withDefault(strings([], 'The filetypes that it is used for; by default, all.'), own.filetypes),
    firstMatch: withDefault(boolean(false, 'An item must start with the first letter of the input.'), own.firstMatch),
  })
}

export const aroundSettings = sourceSettings('around', { priority: 1, shortcut: 'A' })
export const bufferSettings = sourceSettings('buffer', { priority: 1, shortcut: 'B' })
export const fileSettings = sourceSettings('file', { priority: 10, shortcut: 'F', triggerCharacters: ['/', '\\'] })

export const otherBufferSettings = section('coc.source.buffer', {
  ignoreGitignore: boolean(true, 'Take no words from files that Git ignores.'),
})

export const pathSettings = section('coc.source.file', {
  ignoreHidden: boolean(true, 'Offer hidden files only once the dot is typed.'),
  ignorePatterns: strings([], 'Globs of file names not to offer.', harmless),
  trimSameExts: strings(['.ts', '.js'], "Extensions that are left off when they are the current file's.", harmless),
})
