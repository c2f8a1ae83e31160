// Going to diagnostics, and from one to the places that it refers to.
import { UserError } from '../../base/errors'
import { comparePositions } from '../../base/position'
import type { Context } from '../../ui/context'
import { type Finding, findingsAt, findingsOf, relatedTo, SEVERITIES, visibleRange } from './findings'
import { describeRelated, inFull, type Message } from './message'
import { diagnosticSettings } from './settings'

/** Those under the cursor. */
export function currentFindings(
  context: Pick<Context, 'diagnostics' | 'documents' | 'settings' | 'windows'>,
): Finding[] {
  const { document, position } = context.windows.here()
  const { checkCurrentLine } = context.settings.read(diagnosticSettings, document)
  return findingsAt(findingsOf(context, document.uri), document.textDocument, position, checkCurrentLine)
}

/** Moves over `steps` places that have a diagnostic, backwards if that is negative. `level` picks one severity. */
export async function jump(context: Context, message: Message, steps: number, level: unknown): Promise<void> {
  const { editor, windows, messages, settings } = context
  const { document, position } = windows.here()
  const wanted = Object.values(SEVERITIES).find(severity => severity.level === level)
  if (level && !wanted) throw new UserError('The severity must be "error", "warning", "information" or "hint"')
  const stops = findingsOf(context, document.uri)
    .filter(({ severity }) => !wanted || SEVERITIES[severity] === wanted)
    .map(({ range }) => visibleRange(document.textDocument, range).start)
    .filter((stop, index, all) => index === 0 || comparePositions(all[index - 1]!, stop) !== 0)
  const kind = wanted?.level ?? 'diagnostic'
  if (stops.length === 0) return messages.info(`This buffer has no ${kind}`)
  const before = stops.filter(stop => comparePositions(stop, position) < (steps > 0 ? 1 : 0)).length
  const index = before + (steps > 0 ? steps - 1 : steps)
  const landed = await editor.request('diagnostics.land', stops.at(index % stops.length)!, !stops[index])
  if (!landed) return messages.warn(`No ${kind} ${steps > 0 ? 'below' : 'above'}, and 'wrapscan' is off`)
  await windows.refresh()
  if (settings.read(diagnosticSettings).enableMessage !== 'never') await message.showNow()
}

export async function preview(context: Context): Promise<void> {
  const options = context.settings.read(diagnosticSettings, context.windows.document)
  const lines = currentFindings(context).flatMap(finding => inFull(finding, options).split(/\r?\n/))
  if (lines.length) await context.editor.request('diagnostics.preview', lines)
  else context.messages.info('There is no diagnostic at the cursor')
}

export async function jumpToRelated(context: Context): Promise<void> {
  const { dialogs, messages, commands } = context
  const related = currentFindings(context).flatMap(relatedTo)
  if (related.length === 0) return messages.info('No diagnostic at the cursor refers to another place')
  const index = related.length > 1 ? await dialogs.menu(related.map(describeRelated), { title: 'Related places' }) : 0
  if (index !== undefined) await commands.execute('workspace.openLocation', related[index]!.location)
}
