// What vscode-languageclient gets as `minimatch`, so that the filters of file operations use the protocol's globs.
import { compileGlob } from '../../base/glob'

export class Minimatch {
  readonly match: (file: string) => boolean

  constructor(glob: string, { nocase = false } = {}) {
    this.match = compileGlob(glob, { ignoreCase: nocase })
  }

  /** The library asks only whether the glob is valid, and any text is. */
  makeRe(): boolean {
    return true
  }
}
