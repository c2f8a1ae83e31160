import { integer, section } from '../../workspace/settings/declare'

export const tagSettings = section('coc.preferences', {
  tagDefinitionTimeout: integer(0, 'The milliseconds that CocTagFunc() waits for servers; 0 is no limit.', {
    minimum: 0,
  }),
})
