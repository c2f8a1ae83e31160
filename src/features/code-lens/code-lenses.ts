import { lazy } from '../../base/async'
import { printable } from '../../base/cells'
import type { CancellationToken } from '../../base/events'
import { byStart } from '../../base/position'
import type { VirtualText } from '../../editor/tasks/drawing'
import {
  codeLensesFrom,
  getCodeLenses,
  type ProvidedLens,
  resolveCodeLenses,
  type ResolvedLens,
} from '../../languages/code-lenses'
import { executeProvided } from '../../languages/commands'
import { valuesUnlessFailed } from '../../languages/request'
import type { Context } from '../../ui/context'
import { Decorator } from '../../ui/decorator/decorator'
import { byLine, holds } from '../../ui/decorator/lines'
import type { Document } from '../../workspace/document'
import { codeLensSettings } from './settings'

const PLACES = { top: 'above', eol: 'after', right_align: 'right' } as const

const lineOf = ({ value }: ProvidedLens) => value.range.start.line
const inOrder = (a: ProvidedLens, b: ProvidedLens) => byStart(a.value, b.value)

export class CodeLenses {
  readonly decorator: Decorator<'codeLens', ResolvedLens>

  constructor(private readonly context: Context) {
    this.decorator = new Decorator(context, {
      name: 'codeLens',
      kinds: ['codeLens'],
      state(document) {
        const { enable, display } = context.settings.read(codeLensSettings, document)
        return enable ? (display ? 'shown' : 'hidden') : 'off'
      },
      followsTyping: () => false,
      refreshes: provider => provider.onDidChangeCodeLenses,
      source(from, document, token) {
        const all = lazy(() => codeLensesFrom(from, document, token))
        return async lines => {
          const visible = (await all()).filter(lens => holds(lines, lineOf(lens)))
          return resolveCodeLenses(visible, token)
        }
      },
      paint: (lenses, document) => ({
        texts: [...byLine(lenses.sort(inOrder), lineOf)].flatMap(([line, own]) => this.text(document, line, own)),
      }),
    })
  }

  /** Runs a lens of the cursor's line, or of the nearest line above that has any. */
  async run(token: CancellationToken): Promise<void> {
    const { windows, providers, commands, dialogs, messages } = this.context
    const { document, position } = windows.here()
    const lenses = valuesUnlessFailed(await getCodeLenses(providers, document, token))
    const nearest = lenses.map(lineOf).reduce((best, line) => (line <= position.line ? Math.max(best, line) : best), -1)
    const resolved = await resolveCodeLenses(
      lenses.filter(lens => lineOf(lens) === nearest),
      token,
    )
    const choices = resolved.sort(inOrder).filter(({ value }) => value.command.command)
    if (choices.length === 0) return messages.warn('There is no code lens to run here')
    const titles = choices.map(({ value }) => value.command.title)
    const chosen = choices[choices.length === 1 ? 0 : ((await dialogs.menu(titles, { title: 'Code lens' })) ?? -1)]
    if (chosen) await executeProvided(commands, chosen.value.command, chosen.from.origin)
  }

  private text(document: Document, line: number, lenses: ResolvedLens[]): VirtualText[] {
    const { position, separator, subseparator } = this.context.settings.read(codeLensSettings, document)
    const titles = lenses.map(({ value }) => value.command.title.trim()).filter(Boolean)
    if (titles.length === 0) return []
    const text = printable(`${separator && `${separator} `}${titles.join(subseparator)}`)
    const chunks: VirtualText['chunks'] = [[text, 'CocCodeLens']]
    return [
      {
        position: { line, character: 0 },
        place: PLACES[position],
        chunks,
        ...(position === 'top' && { indented: true }),
      },
    ]
  }
}
