// `fetch`.
import { buffer } from 'node:stream/consumers'
import type { CancellationToken } from '../../base/events'
import { request } from '../../extensions/http/request'
import type { Settings } from '../../workspace/settings/settings'
import type { Unchecked } from '../types'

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
