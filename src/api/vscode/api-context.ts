import type { Extension } from '../../extensions/extension'
import type { Context } from '../../ui/context'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { TextEditors } from './window/text-editors'
import type { TextDocuments } from './workspace/text-documents'

/** What each part of one extension's `require('vscode')` is made from. */
export interface ApiContext {
  runtime: Runtime
  context: Context
  owner: Owner
  extension: Extension
  /** These two are shared by all VS Code extensions, which may hand each other documents and editors. */
  documents: TextDocuments
  editors: TextEditors
}
