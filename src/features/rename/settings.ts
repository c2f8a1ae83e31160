import { boolean, section } from '../../workspace/settings/declare'

export const renameSettings = section('coc.preferences', {
  renameFillCurrent: boolean(true, 'Start the prompt for a new name with the old one.'),
})
