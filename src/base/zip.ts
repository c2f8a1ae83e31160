// Zip files. Import this on first use, as it loads yauzl.
import fs from 'node:fs'
import path from 'node:path'
import { pipeline } from 'node:stream/promises'
import yauzl from 'yauzl'
import { messageOf, UserError } from './errors'

export interface ZipLimits {
  gigabytes: number
  entries: number
}

export async function isZip(file: string): Promise<boolean> {
  const handle = await fs.promises.open(file)
  const { buffer } = await handle.read(Buffer.alloc(4), 0, 4).finally(() => handle.close())
  return buffer.toString('latin1') === 'PK\x03\x04'
}

/**
 * Keeps Unix permissions, and makes no links. An archive past the limits is refused before anything is written, and
 * so, by yauzl, is a name that leads outside. yauzl also stops at an entry that is larger than it says.
 */
export async function unzip(file: string, folder: string, limits?: ZipLimits): Promise<void> {
  let zip: yauzl.ZipFile | undefined
  try {
    zip = await yauzl.openPromise(file, { autoClose: false })
    if (limits && zip.entryCount > limits.entries) throw new Error(`it has more than ${limits.entries} files`)
    const entries: yauzl.Entry[] = []
    for await (const entry of zip.eachEntry()) entries.push(entry)
    const bytes = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0)
    if (limits && bytes > limits.gigabytes * 1024 ** 3) throw new Error(`it holds more than ${limits.gigabytes} GB`)
    for (const entry of entries) {
      const target = path.join(folder, entry.fileName)
      const isFolder = entry.fileName.endsWith('/')
      const mode = (entry.externalFileAttributes >>> 16) & 0o777 || 0o666
      await fs.promises.mkdir(isFolder ? target : path.dirname(target), { recursive: true })
      if (!isFolder) await pipeline(await zip.openReadStreamPromise(entry), fs.createWriteStream(target, { mode }))
    }
  } catch (error) {
    throw new UserError(`The archive cannot be unpacked: ${messageOf(error)}`)
  } finally {
    zip?.close()
  }
}
