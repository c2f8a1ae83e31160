import { boolean, choice, harmless, perLanguage, section, string } from '../../workspace/settings/declare'

export const codeLensSettings = section('codeLens', {
  enable: boolean(false, 'Use code lenses.', perLanguage),
  display: boolean(true, 'Show them from the start, rather than after document.toggleCodeLens.', perLanguage),
  position: choice(['top', 'eol', 'right_align'], "Above the line, after it, or at the window's edge.", perLanguage),
  separator: string('', 'Text before the first lens of a line.', { ...perLanguage, ...harmless }),
  subseparator: string(' | ', 'Text between the lenses of a line.', { ...perLanguage, ...harmless }),
})
