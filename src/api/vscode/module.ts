// Puts `require('vscode')` together. docs/vscode-api.md is generated from what is here.
import type * as vscode from 'vscode'
import { VSCODE_API_VERSION } from '../../extensions/vscode-manifest'
import { combine } from '../types'
import type { ApiContext } from './api-context'
import { createCommands } from './commands'
import { createEnv } from './env'
import { createExtensions } from './extensions'
import { INERT_CLASSES } from './inert/classes'
import { INERT_MEMBERS, inertMembers } from './inert/members'
import { createL10n } from './l10n'
import { changingProviders } from './languages/changing'
import { decoratingProviders } from './languages/decorating'
import { diagnosticMembers } from './languages/diagnostics'
import { languageIdMembers } from './languages/language-ids'
import { navigationProviders } from './languages/navigation'
import { typingProviders } from './languages/typing'
import { notingAbsent } from './shortfalls'
import * as values from './values'
import { editorMembers } from './window/editors'
import { messageMembers } from './window/messages'
import { questionMembers } from './window/questions'
import { createLanguageStatusItem, statusMembers } from './window/status'
import { terminalMembers } from './window/terminals'
import { treeMembers } from './window/trees'
import { configurationMembers } from './workspace/configuration'
import { documentMembers } from './workspace/documents'
import { fileSystemMembers } from './workspace/file-system'
import { folderMembers } from './workspace/folders'

/** Each class has the declared members, constructor and statics, and each enum the declared values. */
const checkedValues: { [Name in keyof typeof values]: (typeof vscode)[Name] } = values

/** The parts of each namespace that has members that work. */
function workingMembers(api: ApiContext): Record<string, object[]> {
  const folders = folderMembers(api)
  return {
    commands: [createCommands(api)],
    env: [createEnv(api)],
    extensions: [createExtensions(api)],
    l10n: [createL10n()],
    languages: [
      languageIdMembers(api),
      diagnosticMembers(api),
      typingProviders(api),
      navigationProviders(api),
      changingProviders(api),
      decoratingProviders(api),
      { createLanguageStatusItem: createLanguageStatusItem.bind(undefined, api) },
    ],
    window: [
      editorMembers(api),
      messageMembers(api),
      questionMembers(api, folders),
      statusMembers(api),
      terminalMembers(api),
      treeMembers(api),
    ],
    workspace: [folders, documentMembers(api), configurationMembers(api), fileSystemMembers(api)],
  }
}

export function createModule(api: ApiContext): Record<string, unknown> {
  const working = workingMembers(api)
  const namespaces = Object.keys({ ...working, ...INERT_MEMBERS }).map(name => {
    const members = (working[name] ?? []).reduce(combine, inertMembers(api, name))
    return [name, notingAbsent(api, `${name}.`, members)]
  })
  return notingAbsent(api, '', {
    version: VSCODE_API_VERSION,
    ...checkedValues,
    ...INERT_CLASSES,
    // A proposed class. Its hover is shown, without the buttons for more and less.
    VerboseHover: values.Hover,
    ...Object.fromEntries(namespaces),
  })
}
