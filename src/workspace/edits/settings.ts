import { integer, section } from '../settings/declare'

export const saveSettings = section('coc.preferences', {
  willSaveHandlerTimeout: integer(
    500,
    'The milliseconds that a write waits for the edits of servers and extensions, and again for actions on save.',
    { minimum: 200, maximum: 5000 },
  ),
})

export const fileSettings = section('editor', {
  fileOperationTimeout: integer(
    500,
    'The milliseconds that creating, renaming or deleting a file waits for the edits that go with it.',
    { minimum: 1 },
  ),
})
