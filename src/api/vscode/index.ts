// `require('vscode')`: a second facade over the core, loaded when the first VS Code extension is activated.
import type { CreateFacade } from '../facade'
import { prepareAppRoot } from './app-root'
import { COMPARING_MODULES } from './comparisons'
import { createExtensionContext } from './extension-context'
import { createModule } from './module'
import { sharedEditors } from './window/text-editors'
import { sharedDocuments } from './workspace/text-documents'

export const createVsCodeFacade: CreateFacade = async (runtime, owner, extension) => {
  const documents = runtime.shared(sharedDocuments)
  const editors = runtime.shared(sharedEditors)
  const api = { runtime, context: runtime.context, owner, extension, documents, editors }
  runtime.shared(prepareAppRoot)
  return { modules: { ...COMPARING_MODULES, vscode: createModule(api) }, context: createExtensionContext(api) }
}
