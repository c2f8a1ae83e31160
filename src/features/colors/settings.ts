import { filetypesSetting } from '../../ui/decorator/enable'
import { boolean, integer, perFolder, perLanguage, section } from '../../workspace/settings/declare'

export const colorSettings = section('colors', {
  enable: boolean(false, 'Show each colour value on a background of that colour.', perLanguage),
  filetypes: filetypesSetting('colors', perFolder),
  highlightPriority: integer(1000, 'The priority of those highlights.', { maximum: 4096 }),
})
