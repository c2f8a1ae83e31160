// Fills buffers named `{scheme}:/...` from an extension's TextDocumentContentProvider.
import { URI } from 'vscode-uri'
import { CancellationTokenSource } from '../../base/events'
import { type Disposable, Scope } from '../../base/lifetime'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import type { TextDocumentContentProvider } from './types'

/** The editor waits this long, as it would for a slow disk. Text that takes longer arrives while the user goes on. */
const READ_TIMEOUT_MS = 3000

export function registerContentProvider(
  { context, hooks, eventSources }: Runtime,
  owner: Owner,
  scheme: string,
  provider: TextDocumentContentProvider,
): Disposable {
  const { editor, documents } = context
  const scope = new Scope()
  /** The newest request for each buffer. An older one is cancelled, and its answer is dropped. */
  const requests = new Map<number, CancellationTokenSource>()
  const cancel = (bufnr: number) => requests.get(bufnr)?.cancel()

  const fill = owner.guard(async (bufnr: number, name: string) => {
    const request = new CancellationTokenSource()
    cancel(bufnr)
    requests.set(bufnr, request)
    let lines: string[] | null = null
    try {
      await eventSources.fire('BufReadCmd', [scheme, name])
      const text = await provider.provideTextDocumentContent(URI.parse(name), request.token)
      lines = (text ?? '').replace(/\r?\n$/, '').split(/\r?\n/)
    } catch (error) {
      // A jump silences messages, so this one waits until the editor has stopped waiting.
      setImmediate(() => void documents.synchronize().then(() => owner.failed(error)))
    } finally {
      if (requests.get(bufnr) === request) requests.delete(bufnr)
      if (!request.token.isCancellationRequested) await editor.request('extension.fill', bufnr, lines)
    }
  })

  const hook = {
    owner: owner.id,
    events: ['BufReadCmd'],
    pattern: `${scheme}:/*`,
    arglist: ["+expand('<abuf>')", "expand('<amatch>')"],
    waits: true,
    timeout: READ_TIMEOUT_MS,
    nested: true,
    fills: true,
  }
  scope.add(hooks.autocmd(hook, (bufnr, name) => fill(Number(bufnr), String(name))))
  scope.add(editor.on('closed', cancel))
  scope.defer(() => {
    for (const [bufnr, request] of requests) {
      request.cancel()
      editor.notify('extension.fill', bufnr, null)
    }
  })
  const refill = (uri: URI) => {
    const document = documents.get(uri.toString())
    if (document) fill(document.bufnr, document.uri)
  }
  if (provider.onDidChange) scope.add(provider.onDidChange(refill))
  return owner.own(scope)
}
