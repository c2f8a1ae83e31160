import { boolean, perFolder, section, string } from '../../workspace/settings/declare'

export const snippetSettings = section('snippet', {
  highlight: boolean(false, 'Show the current placeholder and its mirrors in CocSnippetVisual.'),
  nextPlaceholderOnDelete: boolean(false, 'Jump on as soon as the text of a placeholder has been deleted.'),
  statusText: string('SNIP', 'What the status line shows while a snippet is active.'),
})

export const jumpSettings = section('suggest', {
  preferCompleteThanJumpPlaceholder: boolean(
    false,
    'While the menu is open, the key for the next placeholder accepts an item.',
    perFolder,
  ),
})
