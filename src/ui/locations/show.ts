import type { Location } from 'vscode-languageserver-protocol'
import type { Workspace } from '../../workspace/workspace'
import type { Lists } from '../list/lists'
import { quickfixItems } from './quickfix'
import { locationSettings } from './settings'

/** Shows locations where the user wants them: in the `location` list, the quickfix list, or a view of their own. */
export async function showLocations(
  workspace: Workspace,
  lists: Lists,
  locations: readonly Location[],
  title = 'Locations',
) {
  const { editor, documents, settings } = workspace
  const items = await quickfixItems(documents, locations)
  if (settings.read(locationSettings).useQuickfixForLocations) {
    await editor.request('locations.showQuickfix', items, title)
  } else if (await editor.request('locations.offer', items)) {
    await lists.open(['--normal', '--auto-preview', 'location'])
  }
}
