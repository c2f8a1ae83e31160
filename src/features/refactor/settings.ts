import { boolean, integer, section, string } from '../../workspace/settings/declare'

export const refactorSettings = section('refactor', {
  beforeContext: integer(3, 'How many lines a refactor buffer shows above each match.', { minimum: 0 }),
  afterContext: integer(3, 'How many lines a refactor buffer shows below each match.', { minimum: 0 }),
  openCommand: string('vsplit', 'The command that opens a refactor buffer.'),
  saveToFile: boolean(true, 'Writing a refactor buffer also writes the files that it changes.'),
  showMenu: string('<Tab>', 'The key that shows the menu for an excerpt in a refactor buffer.'),
})
