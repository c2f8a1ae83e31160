// Unpacking and hashing packages.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { extract } from 'tar'
import { messageOf, UserError } from '../../base/errors'
import { explain } from './causes'

export const MAX_GIGABYTES = 2
export const MAX_BYTES = MAX_GIGABYTES * 1024 ** 3

/** Unpacks plain files and folders, and nothing else: a link could lead a later entry out of `folder`. */
export async function unpack(tarball: string, folder: string): Promise<void> {
  let [refusal, bytes] = ['', 0]
  await fs.promises.mkdir(folder)
  await extract({
    file: tarball,
    cwd: folder,
    strip: 1,
    strict: true,
    preserveOwner: false,
    filter(name, entry) {
      if (path.win32.isAbsolute(name) || name.split(/[\\/]/).includes('..')) {
        refusal ||= `The package would write outside its folder, to ${name}`
      }
      if ((bytes += entry.size) > MAX_BYTES) refusal ||= `The package unpacks to more than ${MAX_GIGABYTES} GB`
      entry.mode = ((entry.mode ?? 0) | 0o644) & 0o755
      return !refusal && 'type' in entry && /File$|^Directory$/.test(entry.type)
    },
  }).catch((error: unknown) => {
    refusal ||= explain(`The package cannot be unpacked: ${messageOf(error)}`)
  })
  if (refusal) throw new UserError(refusal)
  if (!fs.existsSync(path.join(folder, 'package.json'))) throw new UserError('The package has no package.json')
}

/** A file's hash, as npm writes it. */
export async function hashFile(file: string): Promise<string> {
  const hash = createHash('sha512')
  for await (const chunk of fs.createReadStream(file)) hash.update(chunk as Buffer)
  return `sha512-${hash.digest('base64')}`
}

/** The hash of a folder's names and contents. That of a tarball made from it would vary with the version of zlib. */
export async function hashFolder(folder: string): Promise<string> {
  const hash = createHash('sha512')
  const names = await fs.promises.readdir(folder, { recursive: true })
  for (const name of names.map(name => name.split(path.sep).join('/')).sort()) {
    const file = path.join(folder, name)
    if ((await fs.promises.stat(file)).isFile()) hash.update(`${name}\0${await hashFile(file)}\0`)
  }
  return `sha512-${hash.digest('base64')}`
}
