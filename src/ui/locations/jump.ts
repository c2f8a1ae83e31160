import type { Position } from 'vscode-languageserver-protocol'
import { messageOf, UserError } from '../../base/errors'
import type { Jump } from '../../editor/tasks/jump'
import { nameToOpen } from '../../workspace/openable'
import type { Workspace } from '../../workspace/workspace'
import { openUrl } from '../url'
import { locationSettings, resourceSettings } from './settings'

/** The command is by default `coc.preferences.jumpCommand`. */
export type JumpOptions = Partial<Pick<Jump, 'command' | 'winid' | 'tag' | 'marked'>>

/** A file's URI may end in `#line`, `#line,column` or `#Lline`, which count from 1. */
function splitFragment(uri: string): [uri: string, position?: Position] {
  const [, file, line, column = '1'] = /^(file:.*)#L?([1-9]\d*)(?:(?:,|%2C)([1-9]\d*))?$/i.exec(uri) ?? []
  return file ? [file, { line: Number(line) - 1, character: Number(column) - 1 }] : [uri]
}

/** Opens a URI and puts the cursor on a position. CTRL-O leads back. */
export async function jumpTo(
  { editor, documents, settings, windows }: Workspace,
  target: string,
  position?: Position,
  options: JumpOptions = {},
): Promise<void> {
  const [uri, linked] = splitFragment(target)
  const name = nameToOpen(documents, uri)
  const command = options.command || settings.read(locationSettings).jumpCommand || 'edit'
  const place = position ?? linked
  try {
    await editor.request('jump.to', { ...options, name, command, ...(place && { position: place }) })
  } catch (error) {
    throw new UserError(messageOf(error))
  }
  await windows.refresh()
  const document = documents.get(uri)
  if (!document?.info.reading) return
  await documents.whenRead(document.bufnr)
  if (place) await editor.request('content.arriveLate', document.bufnr, place)
  await windows.refresh()
}

/** Opens a web address in the browser, and anything else with `workspace.openResourceCommand`. */
export async function openResource(workspace: Workspace, uri: string): Promise<void> {
  const command = workspace.settings.read(resourceSettings).openResourceCommand
  if (/^(?:https?|mailto):/i.test(uri)) await openUrl(workspace, uri)
  else if (command) await jumpTo(workspace, uri, undefined, { command })
  else await workspace.editor.request('buffers.load', nameToOpen(workspace.documents, splitFragment(uri)[0]))
}
