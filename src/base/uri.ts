import os from 'node:os'
import path from 'node:path'
import { URI } from 'vscode-uri'

export function fileUri(file: string): string {
  return URI.file(file).toString()
}

/** A `file:` URI may name this machine as `localhost`, and a scheme may be in capitals. */
export function parseUri(uri: string): URI {
  return URI.parse(uri.replace(/^file:(?:(\/\/)localhost(?=\/))?/i, 'file:$1'))
}

/** The path of a `file:` URI. */
export function pathOf(uri: string): string | undefined {
  return /^file:/i.test(uri) ? parseUri(uri).fsPath : undefined
}

/** One spelling for a URI, however it was escaped. */
export function canonicalUri(uri: string | URI): string {
  return (typeof uri === 'string' ? parseUri(uri) : uri).toString()
}

/** The URI of a buffer, whose name is a full path, a URL or nothing. */
export function bufferUri(name: string, bufnr: number): string {
  if (!name) return `untitled:${bufnr}`
  return /^[a-z][\w+.-]+:\//i.test(name) ? canonicalUri(name) : fileUri(name)
}

/** The name of the buffer that shows a URI. */
export function bufferName(uri: string): string {
  return pathOf(uri) ?? uri
}

/** A path as `pathOf` spells it. On Windows that is with backslashes, and with the drive's letter in lower case. */
export function canonicalPath(file: string, paths: path.PlatformPath = path): string {
  return paths.sep === '/' ? file : file.replaceAll('/', '\\').replace(/^[A-Z]:/, drive => drive.toLowerCase())
}

/** Like `isInside`, this ignores a last slash, and on Windows the case of letters. */
export function isSamePath(one: string, other: string, paths: path.PlatformPath = path): boolean {
  return one === other || paths.relative(one, other) === ''
}

/** Whether `file` is `folder` or lies under it. */
export function isInside(folder: string, file: string, paths: path.PlatformPath = path): boolean {
  const relative = paths.relative(folder, file)
  return relative !== '..' && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative)
}

/** Whether a folder is the home folder or lies above it. */
export function holdsHome(folder: string): boolean {
  return isInside(folder, os.homedir())
}

/** `folder` and the folders above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestors(parent)]
}

export function expandHome(file: string): string {
  return /^~(?:[\\/]|$)/.test(file) ? os.homedir() + file.slice(1) : file
}
