import { boolean, section } from '../../workspace/settings/declare'

export const cmdlineSettings = section('cmdline', {
  enable: boolean(false, 'Show the completion menu on the command line, for searches, and in the command-line window.'),
})
