import { integer, section } from '../workspace/settings/declare'

export const extensionSettings = section('editor', {
  autocmdTimeout: integer(1000, "How many milliseconds the editor waits for an extension's autocommand or mapping.", {
    minimum: 100,
    maximum: 5000,
  }),
})
