// Converts the messages of a server that does not count in UTF-16, so that nothing above the wire knows of it.
import * as lsp from 'vscode-languageserver-protocol'
import { type Dictionary, isDictionary } from '../../base/json'
import type { PositionEncoding } from './columns'
import { Conversion, subjectOf } from './conversion'
import type { ServerTexts } from './server-texts'

/** For each request that resolves an item, the request that offered the item. Only that one names the document. */
const OFFERED_BY = new Map([
  ['completionItem/resolve', 'textDocument/completion'],
  ['codeAction/resolve', 'textDocument/codeAction'],
  ['codeLens/resolve', 'textDocument/codeLens'],
  ['documentLink/resolve', 'textDocument/documentLink'],
  ['inlayHint/resolve', 'textDocument/inlayHint'],
])
const FULL_TOKENS = lsp.SemanticTokensRequest.method
const DELTA_TOKENS = lsp.SemanticTokensDeltaRequest.method

/** The document that a request is about, and when it was asked. Its answer refers to the text of that time. */
interface Origin {
  uri: string | undefined
  time: number
}

interface PendingRequest extends Origin {
  method: string
  /** The tokens that a delta builds on, in the server's units. */
  base?: readonly number[]
}

/** The part of an item that stays the same object when a feature copies the item. */
function anchorOf(item: unknown): object | undefined {
  return isDictionary(item) ? [item.range, item.position, item.data, item].find(isDictionary) : undefined
}

function tokensAfter(base: readonly number[], edits: lsp.SemanticTokensEdit[]): number[] {
  const parts: (readonly number[])[] = []
  let copied = 0
  for (const { start, deleteCount, data } of edits.toSorted((a, b) => a.start - b.start)) {
    parts.push(base.slice(copied, start), data ?? [])
    copied = start + deleteCount
  }
  return [...parts, base.slice(copied)].flat()
}

export class Transcoder {
  private readonly pending = new Map<unknown, PendingRequest>()
  private readonly itemOrigins = new WeakMap<object, Origin>()
  private readonly lastOrigins = new Map<string, Origin>()
  /** By URI, the last semantic tokens as the server sent them. */
  private readonly tokens = new Map<string, lsp.SemanticTokens>()

  constructor(
    private readonly encoding: PositionEncoding,
    private readonly texts: ServerTexts,
  ) {}

  toServer(message: lsp.Message): lsp.Message {
    if (lsp.Message.isRequest(message)) return this.encodeRequest(message)
    if (!lsp.Message.isNotification(message)) return message
    return { ...message, params: this.encodeNotification(message) } as lsp.NotificationMessage
  }

  fromServer(message: lsp.Message): lsp.Message {
    if ('params' in message)
      return { ...message, params: this.decoder(this.texts.time).convert(message.params, undefined) } as lsp.Message
    const { id, result } = message as lsp.ResponseMessage
    const request = 'method' in message ? undefined : this.pending.get(id)
    if (!request) return message
    this.pending.delete(id)
    return result ? ({ ...message, result: this.decodeResult(result, request) } as lsp.Message) : message
  }

  private encoder(time = this.texts.time): Conversion {
    return new Conversion(this.texts, 'utf-16', this.encoding, time)
  }

  private decoder(time: number): Conversion {
    return new Conversion(this.texts, this.encoding, 'utf-16', time)
  }

  private encodeNotification({ method, params }: lsp.NotificationMessage): unknown {
    const uri = subjectOf(params)?.uri
    if (uri && method === 'textDocument/didChange') return this.encodeChanges(params as lsp.DidChangeTextDocumentParams)
    if (uri && method === 'textDocument/didOpen')
      this.texts.open(uri, (params as lsp.DidOpenTextDocumentParams).textDocument.text)
    if (uri && method === 'textDocument/didClose') {
      this.texts.close(uri)
      this.tokens.delete(uri)
    }
    return this.encoder().convert(params, undefined)
  }

  /** Each change refers to the text that the one before it has left. */
  private encodeChanges({ textDocument, contentChanges }: lsp.DidChangeTextDocumentParams) {
    const { uri, version } = textDocument
    const encoded = contentChanges.map(change => {
      const range = 'range' in change ? this.encoder().convert(change.range, uri) : undefined
      this.texts.change(uri, version, change)
      return { range, text: change.text }
    })
    return { textDocument, contentChanges: encoded }
  }

  private encodeRequest(request: lsp.RequestMessage): lsp.RequestMessage {
    const { id, method, params } = request
    const origin = this.originOf(request)
    const { previousResultId, ...fullParams } = isDictionary(params) ? params : ({} as Dictionary)
    const last = method === DELTA_TOKENS && origin.uri ? this.tokens.get(origin.uri) : undefined
    const base = last?.resultId === previousResultId ? last?.data : undefined
    this.pending.set(id, { ...origin, method, base })
    // The tokens that we hold are not those of the caller if it dropped an answer.
    if (method === DELTA_TOKENS && !base) return { ...request, method: FULL_TOKENS, params: fullParams }
    return { ...request, params: this.encoder(origin.time).convert(params, origin.uri) }
  }

  private originOf({ method, params }: lsp.RequestMessage): Origin {
    const offering = OFFERED_BY.get(method)
    const offered = offering && (this.itemOrigins.get(anchorOf(params) ?? {}) ?? this.lastOrigins.get(offering))
    if (offered) return offered
    const subject = subjectOf(params) ?? (isDictionary(params) ? subjectOf(params.item) : undefined)
    return { uri: subject?.uri, time: this.texts.time }
  }

  private decodeResult(result: unknown, request: PendingRequest): unknown {
    const { method, uri, time } = request
    if (method.startsWith('textDocument/semanticTokens/') && uri && isDictionary(result))
      return this.decodeTokens(result, uri, request)
    const decoded = this.decoder(time).convert(result, uri)
    if (![...OFFERED_BY.values()].includes(method)) return decoded
    const origin = { uri, time }
    this.lastOrigins.set(method, origin)
    // There is one menu at a time, so its many items need no entries of their own.
    if (method !== 'textDocument/completion' && Array.isArray(decoded))
      for (const anchor of decoded.map(anchorOf)) if (anchor) this.itemOrigins.set(anchor, origin)
    return decoded
  }

  /** A delta may move a token along its line without touching its neighbours' numbers, so all are handed on. */
  private decodeTokens(result: Dictionary, uri: string, { method, time, base }: PendingRequest): unknown {
    const { edits, ...rest } = result
    const data = Array.isArray(result.data) ? result.data : base && Array.isArray(edits) && tokensAfter(base, edits)
    if (!data) return result
    if (method === FULL_TOKENS || method === DELTA_TOKENS) this.tokens.set(uri, { ...rest, data })
    return { ...rest, data: this.decoder(time).convertTokens(data, uri) }
  }
}
