import {
  boolean,
  harmless,
  integer,
  nullable,
  perFolder,
  perLanguage,
  section,
  string,
  strings,
} from '../../workspace/settings/declare'

const filetypesFor = (replacement: string, description: string) =>
  nullable(
    strings([], description, {
      ...perFolder,
      ...harmless,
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
