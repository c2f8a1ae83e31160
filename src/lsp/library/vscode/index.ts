// What vscode-languageclient gets for `require('vscode')`: the little that it uses, in terms of our workspace.
import { version as ownVersion } from '../../../../package.json'
import { actingClient, host } from './binding'

export { languages } from './languages'
export * from './values'
export { window } from './window'
export { workspace } from './workspace'

export const version = ownVersion

export const env = { appName: 'Cocoon', language: 'en' }

export const commands = {
  registerCommand: (id: string, run: (...args: unknown[]) => unknown) =>
    host().commands.register({ id, run, internal: true, server: actingClient() }),
}
