import { boolean, perLanguage, section, setting } from '../../workspace/settings/declare'

export const actionSettings = section('coc.preferences', {
  floatActions: boolean(true, 'Offer code actions in a float rather than on the command line.'),
  autoApplySingleQuickfix: boolean(true, 'When only one code action of the kind asked for is found, show no menu.'),
})

export const saveActionSettings = section('editor', {
  codeActionsOnSave: setting<Record<string, unknown>>(
    'object',
    {},
    'The kinds of code action to run before a write, such as { "source.organizeImports": "always" }.',
    { ...perLanguage, additionalProperties: { enum: ['always', 'explicit', 'never', true, false, 1, 0] } },
  ),
})
