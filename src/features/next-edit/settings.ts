import { boolean, integer, perLanguage, section, trustToEnable } from '../../workspace/settings/declare'

export const nextEditSettings = section('nextEdit', {
  autoTrigger: boolean(true, 'Ask for the next edit after each change.', { ...perLanguage, ...trustToEnable }),
  triggerWait: integer(150, 'Milliseconds from a change until the next edit is asked for.', {
    ...perLanguage,
    minimum: 0,
    maximum: 2000,
  }),
})
