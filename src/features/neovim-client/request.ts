// What the handlers of the client's requests share.
import type { Position, Range } from 'vscode-languageserver-protocol'
import { messageOf, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { asNumber, asString, type Dictionary, isDictionary } from '../../base/json'
import { isRange } from '../../base/position'
import { type Answers, valuesUnlessFailed } from '../../languages/request'
import type { Document } from '../../workspace/document'
import type { Documents } from '../../workspace/documents'

export const ErrorCodes = {
  MethodNotFound: -32601,
  InvalidParams: -32602,
  ContentModified: -32801,
  RequestFailed: -32803,
} as const

export class RequestError extends UserError {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message)
  }
}

/** A server's own code, if the error came from one. */
export const codeOf = (error: unknown) =>
  asNumber((error as { code?: unknown } | null | undefined)?.code) ?? ErrorCodes.RequestFailed

export const invalid = (name: string) => new RequestError(ErrorCodes.InvalidParams, `"${name}" is missing or malformed`)

/** The values, unless every provider has failed. The error then has the first one's code. */
export function valuesOf<T>(answers: Answers<T>): T[] {
  try {
    return valuesUnlessFailed(answers)
  } catch (error) {
    throw new RequestError(codeOf(answers.failures[0]?.error), messageOf(error))
  }
}

export function asPosition(value: unknown): Position {
  const range = { start: value, end: value }
  if (!isRange(range)) throw invalid('position')
  return range.start
}

/** A request from a plugin. Each parameter is checked when it is read. */
export class Request {
  constructor(
    private readonly documents: Documents,
    readonly params: Dictionary,
    readonly token: CancellationToken,
    private readonly bufnr: number,
  ) {}

  get document(): Document {
    const uri = asString(this.dictionary('textDocument').uri)
    if (!uri) throw invalid('textDocument')
    // Neovim gives every buffer without a name this URI.
    const document = this.documents.get(uri === 'file://' ? this.bufnr : uri)
    if (!document) throw new RequestError(ErrorCodes.InvalidParams, `${uri} is not open`)
    return this.documents.require(document.bufnr)
  }

  get position(): Position {
    return asPosition(this.params.position)
  }

  get range(): Range {
    if (!isRange(this.params.range)) throw invalid('range')
    return this.params.range
  }

  string(name: string): string {
    const value = this.params[name]
    if (typeof value !== 'string') throw invalid(name)
    return value
  }

  list(name: string): unknown[] {
    const value = this.params[name]
    if (!Array.isArray(value)) throw invalid(name)
    return value
  }

  /** Empty if it is left out. */
  dictionary(name: string): Dictionary {
    const value = this.params[name]
    return isDictionary(value) ? value : {}
  }
}

/** By method. */
export type Handlers = Record<string, (request: Request) => unknown>
