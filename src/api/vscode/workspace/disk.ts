// The file system of `file:` URIs.
import type { Dirent, Stats } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import type * as vscode from 'vscode'
import { messageOf } from '../../../base/errors'
import { entryOf } from '../../../base/json'
import { FileSystemError, FileType } from '../values'

/** A provider, without the watching that the core does by itself. */
export type FileSystem = Omit<vscode.FileSystemProvider, 'watch' | 'onDidChangeFile'>

const CODES: Record<string, string> = {
  ENOENT: 'FileNotFound',
  EEXIST: 'FileExists',
  ERR_FS_CP_EEXIST: 'FileExists',
  ENOTDIR: 'FileNotADirectory',
  EISDIR: 'FileIsADirectory',
  EACCES: 'NoPermissions',
  EPERM: 'NoPermissions',
}

function rethrow(error: NodeJS.ErrnoException): never {
  throw new FileSystemError(messageOf(error), entryOf(CODES, error.code ?? ''))
}

const plainType = (entry: Stats | Dirent) =>
  entry.isFile() ? FileType.File : entry.isDirectory() ? FileType.Directory : FileType.Unknown

async function typeOf(file: string, entry: Stats | Dirent): Promise<vscode.FileType> {
  if (!entry.isSymbolicLink()) return plainType(entry)
  return FileType.SymbolicLink | (await fs.stat(file).then(plainType, () => FileType.Unknown))
}

const makeParent = (file: string) => fs.mkdir(path.dirname(file), { recursive: true }).catch(rethrow)

export const disk: FileSystem = {
  async stat({ fsPath }) {
    const own = await fs.lstat(fsPath).catch(rethrow)
    const { birthtimeMs, mtimeMs, size } = own.isSymbolicLink() ? await fs.stat(fsPath).catch(() => own) : own
    return { type: await typeOf(fsPath, own), ctime: Math.floor(birthtimeMs), mtime: Math.floor(mtimeMs), size }
  },
  async readDirectory({ fsPath }) {
    const entries = await fs.readdir(fsPath, { withFileTypes: true }).catch(rethrow)
    return Promise.all(entries.map(async entry => [entry.name, await typeOf(path.join(fsPath, entry.name), entry)]))
  },
  createDirectory: async ({ fsPath }) => void (await fs.mkdir(fsPath, { recursive: true }).catch(rethrow)),
  readFile: ({ fsPath }) => fs.readFile(fsPath).catch(rethrow),
  async writeFile({ fsPath }, content) {
    await makeParent(fsPath)
    await fs.writeFile(fsPath, content).catch(rethrow)
  },
  async delete({ fsPath }, { recursive }) {
    const isFolder = (await fs.lstat(fsPath).catch(rethrow)).isDirectory()
    await (isFolder && !recursive ? fs.rmdir(fsPath) : fs.rm(fsPath, { recursive })).catch(rethrow)
  },
  async rename(source, target, { overwrite }) {
    if (!overwrite && (await fs.lstat(target.fsPath).catch(() => false))) throw FileSystemError.FileExists(target)
    await makeParent(target.fsPath)
    await fs.rename(source.fsPath, target.fsPath).catch(rethrow)
  },
  copy: (source, target, { overwrite }) =>
    fs.cp(source.fsPath, target.fsPath, { recursive: true, force: overwrite, errorOnExist: true }).catch(rethrow),
}
