import { boolean, integer, perLanguage, section, string } from '../../workspace/settings/declare'

export const cursorSettings = section('cursors', {
  cancelKey: string('<esc>', 'The key that ends multiple cursors, in Normal mode.'),
  nextKey: string('<C-n>', 'The key that goes to the next cursor.'),
  previousKey: string('<C-p>', 'The key that goes to the previous cursor.'),
  wrapscan: boolean(true, 'Go on from the last cursor to the first, and the other way.'),
})

export const refactorSettings = section('refactor', {
  beforeContext: integer(3, 'How many lines a refactor buffer shows above each match.', { minimum: 0 }),
  afterContext: integer(3, 'How many lines a refactor buffer shows below each match.', { minimum: 0 }),
  openCommand: string('vsplit', 'The command that opens a refactor buffer.'),
  saveToFile: boolean(true, 'Writing a refactor buffer also writes the files that it changes.'),
  showMenu: string('<Tab>', 'The key that shows the menu for an excerpt in a refactor buffer.'),
})

export const linkedSettings = section('coc.preferences', {
  enableLinkedEditing: boolean(false, 'Edit linked ranges, such as a pair of tags, together.', perLanguage),
})
