import { UserError } from '../base/errors'
import type { Documents } from './documents'

/** To read a buffer of such a name, the editor or a plugin that comes with it runs a program or goes online. */
const ACTIVE = /^(?:term|man|https?|ftp|sftp|scp|rcp|rsync|davs?|fetch):/i

/** Whether a URI that a server gave is safe to hand to the editor. One that the user has opened is. */
export function isOpenable(documents: Documents, uri: string): boolean {
  return !ACTIVE.test(uri) || documents.get(uri) !== undefined
}

/** The name of the buffer for such a URI, or an error. */
export function nameToOpen(documents: Documents, uri: string): string {
  if (!isOpenable(documents, uri)) throw new UserError(`${uri} is not a file, and is not opened`)
  return documents.get(uri)?.info.name ?? documents.nameOf(uri)
}
