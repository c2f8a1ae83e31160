import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { pipeline } from 'node:stream/promises'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { request } from '../../extensions/http/request'
import type { Settings } from '../../workspace/settings/settings'
import type { FetchOptions } from './http'

export interface DownloadOptions extends Omit<FetchOptions, 'buffer'> {
  /** The full path of a folder. */
  dest: string
  /** Unpacks the download into `dest`. `true` tells a zip from a tar by its content. */
  extract?: boolean | 'untar' | 'unzip'
  /** How many leading folders of a tar's paths are dropped; by default, 1. */
  strip?: number
  /** The ETag header is a hash of this kind, which the download must match. */
  etagAlgorithm?: string
  /** Gets a percentage such as `12.5`, if the size is known. */
  onProgress?: (percent: string) => void
}

export async function download(
  url: string | URL,
  options: DownloadOptions,
  settings: Settings,
  token?: CancellationToken,
): Promise<string> {
  const { dest, extract, strip = 1, etagAlgorithm, onProgress } = options
  if (!dest || !path.isAbsolute(dest))
    throw new UserError(`The folder for a download must be a full path, not "${dest}"`)
  fs.mkdirSync(dest, { recursive: true })
  const { response, body } = await request(url, options, settings, token)
  const file = path.join(dest, randomUUID() + path.extname(new URL(url).pathname))
  const hash = etagAlgorithm ? createHash(etagAlgorithm) : undefined
  const total = Number(response.headers['content-length'])
  let received = 0
  response.on('data', (chunk: Buffer) => {
    hash?.update(chunk)
    if (total) onProgress?.((((received += chunk.length) / total) * 100).toFixed(1))
  })
  try {
    await pipeline(body, fs.createWriteStream(file))
    const etag = /"(.*)"/.exec(response.headers.etag ?? '')?.[1]
    if (hash && etag && hash.digest('hex') !== etag)
      throw new UserError(`The download of ${String(url)} does not match its ETag`)
    if (!extract) return file
    const { isZip, unzip } = await import('../../base/zip')
    if (extract === 'unzip' || (extract === true && (await isZip(file)))) await unzip(file, dest)
    else await (await import('tar')).extract({ file, strip, cwd: dest, preserveOwner: false })
  } catch (error) {
    fs.rmSync(file, { force: true })
    throw error
  }
  fs.rmSync(file)
  return dest
}
