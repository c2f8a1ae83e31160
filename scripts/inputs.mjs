// The files that a build is made from. build/inputs.txt has their hash and then their names, one a line. Its time is
// when they were read, which autoload/cocoon/rpc/build.vim compares with theirs.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

const FILES = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'scripts/build.mjs',
  'scripts/inputs.mjs',
  'scripts/licences.mjs',
  'scripts/separate-bundle.mjs',
]
const FOLDERS = ['src', 'extensions']
/** Leaves out an editor's swap, backup and lock files. */
const SOURCE = /(?:^|\/)[^./][^/]*\.(?:[cm]?[jt]s|json)$/

const recordIn = root => path.join(root, 'build/inputs.txt')

export function readInputs(root) {
  const time = new Date()
  const sources = FOLDERS.flatMap(folder =>
    fs.readdirSync(path.join(root, folder), { recursive: true }).map(file => `${folder}/${file.replaceAll('\\', '/')}`),
  )
  const files = [...FILES, ...sources.filter(file => SOURCE.test(file)).sort()]
  const hash = createHash('sha256')
  for (const file of files) hash.update(`${file}\0`).update(fs.readFileSync(path.join(root, file)))
  return { time, files, text: [hash.digest('hex'), ...files, ''].join('\n') }
}

export function isBuiltFrom(root, { text }) {
  const exist = [recordIn(root), path.join(root, 'build/index.js')].every(file => fs.existsSync(file))
  return exist && fs.readFileSync(recordIn(root), 'utf8') === text
}

export function recordInputs(root, { time, text }) {
  fs.writeFileSync(recordIn(root), text)
  fs.utimesSync(recordIn(root), time, time)
}
