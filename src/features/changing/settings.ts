import {
  boolean,
  integer,
  nullable,
  perFolder,
  perLanguage,
  section,
  setting,
  string,
  strings,
} from '../../workspace/settings/declare'

const filetypesFor = (replacement: string, description: string) =>
  nullable(
    strings([], description, {
      ...perFolder,
      deprecationMessage: `Set coc.preferences.${replacement} in a section such as "[python]".`,
    }),
  )

export const formatSettings = section('coc.preferences', {
  formatOnSave: boolean(false, 'Format a buffer before it is written.', perLanguage),
  formatOnSaveTimeout: integer(500, 'The milliseconds that a write waits for the formatter.', {
    ...perLanguage,
    minimum: 200,
    maximum: 5000,
  }),
  formatOnSaveFiletypes: filetypesFor('formatOnSave', 'Format these filetypes, and no others, on save. "*" is all.'),
  formatOnType: boolean(false, 'Format after the characters that a server names, and in coc#on_enter().', perLanguage),
  formatOnTypeFiletypes: filetypesFor('formatOnType', 'Limits formatOnType to these filetypes. "*" is all.'),
  formatterExtension: nullable(
    string('', 'The extension or server that formats, in place of the one with the highest priority.', perLanguage),
  ),
  bracketEnterImprove: boolean(
    true,
    'Between a pair of brackets, coc#on_enter() opens an indented line and puts the closing one below it.',
    perLanguage,
  ),
})

export const actionSettings = section('coc.preferences', {
  floatActions: boolean(true, 'Offer code actions in a float rather than on the command line.'),
  autoApplySingleQuickfix: boolean(true, 'When only one code action of the kind asked for is found, show no menu.'),
  renameFillCurrent: boolean(true, 'Start the prompt for a new name with the old one.'),
})

export const saveActionSettings = section('editor', {
  codeActionsOnSave: setting<Record<string, unknown>>(
    'object',
    {},
    'The kinds of code action to run before a write, such as { "source.organizeImports": "always" }.',
    { ...perLanguage, additionalProperties: { enum: ['always', 'never', true, false, 1, 0] } },
  ),
})
