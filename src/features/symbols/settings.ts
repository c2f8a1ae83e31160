import { boolean, harmless, perLanguage, section, setting, strings } from '../../workspace/settings/declare'

export const currentFunctionSettings = section('coc.preferences', {
  currentFunctionSymbolAutoUpdate: boolean(false, 'Update b:coc_current_function as the cursor moves.', perLanguage),
  currentFunctionSymbolDebounceTime: setting('number', 300, 'The milliseconds of rest before that update.'),
})

export const outlineListSettings = section('list.source.outline', {
  ctagsFiletypes: strings([], 'Filetypes whose outline comes from ctags even if a server has one.'),
})

export const symbolListSettings = section('list.source.symbols', {
  excludes: strings([], 'Globs of the files whose symbols are left out.', harmless),
})
