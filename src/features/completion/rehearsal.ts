// The first menu would wait for V8 to compile its code, and for the editor to load its scripts. So both go through a
// menu of made-up items when Insert mode first begins. Nothing shows, and no server or extension is asked.
import type { CompletionItem } from 'vscode-languageserver-protocol'
import { range } from '../../base/position'
import { Profile } from '../../base/profile'
import type { Context } from '../../ui/context'
import { CompletionSession, type SessionContext } from './session'
import type { CompletionRequest } from './source'
import type { ActiveSource } from './sources'
import { providerSource } from './sources/provider'

/** More than a menu has rows, so that it scrolls. */
const ITEM_COUNT = 60
const INPUT = 'a'

function madeUpServer(context: Context, { position: { line }, document }: CompletionRequest): ActiveSource {
  const items = Array.from({ length: ITEM_COUNT }, (_, n): CompletionItem => {
    const label = n % 10 ? `item_${INPUT}${n}` : `${INPUT}${n}`
    const textEdit = n % 3 ? undefined : { range: range(line, 0, line, INPUT.length), newText: label }
    return { label, kind: n % 2 ? 3 : 6, sortText: String(n), textEdit }
  })
  const provider = { provideCompletionItems: () => ({ isIncomplete: false, items }) }
  const source = providerSource({ name: 'rehearsal', origin: { id: 'rehearsal' }, selector: [], provider }, context)
  return { ...context.settings.read(source.settings, document), source, priority: 0 }
}

/** Gives a session for a made-up word on the line of `here`, once its sources have answered. */
export function rehearsedSession(
  context: Context,
  here: CompletionRequest,
  sources: ActiveSource[],
  bonuses: Pick<SessionContext, 'recent' | 'nearness'>,
): Promise<CompletionSession> {
  const position = { line: here.position.line, character: INPUT.length }
  const request = { ...here, line: INPUT, input: INPUT, start: 0, position }
  const asked = [...sources.filter(({ source }) => source.type === 'native'), madeUpServer(context, request)]
  const trigger = { asked, triggered: [], reserve: [], needsNoInput: false }
  return new Promise(resolve => {
    const session: CompletionSession = new CompletionSession(request, trigger, {
      ...bonuses,
      log: context.log,
      profile: new Profile(),
      prefetch: { claim: () => undefined },
      onLateAnswer: () => !session.pending && resolve(session),
    })
  })
}
