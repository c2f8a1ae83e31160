import { boolean, choice, integer, section, string, strings } from '../../workspace/settings/declare'

export const outlineSettings = section('outline', {
  splitCommand: string('botright 30vs', 'The command that opens the window of the outline.'),
  keepWindow: boolean(false, 'Leave the cursor where it is when the outline opens.'),
  autoWidth: boolean(true, 'Widen the window to fit its lines, up to g:coc_max_treeview_width.'),
  autoHide: boolean(false, 'Close the outline after a jump from it.'),
  checkBufferSwitch: boolean(true, 'Show the symbols of whichever buffer is entered in the tab page.'),
  followCursor: boolean(true, 'Select the symbol in which the cursor rests.'),
  expandLevel: integer(1, 'How many levels are open at first.', { minimum: 0 }),
  sortBy: choice(['category', 'name', 'position'], 'The order of the symbols on each level.'),
  switchSortKey: string('<C-s>', 'The key that chooses another order.'),
  showLineNumber: boolean(true, 'Show the line of each symbol.'),
  detailAsDescription: boolean(true, "Show a symbol's detail beside its name, not in a tooltip."),
  codeActionKinds: strings(
    ['', 'quickfix', 'refactor'],
    'The kinds of code action that are offered for a symbol. "" stands for those without a kind.',
  ),
  autoPreview: boolean(false, 'Show the text of the symbol under the cursor in a float.'),
  togglePreviewKey: string('p', 'The key that turns the preview on and off.'),
  previewMaxWidth: integer(80, 'The greatest width of the preview.', { minimum: 1 }),
  previewBorder: boolean(true, 'Draw a border around the preview.'),
  previewBorderRounded: boolean(false, 'Round the corners of that border.'),
  previewHighlightGroup: string('Normal', 'The group for the background of the preview.'),
  previewBorderHighlightGroup: string('Normal', 'The group for the border of the preview.'),
  previewWinblend: integer(0, 'The transparency of the preview, on Neovim.', { minimum: 0, maximum: 100 }),
})
