import os from 'node:os'
import path from 'node:path'
import { URI } from 'vscode-uri'

export function fileUri(file: string): string {
  return URI.file(file).toString()
}

/** The path of a `file:` URI. */
export function pathOf(uri: string): string | undefined {
  return /^file:/i.test(uri) ? URI.parse(uri).fsPath : undefined
}

/** One spelling for a URI, however it was escaped. */
export function canonicalUri(uri: string | URI): string {
  return (typeof uri === 'string' ? URI.parse(uri) : uri).toString()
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

/** Whether `file` is `folder` or lies under it. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file)
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative)
}

/** `folder` and the folders above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = path.dirname(folder)
  return parent === folder ? [folder] : [folder, ...ancestors(parent)]
}

export function expandHome(file: string): string {
  return /^~(?:[\\/]|$)/.test(file) ? os.homedir() + file.slice(1) : file
}
