import type { CodeLens, Command } from 'vscode-languageserver-protocol'
import { lazy } from '../../base/async'
import { printable } from '../../base/cells'
import type { CancellationToken } from '../../base/events'
import { comparePositions } from '../../base/position'
import type { VirtualText } from '../../editor/tasks/drawing'
import type { Context } from '../../ui/context'
import { isRange } from '../../ui/locations/parse'
import type { Document } from '../../workspace/document'
import { runOffered } from '../../workspace/offered'
import type { ProviderTypes } from '../../workspace/provider-types'
import { listOf } from './asking'
import { Decorator } from './decorator/decorator'
import { byLine, holds } from './decorator/lines'
import { codeLensSettings } from './settings'

type Provider = ProviderTypes['codeLens']
type Resolved = CodeLens & { command: Command }

const PLACES = { top: 'above', eol: 'after', right_align: 'right' } as const

const lineOf = (lens: CodeLens) => lens.range.start.line
const inOrder = (a: CodeLens, b: CodeLens) => comparePositions(a.range.start, b.range.start)

async function lensesOf(provider: Provider, document: Document, token: CancellationToken): Promise<CodeLens[]> {
  return listOf(await provider.provideCodeLenses(document.textDocument, token), lens => isRange(lens.range))
}

/** Leaves out those that cannot be resolved. */
async function resolve(provider: Provider, lenses: CodeLens[], token: CancellationToken): Promise<Resolved[]> {
  const results = await Promise.allSettled(
    lenses.map(async lens => {
      const command = lens.command ?? (await provider.resolveCodeLens?.(lens, token))?.command
      return typeof command?.title === 'string' ? [{ ...lens, command }] : []
    }),
  )
  return results.flatMap(result => (result.status === 'fulfilled' ? result.value : []))
}

export class CodeLenses {
  readonly decorator: Decorator<'codeLens', Resolved>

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
      source({ provider }, document, token) {
        const all = lazy(() => lensesOf(provider, document, token))
        return async lines => {
          const visible = (await all()).filter(lens => holds(lines, lineOf(lens)))
          return resolve(provider, visible, token)
        }
      },
      paint: (lenses, document) => ({
        texts: [...byLine(lenses.sort(inOrder), lineOf)].flatMap(([line, own]) => this.text(document, line, own)),
      }),
    })
  }

  /** Runs a lens of the cursor's line, or of the nearest line above that has any. */
  async run(token: CancellationToken): Promise<void> {
    const { windows, providers, dialogs, messages } = this.context
    const { document, position } = windows.here()
    const answers = await providers.ask('codeLens', document, provider => lensesOf(provider, document, token))
    const lines = answers.flatMap(({ value }) => value.map(lineOf)).filter(line => line <= position.line)
    const nearest = lines.reduce((a, b) => Math.max(a, b), -1)
    const isNearest = (lens: CodeLens) => lineOf(lens) === nearest
    const lenses = await Promise.all(
      answers.map(async ({ from: { provider, owner }, value }) =>
        (await resolve(provider, value.filter(isNearest), token)).map(lens => ({ ...lens, owner })),
      ),
    )
    const choices = lenses
      .flat()
      .sort(inOrder)
      .filter(lens => lens.command.command)
    if (choices.length === 0) return messages.warn('There is no code lens to run here')
    const titles = choices.map(lens => lens.command.title)
    const chosen = choices[choices.length === 1 ? 0 : ((await dialogs.menu(titles, { title: 'Code lens' })) ?? -1)]
    if (chosen) await runOffered(this.context, chosen.command, chosen.owner)
  }

  private text(document: Document, line: number, lenses: Resolved[]): VirtualText[] {
    const { position, separator, subseparator } = this.context.settings.read(codeLensSettings, document)
    const titles = lenses.map(lens => lens.command.title.trim()).filter(Boolean)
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
