// Requests through the user's proxy, with their certificates.
import fs from 'node:fs'
import http from 'node:http'
import https from 'node:https'
import { pipeline, type Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import zlib from 'node:zlib'
import { CancellationError, UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { entryOf } from '../../base/json'
import { expandHome } from '../../base/uri'
import { httpSettings } from '../../extensions/install/settings'
import type { Settings } from '../../workspace/settings/settings'
import type { Unchecked } from '../types'

const MOST_REDIRECTS = 10
const DECODERS: Record<string, (() => zlib.Gunzip) | undefined> = {
  gzip: zlib.createGunzip,
  deflate: zlib.createInflate,
  br: zlib.createBrotliDecompress,
}

export interface FetchOptions {
  method?: string
  headers?: Record<string, string>
  query?: Record<string, unknown>
  /** An object is sent as JSON. */
  data?: string | Record<string, Unchecked> | Uint8Array
  /** For basic authentication. */
  user?: string
  password?: string
  /** The milliseconds that the connection may be silent. */
  timeout?: number
  /** Give bytes, whatever the content type is. */
  buffer?: boolean
}

export type ResponseResult = string | Buffer | Record<string, Unchecked>

function proxyFor(url: URL, configured: string): string | undefined {
  const variable = (name: string) => process.env[name] || process.env[name.toUpperCase()]
  const exempt = (variable('no_proxy') ?? '').split(/[\s,]+/).filter(Boolean)
  const covers = (entry: string) =>
    entry === '*' || [url.hostname, url.host].some(host => `.${host}`.endsWith(`.${entry.replace(/^\*?\./, '')}`))
  if (exempt.some(covers)) return undefined
  const proxy = configured || (url.protocol === 'https:' && variable('https_proxy')) || variable('http_proxy')
  return proxy && (proxy.includes('://') ? proxy : `http://${proxy}`)
}

async function connection(url: URL, settings: Settings): Promise<https.RequestOptions> {
  const { proxy: configured, proxyAuthorization, proxyCA, proxyStrictSSL } = settings.read(httpSettings)
  const trust = { rejectUnauthorized: proxyStrictSSL, ...(proxyCA && { ca: fs.readFileSync(expandHome(proxyCA)) }) }
  const proxy = proxyFor(url, configured)
  if (!proxy) return trust
  const options = { ...trust, headers: proxyAuthorization ? { 'Proxy-Authorization': proxyAuthorization } : {} }
  const agent =
    url.protocol === 'https:'
      ? new (await import('https-proxy-agent')).HttpsProxyAgent(proxy, options)
      : new (await import('http-proxy-agent')).HttpProxyAgent(proxy, options)
  return { ...trust, agent }
}

async function exchange(
  url: URL,
  options: FetchOptions,
  settings: Settings,
  token?: CancellationToken,
): Promise<http.IncomingMessage> {
  if (!/^https?:$/.test(url.protocol)) throw new UserError(`${url.href} is not an http or https address`)
  const { method, data, user, password = '', timeout } = options
  const asJson = typeof data === 'object' && data !== null && !ArrayBuffer.isView(data)
  const headers = {
    'user-agent': 'Cocoon',
    'accept-encoding': 'gzip, deflate',
    ...(asJson && { 'content-type': 'application/json' }),
    ...options.headers,
  }
  const details = {
    ...(await connection(url, settings)),
    method,
    headers,
    timeout,
    ...(user && { auth: `${user}:${password}` }),
  }
  if (token?.isCancellationRequested) throw new CancellationError()
  return new Promise((resolve, reject) => {
    let response: http.IncomingMessage | undefined
    const request = (url.protocol === 'https:' ? https : http).request(url, details, given =>
      resolve((response = given)),
    )
    const abort = (error: Error) => (response ?? request).destroy(error)
    const cancellation = token?.onCancellationRequested(() => abort(new CancellationError()))
    request
      .on('error', reject)
      .on('timeout', () => abort(new UserError(`${url.host} was silent for ${timeout} ms`)))
      .on('close', () => cancellation?.dispose())
      .end(asJson ? JSON.stringify(data) : data)
  })
}

/** A successful response, after any redirects, and its body without the compression of its transfer. */
export async function request(
  address: string | URL,
  given: FetchOptions,
  settings: Settings,
  token?: CancellationToken,
) {
  let [url, options] = [new URL(address), given]
  for (const [name, values] of Object.entries(given.query ?? {})) {
    for (const value of [values].flat()) url.searchParams.append(name, String(value ?? ''))
  }
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await exchange(url, options, settings, token)
    const { statusCode = 0, headers } = response
    if (statusCode >= 200 && statusCode < 300) {
      const decoder = entryOf(DECODERS, headers['content-encoding'] ?? '')?.()
      const body: Readable = decoder ? pipeline(response, decoder, () => {}) : response
      return { response, body }
    }
    response.destroy()
    if (statusCode >= 400 || !headers.location) throw new UserError(`Bad response from ${url.href}: ${statusCode}`)
    const next = new URL(headers.location, url)
    if (statusCode < 307) options = { ...options, method: 'GET', data: undefined }
    if (next.origin !== url.origin) {
      // Credentials are for the server that they were given for.
      const harmless = Object.entries(options.headers ?? {}).filter(([name]) => !/^(authorization|cookie)$/i.test(name))
      options = { ...options, user: undefined, headers: Object.fromEntries(harmless) }
    }
    url = next
  }
  throw new UserError(`${String(address)} redirects more than ${MOST_REDIRECTS} times`)
}

export async function fetch(
  url: string | URL,
  options: FetchOptions,
  settings: Settings,
  token?: CancellationToken,
): Promise<ResponseResult> {
  const { response, body } = await request(url, options, settings, token)
  const bytes = await buffer(body)
  const type = response.headers['content-type'] ?? ''
  const isJson = /^[^;]*[/+]json\b/i.test(type)
  if (options.buffer || !(isJson || /^text\//i.test(type))) return bytes
  const text = new TextDecoder(/charset="?([\w-]+)/i.exec(type)?.[1]).decode(bytes)
  return isJson && text ? JSON.parse(text) : text
}
