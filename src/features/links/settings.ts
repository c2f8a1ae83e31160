import { boolean, perLanguage, section } from '../../workspace/settings/declare'

export const linkSettings = section('links', {
  enable: boolean(true, 'Ask servers for the links in a document.', perLanguage),
  highlight: boolean(false, 'Highlight links with CocLink.'),
  tooltip: boolean(false, 'Describe the link under the cursor on CursorHold.'),
})
