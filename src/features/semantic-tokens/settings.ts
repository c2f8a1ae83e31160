import { filetypesSetting } from '../../ui/decorator/enable'
import { boolean, harmless, integer, perFolder, perLanguage, section, strings } from '../../workspace/settings/declare'

export const semanticSettings = section('semanticTokens', {
  enable: boolean(false, 'Highlight code by what the server knows of it.', perLanguage),
  filetypes: filetypesSetting('semanticTokens', perFolder),
  highlightPriority: integer(2048, 'The priority of those highlights.', { ...perLanguage, maximum: 4096 }),
  incrementTypes: strings(
    ['variable', 'string', 'parameter'],
    'Types of token whose highlight takes in text that is typed at either end.',
    { ...perLanguage, ...harmless },
  ),
  combinedModifiers: strings(
    ['deprecated'],
    "Modifiers whose highlight is added to that of the token's type instead of replacing it.",
    perLanguage,
  ),
})
