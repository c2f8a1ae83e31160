// Zip files. Import this on first use, as it loads yauzl.
import fs from 'node:fs'
import path from 'node:path'
import { pipeline } from 'node:stream/promises'
import yauzl from 'yauzl'
import { messageOf, UserError } from './errors'

export async function isZip(file: string): Promise<boolean> {
  const handle = await fs.promises.open(file)
  const { buffer } = await handle.read(Buffer.alloc(4), 0, 4).finally(() => handle.close())
  return buffer.toString('latin1') === 'PK\x03\x04'
}

/** Keeps Unix permissions, and makes no links. yauzl refuses a name that leads outside before anything is written. */
export async function unzip(file: string, folder: string): Promise<void> {
  let zip: yauzl.ZipFile | undefined
  try {
    zip = await yauzl.openPromise(file, { autoClose: false })
    const entries: yauzl.Entry[] = []
    for await (const entry of zip.eachEntry()) entries.push(entry)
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
