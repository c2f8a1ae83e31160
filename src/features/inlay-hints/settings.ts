import { filetypesSetting } from '../../ui/decorator/enable'
import { boolean, choice, integer, perLanguage, section } from '../../workspace/settings/declare'

export const inlayHintSettings = section('inlayHint', {
  enable: boolean(true, 'Use inlay hints.', perLanguage),
  display: boolean(true, 'Show them from the start, rather than after document.toggleInlayHint.', perLanguage),
  filetypes: filetypesSetting('inlayHint'),
  position: choice(['inline', 'eol'], 'Put hints where they belong, or at the end of their line.', perLanguage),
  enableParameter: boolean(true, 'Show the hints that name parameters.', perLanguage),
  refreshOnInsertMode: boolean(false, 'Update hints while you type, not only after Insert mode.', perLanguage),
  maximumLength: integer(0, 'The most cells that the hints of one line may take; 0 for no limit.', {
    ...perLanguage,
    minimum: 0,
  }),
})
