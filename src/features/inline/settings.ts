import { boolean, integer, perLanguage, section, trustToEnable } from '../../workspace/settings/declare'

export const inlineSettings = section('inlineSuggest', {
  autoTrigger: boolean(true, 'Ask for inline completions while typing.', { ...perLanguage, ...trustToEnable }),
  triggerCompletionWait: integer(10, 'Milliseconds from a change until inline completions are asked for.', {
    ...perLanguage,
    minimum: 0,
  }),
})
