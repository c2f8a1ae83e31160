import os from 'node:os'
import path from 'node:path'
import { asString } from '../../base/json'
import { expandHome } from '../../base/uri'

export interface Places {
  cwd: string
  folder?: string
  file?: string
}

function valueOf(name: string, { cwd, folder, file }: Places): string | undefined {
  if (name.startsWith('env:')) return asString(process.env[name.slice('env:'.length)])
  switch (name) {
    case 'userHome':
      return os.homedir()
    case 'tmpdir':
      return os.tmpdir()
    case 'cwd':
      return cwd
    case 'workspace':
    case 'workspaceRoot':
    case 'workspaceFolder':
      return folder
    case 'workspaceFolderBasename':
      return folder && path.basename(folder)
    case 'file':
      return file
    case 'fileDirname':
      return file && path.dirname(file)
    case 'fileExtname':
      return file && path.extname(file)
    case 'fileBasename':
      return file && path.basename(file)
    case 'fileBasenameNoExtension':
      return file && path.parse(file).name
    default:
      return undefined
  }
}

/** Fills in `${name}`. One that has no value stays as it is written. */
export function expandVariables(text: string, places: Places, quote = (value: string) => value): string {
  return text.replace(/\$\{([^{}]+)\}/g, (written, name: string) => {
    const value = valueOf(name, places)
    return value === undefined ? written : quote(value)
  })
}

/** For paths and arguments: also fills in `~` and `$NAME`. */
export function expandPath(text: string, places: Places, quote?: (value: string) => string): string {
  const withEnvironment = text.replace(
    /\$([A-Za-z_]\w*)/g,
    (written, name: string) => asString(process.env[name]) ?? written,
  )
  return expandVariables(expandHome(withEnvironment), places, quote)
}
