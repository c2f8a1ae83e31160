import { popupConfig } from '../../ui/float/settings'
import { boolean, choice, integer, perFolder, section } from '../../workspace/settings/declare'

export const hoverSettings = section('hover', {
  target: choice(['float', 'preview', 'echo'], 'Where documentation is shown.', perFolder),
  autoHide: boolean(true, 'Close the float when the cursor moves or Insert mode starts.'),
  floatConfig: popupConfig('The look of the float.'),
  previewMaxHeight: integer(12, 'The greatest height of the preview window.', { ...perFolder, minimum: 1 }),
})
