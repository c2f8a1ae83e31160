import { boolean, harmless, nullable, section, string, strings } from '../settings/declare'

export const watcherSettings = section('fileSystemWatch', {
  enable: boolean(true, 'Tell servers and extensions about files that change on disk.'),
  ignoredFolders: strings(
    ['/private/tmp', '/', '${tmpdir}'],
    'Paths or globs of folders that are not watched. A project inside one of them still is.',
    harmless,
  ),
  watchmanPath: nullable(
    string('', 'The watchman program, for extensions that ask for it.', {
      deprecationMessage: 'File watching is built in, and does not use watchman.',
    }),
  ),
})
