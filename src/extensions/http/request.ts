// Requests to the web, for the installer and for extensions. The libraries load with the first one.
import type { IncomingMessage, RequestOptions } from 'node:http'
import { pipeline, type Readable } from 'node:stream'
import zlib from 'node:zlib'
import { CancellationError, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { entryOf } from '../../base/json'
import type { Settings } from '../../workspace/settings/settings'

const MAX_REDIRECTS = 10
const DECODERS: Record<string, (() => zlib.Gunzip) | undefined> = {
  gzip: zlib.createGunzip,
  deflate: zlib.createInflate,
  br: zlib.createBrotliDecompress,
}

/** The API's `FetchOptions` describes most. */
interface HttpOptions {
  method?: string
  headers?: Record<string, string>
  query?: Record<string, unknown>
  data?: string | object
  user?: string
  password?: string
  timeout?: number
  /** Throws to refuse an address, be it the first or a redirect's. */
  checkAddress?(url: URL): void
}

export class StatusError extends UserError {
  constructor(
    url: URL,
    readonly statusCode: number,
  ) {
    super(`Bad response from ${url.href}: ${statusCode}`)
  }
}

function headersFor({ headers, user, password = '' }: HttpOptions, body: string | Uint8Array, isJson: boolean) {
  return {
    'user-agent': 'Cocoon',
    'accept-encoding': 'gzip, deflate',
    ...(isJson && { 'content-type': 'application/json' }),
    ...(body.length && { 'content-length': Buffer.byteLength(body) }),
    ...(user && { authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` }),
    ...headers,
  }
}

/** A successful response, after any redirects, and its body without the compression of its transfer. */
export async function request(
  address: string | URL,
  options: HttpOptions,
  settings: Settings,
  token?: CancellationToken,
) {
  let url = new URL(address)
  if (!/^https?:$/.test(url.protocol)) throw new UserError(`${url.href} is not an http or https address`)
  options.checkAddress?.(url)
  for (const [name, values] of Object.entries(options.query ?? {})) {
    for (const value of [values].flat()) url.searchParams.append(name, String(value ?? ''))
  }
  const { http, https } = (await import('follow-redirects')).default
  const { connectionTo } = await import('./proxy')
  const { method = 'GET', data, timeout } = options
  const isJson = typeof data === 'object' && data !== null && !ArrayBuffer.isView(data)
  const content = isJson ? JSON.stringify(data) : (data as string | Uint8Array | undefined) || ''
  if (token?.isCancellationRequested) throw new CancellationError()
  const outgoing = (url.protocol === 'https:' ? https : http).request({
    ...connectionTo(url, settings),
    method: method.toUpperCase(),
    headers: headersFor(options, content, isJson),
    timeout,
    maxRedirects: MAX_REDIRECTS,
    maxBodyLength: Infinity,
    beforeRedirect(next: RequestOptions & { href?: string }) {
      const { origin } = url
      url = new URL(next.href!)
      options.checkAddress?.(url)
      // follow-redirects would hand credentials on to a subdomain.
      const kept = ([name]: [string, unknown]) => url.origin === origin || !/^(authorization|cookie)$/i.test(name)
      const headers = Object.fromEntries(Object.entries(next.headers ?? {}).filter(kept))
      Object.assign(next, connectionTo(url, settings), { headers })
    },
  })
  let active: { destroy(error: Error): unknown } = outgoing
  const cancellation = token?.onCancellationRequested(() => active.destroy(new CancellationError()))
  outgoing.on('timeout', () => active.destroy(new UserError(`${url.host} was silent for ${timeout} ms`)))
  outgoing.on('error', () => cancellation?.dispose())
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    outgoing.on('error', reject).on('response', resolve).end(content)
  })
  active = response
  response.on('close', () => cancellation?.dispose())
  const { statusCode = 0, headers } = response
  if (statusCode >= 300) {
    response.destroy()
    throw new StatusError(url, statusCode)
  }
  const decoder = entryOf(DECODERS, headers['content-encoding'] ?? '')?.()
  const body: Readable = decoder ? pipeline(response, decoder, () => {}) : response
  return { response, body }
}
