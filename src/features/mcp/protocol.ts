// What the server and the bridge both know of the socket between them. It carries one JSON-RPC message a line.
import { type KeyObject, sign, verify } from 'node:crypto'
import type { Readable } from 'node:stream'
import { version } from '../../../package.json'

export const PROTOCOL_VERSION = '2025-06-18'
export const SERVER_INFO = { name: 'cocoon', version }

export const ErrorCode = {
  parse: -32700,
  invalidRequest: -32600,
  invalidParams: -32602,
  unavailable: -32000,
  unauthorized: -32001,
  resourceNotFound: -32002,
  tooFrequent: -32003,
} as const

export const errorReply = (id: unknown, code: number, message: string) => ({
  jsonrpc: '2.0',
  id: id ?? null,
  error: { code, message },
})

export const frame = (message: object) => `${JSON.stringify(message)}\n`

/** Calls `onLine` for each line that is not blank. At one that grows past the limit, it stops reading for good. */
export function readLines(
  stream: Readable,
  onLine: (line: string) => void,
  limit?: { bytes(): number; exceeded(): void },
): void {
  let parts: Buffer[] = []
  let size = 0
  stream.on('data', function take(chunk: Buffer) {
    for (let start = 0; start < chunk.length;) {
      const newline = chunk.indexOf('\n', start)
      const end = newline < 0 ? chunk.length : newline
      parts.push(chunk.subarray(start, end))
      size += end - start
      start = end + 1
      if (limit && size > limit.bytes()) {
        stream.off('data', take)
        return limit.exceeded()
      }
      if (newline < 0) return
      const line = Buffer.concat(parts).toString()
      parts = []
      size = 0
      if (line.trim()) onLine(line)
    }
  })
}

/** Edwards keys bring their own digest. */
const digestFor = (key: KeyObject) => (key.asymmetricKeyType?.startsWith('ed') ? null : 'sha256')

export const signNonce = (nonce: string, key: KeyObject) =>
  sign(digestFor(key), Buffer.from(nonce), key).toString('base64')

export const verifyNonce = (nonce: string, signature: string, key: KeyObject) =>
  verify(digestFor(key), Buffer.from(nonce), key, Buffer.from(signature, 'base64'))
