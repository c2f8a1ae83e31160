// URIs, globs and the errors of file systems.
import type * as vscode from 'vscode'
import { URI, Utils } from 'vscode-uri'

/** `vscode-uri` has all but `joinPath`. What its methods make are its own instances, which count as ours. */
export class Uri extends URI {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof URI
  }

  static joinPath(base: vscode.Uri, ...segments: string[]): vscode.Uri {
    return Utils.joinPath(base, ...segments)
  }
}

export class RelativePattern implements vscode.RelativePattern {
  baseUri: vscode.Uri

  /** A string is a path. */
  constructor(
    base: vscode.WorkspaceFolder | vscode.Uri | string,
    public pattern: string,
  ) {
    this.baseUri = typeof base === 'string' ? Uri.file(base) : 'uri' in base ? base.uri : base
  }

  get base(): string {
    return this.baseUri.fsPath
  }

  set base(base: string) {
    this.baseUri = Uri.file(base)
  }
}

const errorWith = (code: string) => (subject?: string | vscode.Uri) => new FileSystemError(subject, code)

export class FileSystemError extends Error implements vscode.FileSystemError {
  static readonly FileNotFound = errorWith('FileNotFound')
  static readonly FileExists = errorWith('FileExists')
  static readonly FileNotADirectory = errorWith('FileNotADirectory')
  static readonly FileIsADirectory = errorWith('FileIsADirectory')
  static readonly NoPermissions = errorWith('NoPermissions')
  static readonly Unavailable = errorWith('Unavailable')

  constructor(
    subject?: string | vscode.Uri,
    readonly code = 'Unknown',
  ) {
    super(typeof subject === 'object' ? subject.toString(true) : subject)
  }
}
