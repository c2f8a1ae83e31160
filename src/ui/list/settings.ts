import {
  boolean,
  choice,
  harmless,
  integer,
  nullable,
  type Schema,
  section,
  setting,
  string,
  strings,
} from '../../workspace/settings/declare'

const mappings = (description: string) =>
  setting<Record<string, string>>('object', {}, description, { additionalProperties: { type: 'string' } })
const positive: Schema = { minimum: 1 }

export const listSettings = section('list', {
  alignColumns: boolean(false, 'Line up the columns of items.'),
  extendedSearchMode: boolean(true, 'Take each word of the input as a pattern of its own, in any order.'),
  floatPreview: boolean(false, 'Show the preview in a float rather than in a split.'),
  height: integer(10, 'The height of the window of a list.', positive),
  indicator: string('>', 'What stands before the input.', harmless),
  insertMappings: mappings('Keys for the insert mode of lists, each with a mapping such as "do:refresh".'),
  interactiveDebounceTime: integer(100, 'The milliseconds without typing after which an interactive list loads.'),
  limitLines: nullable(setting('number', 0, 'The most items that a list shows. All of them are searched.')),
  maxPreviewHeight: integer(12, 'The greatest height of the preview.', positive),
  menuAction: boolean(false, 'Choose an action from a menu rather than from a row of buttons.'),
  nextKeymap: string('<C-j>', 'The key that goes to the next line in insert mode.'),
  normalMappings: mappings('Keys for the normal mode of lists, each with a mapping such as "action:tabe".'),
  previewHighlightGroup: string('Search', 'The group for the range of an item in the preview.'),
  previewSplitRight: boolean(false, 'Show the preview to the right of the list.'),
  previewToplineOffset: integer(3, 'How many lines the preview shows above that of the item.', { minimum: 0 }),
  previewToplineStyle: choice(['offset', 'middle'], 'Where the line of the item stands in the preview.'),
  previousKeymap: string('<C-k>', 'The key that goes to the previous line in insert mode.'),
  selectedSignText: string('*', 'The sign beside a selected item.', harmless),
  signOffset: integer(900, 'Where the ids of the signs in a list start.', { minimum: 0 }),
  smartCase: boolean(false, 'Match case only when the input has a capital, in fuzzy and in strict matching.'),
  statusLineSegments: setting<readonly string[] | null>(
    ['array', 'null'],
    [
      '%#CocListMode#-- %{coc#list#status("mode")} --%*',
      '%{coc#list#status("loading")}',
      '%{coc#list#status("args")}',
      '(%L/%{coc#list#status("total")})',
      '%=',
      '%#CocListPath# %{coc#list#status("cwd")} %l/%L%*',
    ],
    'The parts of the status line of a list. With null, it has your own.',
    { items: { type: 'string' } },
  ),
})

/** What every list has under `list.source.<name>`. */
export const sourceSettings = (name: string) =>
  section(`list.source.${name}`, {
    defaultAction: string('', 'The action for Enter, in place of the one that the list names.'),
    defaultOptions: strings([], 'The options for when :CocList is given none.'),
    defaultArgs: strings([], 'The arguments for when :CocList is given none.'),
  })
