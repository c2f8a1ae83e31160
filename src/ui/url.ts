import { messageOf, UserError } from '../base/errors'
import { pathOf } from '../base/uri'
import type { Workspace } from '../workspace/workspace'

/**
 * Opens a web or mail address with `g:coc_open_url_command` or the system's opener, and a file in the editor. Any
 * other scheme is refused: the system might run a program for it.
 */
export async function openUrl({ editor, windows }: Pick<Workspace, 'editor' | 'windows'>, url: string): Promise<void> {
  if (pathOf(url)) return windows.open(url)
  await editor.request('url.open', url).catch((error: unknown) => {
    throw new UserError(messageOf(error))
  })
}
