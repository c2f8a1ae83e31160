import { randomUUID } from 'node:crypto'
import type * as vscode from 'vscode'
import { Event } from '../../base/events'
import { openUrl } from '../../ui/url'
import type { ApiContext } from './api-context'
import { prepareAppRoot } from './app-root'
import { UIKind } from './values'
import { logLevel } from './window/messages'

const sessionId = randomUUID()
const drop = () => {}

export function createEnv({ runtime, context }: ApiContext) {
  const { editor } = context
  return {
    appName: 'Cocoon',
    appHost: 'desktop',
    uriScheme: 'cocoon',
    uiKind: UIKind.Desktop,
    language: 'en',
    remoteName: undefined,
    isNewAppInstall: false,
    isAppPortable: false,
    get appRoot() {
      return runtime.shared(prepareAppRoot)
    },
    shell: process.env.SHELL ?? process.env.ComSpec ?? '',
    logLevel: logLevel(),
    sessionId,
    /** Nothing that outlasts the session tells one user from another. */
    machineId: sessionId,
    isTelemetryEnabled: false,
    createTelemetryLogger: () => ({
      isUsageEnabled: false,
      isErrorsEnabled: false,
      onDidChangeEnableStates: Event.None,
      logUsage: drop,
      logError: drop,
      dispose: drop,
    }),
    clipboard: {
      readText: () => editor.request('workbench.readClipboard'),
      writeText: async text => void (await editor.request('workbench.writeClipboard', text)),
    },
    async openExternal(target) {
      await openUrl(context, target.toString(target.scheme !== 'file'))
      return true
    },
    asExternalUri: async target => target,
  } satisfies Partial<typeof vscode.env>
}
