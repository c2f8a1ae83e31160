// `require('vscode')`: a second facade over the core, loaded when the first VS Code extension is activated.
import { createCommands } from '../commands'
import { createContext } from '../extension-context'
import type { CreateFacade } from '../facade'
import { messageMembers } from '../window'
import { getConfiguration } from '../workspace/configuration'

export const createVsCodeFacade: CreateFacade = (runtime, owner, extension, log) => {
  const { registerCommand, executeCommand } = createCommands(runtime, owner)
  const { showInformationMessage } = messageMembers(runtime, owner)
  const vscode = {
    commands: { registerCommand, executeCommand },
    window: { showInformationMessage },
    workspace: { getConfiguration: (section?: string) => getConfiguration(runtime.context, section) },
  }
  return { modules: { vscode }, context: createContext(runtime, extension, log) }
}
