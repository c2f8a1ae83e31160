import type * as vscode from 'vscode'
import type { Range } from 'vscode-languageserver-protocol'
import { SemanticTokensBuilder as Encoder } from '../../tools/builders'

export class SemanticTokensLegend implements vscode.SemanticTokensLegend {
  constructor(
    readonly tokenTypes: string[],
    readonly tokenModifiers: string[] = [],
  ) {}
}

export class SemanticTokens implements vscode.SemanticTokens {
  constructor(
    readonly data: Uint32Array,
    readonly resultId: string | undefined = undefined,
  ) {}
}

export class SemanticTokensEdit implements vscode.SemanticTokensEdit {
  constructor(
    readonly start: number,
    readonly deleteCount: number,
    readonly data: Uint32Array | undefined = undefined,
  ) {}
}

export class SemanticTokensEdits implements vscode.SemanticTokensEdits {
  constructor(
    readonly edits: vscode.SemanticTokensEdit[],
    readonly resultId: string | undefined = undefined,
  ) {}
}

export class SemanticTokensBuilder implements vscode.SemanticTokensBuilder {
  readonly #encoder: Encoder

  constructor(legend?: vscode.SemanticTokensLegend) {
    this.#encoder = new Encoder(legend)
  }

  push(...token: [number, number, number, number, number?] | [Range, string, (readonly string[])?]): void {
    Reflect.apply(this.#encoder.push, this.#encoder, token)
  }

  build(resultId?: string): SemanticTokens {
    return new SemanticTokens(Uint32Array.from(this.#encoder.build().data), resultId)
  }
}
