import type { WorkspaceEdit } from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import { withTimeout } from '../../base/async'
import { type CancellationToken, CancellationTokenSource, Emitter } from '../../base/events'
import { isDictionary } from '../../base/json'
import type { Workspace } from '../workspace'
import { fileSettings } from './settings'
import { gather, type Waiting } from './waiting'

/** A file that is created has no `from`, and one that is deleted has no `to`. */
export type FileChange =
  { from: string; to: string } | { from?: undefined; to: string } | { from: string; to?: undefined }

export interface FileEvent<File> {
  files: readonly File[]
}

/** What is waited for may give a workspace edit, which is applied first and as part of the same whole. */
export interface WillFileEvent<File> extends FileEvent<File>, Waiting {
  token: CancellationToken
}

class Pair<File> {
  readonly will = new Emitter<WillFileEvent<File>>()
  readonly did = new Emitter<FileEvent<File>>()

  fire(file: File, pending?: Omit<WillFileEvent<File>, 'files'>): void {
    if (pending) this.will.fire({ files: [file], ...pending })
    else this.did.fire({ files: [file] })
  }
}

/** Tells servers and extensions of the files that workspace edits create, rename and delete. */
export class FileEvents {
  readonly create = new Pair<URI>()
  readonly rename = new Pair<{ oldUri: URI; newUri: URI }>()
  readonly delete = new Pair<URI>()

  constructor(private readonly workspace: Pick<Workspace, 'settings' | 'log'>) {}

  /** Gives the edits that listeners came up with in time. */
  async before(change: FileChange): Promise<WorkspaceEdit[]> {
    const { settings, log } = this.workspace
    const source = new CancellationTokenSource()
    const answers = gather(log, waiting => this.fire(change, { ...waiting, token: source.token }))
    const { fileOperationTimeout } = settings.read(fileSettings)
    const inTime = await Promise.all(answers.map(answer => withTimeout(fileOperationTimeout, answer)))
    source.cancel()
    return inTime.filter(isDictionary)
  }

  after(change: FileChange): void {
    this.fire(change)
  }

  private fire({ from, to }: FileChange, pending?: Waiting & { token: CancellationToken }): void {
    if (from && to) this.rename.fire({ oldUri: URI.file(from), newUri: URI.file(to) }, pending)
    else if (from) this.delete.fire(URI.file(from), pending)
    else if (to) this.create.fire(URI.file(to), pending)
  }
}
