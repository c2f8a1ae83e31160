// The commands with which servers and extensions send the user somewhere. Their arguments are unchecked.
import { UserError } from '../../base/errors'
import { asNumber, asString } from '../../base/json'
import type { Context } from '../../ui/context'
import { jumpTo, openResource, showLocations } from '../../ui/locations/jump'
import { asPlaces, asUri } from '../../ui/locations/parse'

/** `(uri, position, locations)` */
export async function showReferences(context: Context, [, , locations]: unknown[]): Promise<void> {
  const places = asPlaces(locations)
  if (places.length) await showLocations(context, places, 'References')
  else context.messages.warn('No reference found')
}

/** `([winid,] location[, command])` */
export async function openLocation(context: Context, args: unknown[]): Promise<void> {
  const [location, command] = asPlaces(args[0]).length ? args : args.slice(1)
  const [place] = asPlaces(location)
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
