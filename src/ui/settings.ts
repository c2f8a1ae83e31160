import type { FloatStyle } from '../editor/tasks/drawing'
import { boolean, choice, harmless, perFolder, type Schema, section, string } from '../workspace/settings/declare'

export const messageSettings = section('coc.preferences', {
  messageLevel: choice(['more', 'warning', 'error'], 'The least important kind of message that is shown.'),
})

export const markdownSettings = section('coc.preferences', {
  enableMarkdown: boolean(true, 'Tell servers that documentation may be in markdown.'),
  excludeImageLinksInMarkdownDocument: boolean(true, 'Leave images out of documentation.'),
  enableGFMBreaksInMarkdownDocument: boolean(
    true,
    'Keep the line breaks inside a markdown paragraph, apart from those that only wrap its prose.',
  ),
})

export const outputSettings = section('workspace', {
  openOutputCommand: string('vs', 'The command that opens an output channel.', perFolder),
})

export interface FloatConfig extends FloatStyle {
  maxWidth?: number
  maxHeight?: number
}

/** The fields that every `floatConfig` setting has. */
export const floatFields: Record<string, Schema> = {
  border: { type: 'boolean', description: "Draw a border. By default, as 'winborder' or 'pumborder' says." },
  rounded: { type: 'boolean', description: 'Round the corners of the border.' },
  title: { ...harmless, type: 'string', description: 'Text in the top border.' },
  highlight: { type: 'string', description: 'The group for the background; CocFloating by default.' },
  borderhighlight: { type: 'string', description: 'The group for the border; CocFloatBorder by default.' },
  winblend: { type: 'integer', minimum: 0, maximum: 100, description: 'Transparency, on Neovim.' },
  shadow: { type: 'boolean', description: 'Draw a shadow in place of a border, on Neovim.' },
  maxWidth: { type: 'integer', minimum: 1, description: 'The greatest width, border included.' },
}
