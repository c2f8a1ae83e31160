import {
  boolean,
  choice,
  harmless,
  integer,
  nullable,
  section,
  string,
  strings,
} from '../../workspace/settings/declare'

export const dialogSettings = section('dialog', {
  confirmKey: string('<cr>', 'The key that accepts the choice in a menu or a picker.'),
  floatBorderHighlight: nullable(string('', 'The group for the border of a dialog; CocFloatBorder if null.')),
  floatHighlight: nullable(string('', 'The group for the background of a dialog; CocFloating if null.')),
  maxHeight: integer(30, 'The most lines that a dialog shows at once.', { minimum: 1 }),
  maxWidth: integer(80, 'The greatest width of the text in a dialog.', { minimum: 1 }),
  pickerButtons: boolean(true, 'Show Submit and Cancel under the items of a picker.'),
  pickerButtonShortcut: boolean(true, 'Name the key of each of those buttons.'),
  rounded: boolean(true, 'Round the corners of dialogs.'),
  useVimUi: boolean(false, 'On Neovim, ask through vim.ui.select and vim.ui.input. setup() turns this on.'),
  shortcutHighlight: string('MoreMsg', 'The group for the keys that choose an item of a menu.'),
})

export const notificationSettings = section('notification', {
  border: boolean(true, 'Draw a border around notifications.'),
  disabledProgressSources: strings(
    [],
    'Servers and extensions whose progress is not shown. "*" stands for all.',
    harmless,
  ),
  focusable: boolean(true, 'Let the cursor enter a notification, on Neovim.'),
  highlightGroup: string('Normal', 'The group for the background of notifications.'),
  marginRight: integer(10, 'The columns between notifications and the right edge of the screen.', { minimum: 0 }),
  maxHeight: integer(10, 'The most lines of text in a notification.', { minimum: 1 }),
  maxWidth: integer(60, 'The greatest width of the text in a notification.', { minimum: 1 }),
  minProgressWidth: integer(30, 'The least width of a notification of progress.', { minimum: 1 }),
  statusLineProgress: boolean(true, 'Show progress in g:coc_status rather than in a notification.'),
  timeout: integer(10000, 'The milliseconds after which a notification without buttons closes; 0 is never.', {
    minimum: 0,
  }),
  winblend: integer(30, 'The transparency of notifications, on Neovim.', { minimum: 0, maximum: 100 }),
})

export const askingSettings = section('coc.preferences', {
  promptInput: boolean(true, 'Ask for text in a float rather than on the command line.'),
  enableMessageDialog: boolean(false, 'Show all messages of servers and extensions as notifications.'),
  messageDialogKind: choice(['confirm', 'menu', 'notification'], 'How a message with buttons is shown.'),
  messageReportKind: choice(['echo', 'notification'], 'How a message without buttons is shown.'),
})
