// The licences of the packages that end up in the bundles, which most of those licences require to come along.
import fs from 'node:fs'
import path from 'node:path'

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|thirdpartynotices)\b/i

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const texts = fs
    .readdirSync(folder)
    .filter(file => NOTICE_FILE.test(file))
    .map(file => fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim())
  if (!license && !texts.length) throw new Error(`${name} is bundled, but has no licence`)
  const heading = `${name} ${version}${license ? ` (${license})` : ''}`
  return [heading, ...(texts.length ? texts : ['The package names its licence, and ships no text of it.'])].join('\n\n')
}

/** One text with the licence of each package that has code in an output. `root` is esbuild's working folder. */
export function licences(metafiles, root) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([file, { bytesInOutput }]) => (bytesInOutput && PACKAGE_FOLDER.exec(file)?.[0]) || [])
  const notices = new Set([...new Set(folders)].map(folder => noticeOf(path.resolve(root, folder))))
  const parts = ['The files in this folder hold code from these packages.', ...[...notices].sort()]
  return `${parts.join(`\n\n${'='.repeat(78)}\n`)}\n`
}
