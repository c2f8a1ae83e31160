import type { Disposable as Resource } from '../../../base/lifetime'

export { URI as Uri } from 'vscode-uri'
export { CancellationError } from '../../../base/errors'
export { CancellationTokenSource, Emitter as EventEmitter } from '../../../base/events'

export enum LogLevel {
  Off,
  Trace,
  Debug,
  Info,
  Warning,
  Error,
}
export enum ProgressLocation {
  Window = 10,
}
export enum FileType {
  Unknown,
  File,
  Directory,
}

export class Disposable {
  constructor(readonly dispose: () => void) {}

  static from(...resources: Resource[]): Disposable {
    return new Disposable(() => resources.forEach(resource => resource.dispose()))
  }
}

/** The library extends or tests for these classes. Only the converters that we replace would make one. */
class Unused {}
export {
  Unused as CallHierarchyItem,
  Unused as CodeAction,
  Unused as CodeLens,
  Unused as CompletionItem,
  Unused as Diagnostic,
  Unused as DocumentLink,
  Unused as InlayHint,
  Unused as SymbolInformation,
  Unused as TypeHierarchyItem,
}

/** It fills two tables from these as it loads. */
export const CodeActionKind = {}
