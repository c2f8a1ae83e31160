import { popupConfig } from '../../ui/float/settings'
import { boolean, choice, integer, perLanguage, section } from '../../workspace/settings/declare'

export const signatureSettings = section('signature', {
  enable: boolean(true, 'Show the signature when you type a character such as "(".', perLanguage),
  target: choice(['float', 'echo'], 'Where the signature is shown.', perLanguage),
  content: choice(
    ['all', 'documented', 'active'],
    'What the float shows: the active signature with its documentation and the other overloads, without those overloads, or alone.',
    perLanguage,
  ),
  floatConfig: popupConfig('The look of the float.'),
  preferShownAbove: boolean(true, 'Put the float above the cursor if it fits there.'),
  hideOnTextChange: boolean(false, 'Close the float at the next change instead of updating it.', perLanguage),
  triggerSignatureWait: integer(500, 'The milliseconds that a server has to answer while you type.', {
    ...perLanguage,
    minimum: 200,
    maximum: 1000,
  }),
})
