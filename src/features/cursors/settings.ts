import { boolean, perLanguage, section, string } from '../../workspace/settings/declare'

export const cursorSettings = section('cursors', {
  cancelKey: string('<esc>', 'The key that ends multiple cursors, in Normal mode.'),
  nextKey: string('<C-n>', 'The key that goes to the next cursor.'),
  previousKey: string('<C-p>', 'The key that goes to the previous cursor.'),
  wrapscan: boolean(true, 'Go on from the last cursor to the first, and the other way.'),
})

export const linkedSettings = section('coc.preferences', {
  enableLinkedEditing: boolean(false, 'Edit linked ranges, such as a pair of tags, together.', perLanguage),
})
