// Diagnostics, and the actions that fix them.
import type { Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../../base/errors'
import { byStart, comparePositions } from '../../../base/position'
import { getCodeActions, resolveCodeAction } from '../../../languages/code-actions'
import { executeProvided } from '../../../languages/commands'
import { requireValues } from '../../../languages/request'
import type { Document } from '../../../workspace/document'
import { awaitDiagnostics } from '../current-diagnostics'
import { applyEdit, editOutcome, withCheckedEdits } from '../editing'
import { z } from '../sdk'
import { type Call, documentOf, tool } from '../tool'
import { capped, counts, index, maxResults, objects, range, uri } from './schemas'

/** Fixes come with the diagnostics, but actions are worth having without those. */
const DIAGNOSTICS_TIMEOUT_MS = 3000

const touches = (a: Range, b: Range) => comparePositions(a.start, b.end) <= 0 && comparePositions(b.start, a.end) <= 0

const diagnostics = tool({
  name: 'lsp/diagnostics',
  description:
    'The errors and warnings of a file, the worst first. Waits until the language servers have checked its present text.',
  effect: 'readsCode',
  input: { uri, range: range.optional(), maxResults: maxResults(100) },
  output: {
    uri: z.string(),
    version: z.int(),
    current: z.boolean().describe('Whether they are known to be for this version'),
    warning: z.string().optional(),
    ...counts,
    diagnostics: objects,
  },
  async run({ range, maxResults, ...args }, call) {
    const document = await documentOf(call, args.uri)
    const warning = await awaitDiagnostics(call, document, call.settings().readTimeout)
    const { uri, version } = document
    const all = call.context.diagnostics
      .of(uri)
      .filter(found => !range || touches(range, found.range))
      .sort((a, b) => (a.severity ?? 1) - (b.severity ?? 1) || byStart(a, b))
    const { items, counts } = capped(all, maxResults)
    return {
      uri,
      version,
      current: !warning,
      warning,
      ...counts,
      diagnostics: call.access.withoutDenied(items.map(({ data, ...rest }) => rest)),
    }
  },
})

const selection = {
  uri,
  range: range.optional().describe('By default, the whole file'),
  kind: z.string().optional().describe('Such as "quickfix" or "source.organizeImports"'),
}

async function actionsIn(call: Call, document: Document, range: Range | undefined, kind: string | undefined) {
  const { context, servers, token } = call
  await awaitDiagnostics(call, document, DIAGNOSTICS_TIMEOUT_MS)
  const versions = context.edits.versions()
  const where = range ?? { start: { line: 0, character: 0 }, end: document.textDocument.end }
  const answers = await servers.ask(document, token, providers =>
    getCodeActions(
      { providers, diagnostics: context.diagnostics },
      document,
      where,
      { only: kind ? [kind] : [] },
      token,
    ),
  )
  return { versions, actions: requireValues(answers).filter(({ value }) => !value.disabled) }
}

const codeActions = tool({
  name: 'lsp/code_actions',
  description: 'The fixes and refactorings that are offered for a range.',
  effect: 'readsCode',
  input: { ...selection, maxResults: maxResults(100) },
  output: { uri: z.string(), ...counts, actions: objects },
  async run({ uri, range, kind, maxResults }, call) {
    const document = await documentOf(call, uri)
    const { items, counts } = capped((await actionsIn(call, document, range, kind)).actions, maxResults)
    const actions = items.map(({ value: { title, kind, isPreferred, edit, command } }, index) => ({
      index,
      title,
      kind,
      isPreferred,
      hasEdit: Boolean(edit),
      command: command?.command,
    }))
    return { uri: document.uri, ...counts, actions }
  },
})

const applyCodeAction = tool({
  name: 'lsp/apply_code_action',
  description:
    'Applies one of the actions that lsp/code_actions gives for the same range and kind. What a command changes stays unsaved.',
  effect: 'changes',
  input: { ...selection, title: z.string().optional(), index: index.optional() },
  output: {
    uri: z.string(),
    title: z.string(),
    actions: z.array(z.enum(['edit', 'command'])),
    ...z.object(editOutcome).partial().shape,
  },
  async run({ uri, range, kind, title, index }, call) {
    if (title === undefined && index === undefined) throw new UserError('Give "title" or "index"')
    const document = await documentOf(call, uri)
    call.access.requireWritable(document.uri)
    if (range) call.seen.requireUnmoved(document, [range])
    const { actions, versions } = await actionsIn(call, document, range, kind)
    const chosen = title === undefined ? actions[index!] : actions.find(({ value }) => value.title === title)
    if (!chosen)
      throw new UserError(
        `There is no such action. There are: ${JSON.stringify(actions.map(({ value }) => value.title))}`,
      )
    const { edit, command } = await resolveCodeAction(chosen, call.token)
    const outcome = edit && (await applyEdit(call, edit, 'unmodified', versions))
    if (call.token.isCancellationRequested) throw new UserError('Cancelled')
    if (command)
      await withCheckedEdits(call, () => executeProvided(call.context.commands, command, chosen.from?.origin))
    const done = [...(edit ? ['edit' as const] : []), ...(command ? ['command' as const] : [])]
    return { uri: document.uri, title: chosen.value.title, ...outcome, applied: done.length > 0, actions: done }
  },
})

export const codeActionTools = [diagnostics, codeActions, applyCodeAction]
