// The requests that installing a VS Code extension makes.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { UserError } from '../../../base/errors'
import type { CancellationToken } from '../../../base/events'
import type { Settings } from '../../../workspace/settings/settings'
import { request, StatusError } from '../../http/request'
import { MAX_BYTES } from '../archive'
import { explain } from '../causes'

const SILENCE_TIMEOUT_MS = 30_000
const MAX_TEXT_BYTES = 16 * 1024 ** 2
const MARKETPLACE = /(?:^|\.)(?:marketplace\.visualstudio\.com|vsassets\.io|vscode-unpkg\.net)\.?$/

export const isMarketplace = (hostname: string) => MARKETPLACE.test(hostname)

function checkAddress(url: URL): void {
  if (isMarketplace(url.hostname))
    throw new UserError("Microsoft's Marketplace is not used: its terms allow only Microsoft's own products")
}

export class Web {
  constructor(
    private readonly settings: Settings,
    private readonly token: CancellationToken,
  ) {}

  /** `undefined` if there is nothing at the address. */
  text(address: string): Promise<string | undefined> {
    return text(this.read(address, MAX_TEXT_BYTES)).catch((error: unknown) => {
      if (error instanceof StatusError && error.statusCode === 404) return undefined
      throw this.explained(error)
    })
  }

  /** Gives the SHA-256 of the file, in hexadecimal. */
  async download(address: string, file: string): Promise<string> {
    const hash = createHash('sha256')
    const chunks = this.read(address, MAX_BYTES, chunk => hash.update(chunk))
    await pipeline(chunks, fs.createWriteStream(file)).catch((error: unknown) => {
      throw this.explained(error)
    })
    return hash.digest('hex')
  }

  private async *read(address: string, maxBytes: number, onChunk?: (chunk: Buffer) => void): AsyncGenerator<Buffer> {
    if (!URL.canParse(address)) throw new UserError(`"${address}" is not a URL`)
    const options = { timeout: SILENCE_TIMEOUT_MS, checkAddress }
    const { body } = await request(address, options, this.settings, this.token)
    let bytes = 0
    for await (const chunk of body as AsyncIterable<Buffer>) {
      bytes += chunk.length
      if (bytes > maxBytes) throw new UserError(`${address} is larger than ${maxBytes / 1024 ** 2} MB`)
      onChunk?.(chunk)
      yield chunk
    }
  }

  /** Node has the cause of a failed connection in the error's code, and not always in its message. */
  private explained(error: unknown): UserError {
    if (this.token.isCancellationRequested) return new UserError('Interrupted')
    const { message = '', code = '' }: { message?: string; code?: string } = Object(error)
    return new UserError(explain(message || code, code))
  }
}
