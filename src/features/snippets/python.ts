// The Python of one UltiSnips snippet. It runs in the editor, through autoload/cocoon/ultisnips.py.
import type { Position, Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import type { Editor } from '../../editor/editor'
import type { UltiSnipsOptions } from './options'

/** The text of each placeholder, by its number. */
export type StopTexts = Record<number, string>

const flat = ({ start, end }: Range) => [start.line, start.character, end.line, end.character]

let lastId = 0

export class Python {
  private readonly snippet: object

  /** `line` ends with the trigger, which starts at `trigger`. */
  constructor(
    private readonly editor: Editor,
    { regex, context }: UltiSnipsOptions,
    line: string,
    trigger: number,
  ) {
    const codePoints = [...line.slice(0, trigger)].length
    this.snippet = { id: `${process.pid}.${++lastId}`, regex, context, line, trigger: codePoints }
  }

  /** Runs the blocks between backticks in order, each with its last output, and gives their new ones. */
  blocks(place: Range, indent: string, sources: string[], outputs: string[], stops: StopTexts): Promise<string[]> {
    return this.run({ blocks: { place: flat(place), indent, sources, outputs, stops } })
  }

  /** Gives where the cursor is afterwards, and whether the trigger is still in front of it. */
  async beforeExpansion(source: string): Promise<{ cursor: Position; triggerKept: boolean }> {
    const [triggerKept, [line, character]] = await this.act<[boolean, [number, number]]>('PreExpandContext', source)
    return { cursor: { line, character }, triggerKept }
  }

  afterExpansion(source: string, place: Range): Promise<void> {
    return this.act('PostExpandContext', source, flat(place))
  }

  afterJump(
    source: string,
    place: Range,
    stops: { index: number; text: string; range: Range }[],
    index: number,
    forward: boolean,
  ): Promise<void> {
    this.editor.notify(
      'ultisnips.publishStops',
      stops.map(stop => ({ ...stop, range: flat(stop.range) })),
    )
    return this.act('PostJumpContext', source, flat(place), index, forward)
  }

  private act<T>(kind: string, source: string, ...args: unknown[]): Promise<T> {
    return this.run({ action: { kind, source, arguments: args } })
  }

  private async run<T>(request: object): Promise<T> {
    const answer = await this.editor.request('ultisnips.python', JSON.stringify({ ...this.snippet, ...request }))
    const { error, result } = JSON.parse(answer) as { error?: string; result: T }
    if (error) throw new UserError(`The snippet's Python failed: ${error}`)
    return result
  }
}
