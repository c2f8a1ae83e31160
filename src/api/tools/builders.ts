// Values that extensions put together piece by piece.
import type { Range, SemanticTokens, SemanticTokensLegend, WorkspaceFolder } from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import { escapeSnippet } from '../../base/snippet/parse'

/** Builds the source of a snippet, escaping what is text. */
export class SnippetString {
  private lastStop = 0

  constructor(public value = '') {}

  appendText(text: string): SnippetString {
    return this.append(escapeSnippet(text))
  }

  /** Stops without a number count up from 1. */
  appendTabstop(number: number = ++this.lastStop): SnippetString {
    return this.append(`$${number}`)
  }

  appendPlaceholder(
    value: string | ((snippet: SnippetString) => unknown),
    number: number = ++this.lastStop,
  ): SnippetString {
    return this.append(`\${${number}:${this.nested(value)}}`)
  }

  appendChoice(values: string[], number: number = ++this.lastStop): SnippetString {
    return this.append(`\${${number}|${values.map(value => value.replace(/[|\\,]/g, '\\$&')).join()}|}`)
  }

  appendVariable(name: string, defaultValue?: string | ((snippet: SnippetString) => unknown)): SnippetString {
    return this.append(defaultValue ? `\${${name}:${this.nested(defaultValue)}}` : `\${${name}}`)
  }

  private append(source: string): this {
    this.value += source
    return this
  }

  private nested(value: string | ((snippet: SnippetString) => unknown)): string {
    const inner = new SnippetString()
    inner.lastStop = this.lastStop
    if (typeof value === 'string') inner.appendText(value)
    else value(inner)
    this.lastStop = inner.lastStop
    return inner.value
  }
}

type Token = [line: number, character: number, length: number, type: number, modifiers: number]

/** Encodes semantic tokens, which may be added in any order. */
export class SemanticTokensBuilder {
  private readonly tokens: Token[] = []

  /** The legend is needed for tokens that are given by name. */
  constructor(private readonly legend?: SemanticTokensLegend) {}

  push(line: number, character: number, length: number, type: number, modifiers?: number): void
  push(range: Range, type: string, modifiers?: string[]): void
  push(...args: [number, number, number, number, number?] | [Range, string, string[]?]): void {
    if (typeof args[0] === 'number') {
      const [line, character, length, type, modifiers = 0] = args as Token
      return void this.tokens.push([line, character, length, type, modifiers])
    }
    const [{ start, end }, type, modifiers = []] = args as [Range, string, string[]?]
    if (start.line !== end.line) throw new RangeError('A semantic token must lie within one line')
    const indexOf = (names: string[] | undefined, name: string) => {
      if (!names?.includes(name)) throw new RangeError(`"${name}" is not in the legend`)
      return names.indexOf(name)
    }
    const bits = modifiers.reduce((all, name) => all | (1 << indexOf(this.legend?.tokenModifiers, name)), 0)
    this.push(
      start.line,
      start.character,
      end.character - start.character,
      indexOf(this.legend?.tokenTypes, type),
      bits >>> 0,
    )
  }

  build(resultId?: string): SemanticTokens {
    const sorted = this.tokens.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
    const data = sorted.flatMap(([line, character, ...rest], index) => {
      const [lastLine, lastCharacter] = sorted[index - 1] ?? [0, 0]
      return [line - lastLine, line === lastLine ? character - lastCharacter : character, ...rest]
    })
    return { data, resultId }
  }
}

/** A glob that is matched against paths from a folder. */
export class RelativePattern {
  baseUri: URI

  /** A string is a path. */
  constructor(
    base: WorkspaceFolder | URI | string,
    public pattern: string,
  ) {
    this.baseUri = typeof base === 'string' ? URI.file(base) : 'uri' in base ? URI.parse(base.uri) : base
  }

  toJSON(): { pattern: string; baseUri: ReturnType<URI['toJSON']> } {
    return { pattern: this.pattern, baseUri: this.baseUri.toJSON() }
  }
}
