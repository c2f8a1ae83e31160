import { boolean, choice, section, strings } from '../../workspace/settings/declare'

export const diagnosticListSettings = section('list.source.diagnostics', {
  includeCode: boolean(true, 'Show the code of each diagnostic beside its source.'),
  pathFormat: choice(['full', 'short', 'filename', 'hidden'], 'How much of the path of each file is shown.'),
})

export const outlineListSettings = section('list.source.outline', {
  ctagsFiletypes: strings([], 'Filetypes whose outline comes from ctags even if a server has one.'),
})

export const symbolListSettings = section('list.source.symbols', {
  excludes: strings([], 'Globs of the files whose symbols are left out.'),
})
