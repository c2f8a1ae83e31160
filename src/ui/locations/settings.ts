import { boolean, section, string } from '../../workspace/settings/declare'

export const locationSettings = section('coc.preferences', {
  jumpCommand: string('edit', 'The command that opens the file of a jump, such as "vsplit", "tab drop" or your own.'),
  useQuickfixForLocations: boolean(false, 'Show several locations in the quickfix list.'),
})

export const resourceSettings = section('workspace', {
  openResourceCommand: string(
    'tab drop',
    'The command that opens a file for a link or an extension. If empty, the file is loaded into a hidden buffer.',
  ),
})
