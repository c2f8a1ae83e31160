import { createHash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { pipeline } from 'node:stream/promises'
import { UserError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { isInside } from '../../base/uri'
import type { Settings } from '../../workspace/settings/settings'
import { type FetchOptions, request } from './http'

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

/** The Unix permissions of a zip's entries, which fflate leaves out. They are in its central directory. */
function modesIn(zip: Buffer): Map<string, number> {
  const modes = new Map<string, number>()
  let at = zip.readUInt32LE(zip.lastIndexOf('PK\x05\x06') + 16)
  while (zip.toString('latin1', at, at + 4) === 'PK\x01\x02') {
    const end = at + 46 + zip.readUInt16LE(at + 28)
    modes.set(zip.toString('utf8', at + 46, end), zip.readUInt16LE(at + 40) & 0o777)
    at = end + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32)
  }
  return modes
}

async function unzip(file: string, dest: string): Promise<void> {
  const fflate = await import('fflate')
  const zip = await fs.promises.readFile(file)
  const entries = await new Promise<Record<string, Uint8Array>>((resolve, reject) =>
    fflate.unzip(zip, (error, files) => (error ? reject(error) : resolve(files))),
  )
  const stray = Object.keys(entries).find(name => !isInside(dest, path.resolve(dest, name)))
  if (stray) throw new UserError(`The archive was not unpacked: ${stray} lies outside its folder`)
  const modes = modesIn(zip)
  for (const [name, content] of Object.entries(entries)) {
    const target = path.resolve(dest, name)
    await fs.promises.mkdir(name.endsWith('/') ? target : path.dirname(target), { recursive: true })
    if (!name.endsWith('/')) await fs.promises.writeFile(target, content, { mode: modes.get(name) || 0o666 })
  }
}

async function isZip(file: string): Promise<boolean> {
  const handle = await fs.promises.open(file)
  const { buffer } = await handle.read(Buffer.alloc(4), 0, 4).finally(() => handle.close())
  return buffer.toString('latin1') === 'PK\x03\x04'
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
    if (extract === 'unzip' || (extract === true && (await isZip(file)))) await unzip(file, dest)
    else await (await import('tar')).extract({ file, strip, cwd: dest, preserveOwner: false })
  } catch (error) {
    fs.rmSync(file, { force: true })
    throw error
  }
  fs.rmSync(file)
  return dest
}
