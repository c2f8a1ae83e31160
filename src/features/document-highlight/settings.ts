import { integer, perFolder, section } from '../../workspace/settings/declare'

export const documentHighlightSettings = section('documentHighlight', {
  priority: integer(-1, 'The priority of the matches, as matchadd() takes it.', perFolder),
  limit: integer(200, 'The most occurrences to highlight. Those nearest to the cursor are taken.', perFolder),
  timeout: integer(300, 'The milliseconds that a server has to answer.', { ...perFolder, minimum: 200, maximum: 5000 }),
})
