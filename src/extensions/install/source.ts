// Where a package comes from.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { UserError } from '../../base/errors'
import { isDirectory } from '../../base/files'
import { expandHome } from '../../base/uri'

export type PackageSource =
  /** `range` is a version, a range or a tag. */
  | { kind: 'registry'; name: string; range: string }
  | { kind: 'git'; url: string; ref?: string }
  /** A tarball on the web. */
  | { kind: 'download'; url: string }
  | { kind: 'tarball' | 'folder'; path: string }

const NAME = /^(?:@\w[\w.-]*\/)?[a-z\d][\w.-]*$/i
const RANGE = /^[\w.+*^~<>=| -]*$/
const TARBALL = /\.(?:tgz|tar|tar\.gz)(?:\?.*)?$/i
const HOSTS: Record<string, string> = { github: 'github.com', gitlab: 'gitlab.com', bitbucket: 'bitbucket.org' }

/** Whether a name is one that a package may have. Such a name cannot lead out of `node_modules`. */
export function isPackageName(name: string): boolean {
  return NAME.test(name)
}

/** Reads what the user gave to `:CocInstall`. A relative path starts from `cwd`. */
export function parseSource(spec: string, cwd: string): PackageSource {
  if (/^(?:file:|\.\.?(?:[\\/]|$)|~[\\/])/.test(spec) || path.isAbsolute(spec)) return local(spec, cwd)
  if (/^https?:\/\//.test(spec) && TARBALL.test(spec)) return { kind: 'download', url: spec }
  if (/^(?:(?:git\+)?(?:https?|ssh)|git|git\+file):\/\/|^\w[\w.-]*@(?!npm:|file:)[\w.-]+:/.test(spec))
    return repository(spec)
  if (TARBALL.test(spec)) return local(spec, cwd)

  const [, name = '', range = ''] = /^(@?[^@]+)(?:@(.*))?$/.exec(spec) ?? []
  if (isPackageName(name) && RANGE.test(range) && !range.startsWith('.') && !TARBALL.test(range)) {
    return { kind: 'registry', name, range: range || 'latest' }
  }
  if (fs.existsSync(path.resolve(cwd, spec))) return local(spec, cwd)
  const [, host = 'github', project] = /^(?:(\w+):)?(\w[\w.-]*\/[\w.-]+(?:#.+)?)$/.exec(spec) ?? []
  if (project && Object.hasOwn(HOSTS, host)) return repository(`https://${HOSTS[host]}/${project}`)
  throw new UserError(`"${spec}" is not a package's name, a git URL, a tarball or a folder`)
}

/** The full path of a spec that names a file or a folder. */
export function localPath(spec: string, cwd: string): string {
  const written = spec.startsWith('file://') ? fileURLToPath(spec) : spec.replace(/^file:/, '')
  return path.resolve(cwd, expandHome(written))
}

function local(spec: string, cwd: string): PackageSource {
  const file = localPath(spec, cwd)
  return { kind: isDirectory(file) ? 'folder' : 'tarball', path: file }
}

/** A branch, tag or commit follows `#`. On GitHub it may follow `@`, which is how coc.nvim writes it. */
function repository(spec: string): PackageSource {
  const [, url = spec, ref] = /^([^#]+)#(.+)$/.exec(spec) ?? /^(https:\/\/github\.com\/[^@]+)@(.+)$/.exec(spec) ?? []
  if (ref?.startsWith('-')) throw new UserError(`"${ref}" is not a branch, a tag or a commit`)
  return { kind: 'git', url: url.replace(/^git\+/, ''), ref }
}

/** The opposite of `parseSource()`. */
export function formatSource(source: PackageSource): string {
  if (source.kind === 'registry') return source.range === 'latest' ? source.name : `${source.name}@${source.range}`
  if (source.kind === 'git') return source.url.replace(/^(?=file:)/, 'git+') + (source.ref ? `#${source.ref}` : '')
  return source.kind === 'download' ? source.url : `file:${source.path}`
}

/** A text without the user names and passwords of the web addresses in it. */
export function withoutCredentials(text: string): string {
  return text.replace(/(https?:\/\/)[^/\s]*@/g, '$1')
}

/** The source of an entry in the `dependencies` of the extensions' package.json. */
export function recordedSource(name: string, recorded: unknown, cwd: string): PackageSource {
  const isAddress = typeof recorded === 'string' && /[:/]/.test(recorded)
  return parseSource(isAddress ? recorded : name, cwd)
}
