// Events and cancellation are the protocol library's, so that they pass to servers and extensions as they are.
// The `node` entry also installs the timers and the console that the library needs.
export { CancellationToken, CancellationTokenSource, Emitter, Event } from 'vscode-languageserver-protocol/node'
