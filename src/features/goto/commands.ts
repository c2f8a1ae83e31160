// The commands with which servers and extensions send the user somewhere. Their arguments are unchecked.
import { UserError } from '../../base/errors'
import { asNumber, asString } from '../../base/json'
import { asLocations, asUri } from '../../languages/validate'
import type { Context } from '../../ui/context'
import type { Lists } from '../../ui/list/lists'
import { jumpTo, openResource } from '../../ui/locations/jump'
import { showLocations } from '../../ui/locations/show'

/** `(uri, position, locations)` */
export async function showReferences(context: Context, [, , locations]: unknown[], lists: Lists): Promise<void> {
  const places = asLocations(locations)
  if (places.length) await showLocations(context, lists, places, 'References')
  else context.messages.warn('No reference found')
}

/** `([winid,] location[, command])` */
export async function openLocation(context: Context, args: unknown[]): Promise<void> {
  const [location, command] = asLocations(args[0]).length ? args : args.slice(1)
  const [place] = asLocations(location)
  if (!place) throw new UserError('workspace.openLocation needs a location, with a uri and a range')
  await jumpTo(context, place.uri, place.range.start, {
    winid: asNumber(args[0]),
    command: asString(command),
    tag: true,
  })
}

/** `(uri)` */
export async function open(context: Context, [target]: unknown[]): Promise<void> {
  const uri = asUri(target)
  if (!uri) throw new UserError(`vscode.open needs a URI, not ${JSON.stringify(target) ?? 'nothing'}`)
  await openResource(context, uri)
}
