// Fills buffers named `{scheme}:/...` from an extension or a server.
import { URI } from 'vscode-uri'
import type { Awaitable } from '../base/async'
import { type CancellationToken, CancellationTokenSource, type Event } from '../base/events'
import { type Disposable, Scope } from '../base/lifetime'
import type { Hooks } from './hooks'
import type { Workspace } from './workspace'

/** The editor waits this long, as it would for a slow disk. Text that takes longer arrives while the user goes on. */
const READ_TIMEOUT_MS = 3000

export interface ContentProvider {
  onDidChange?: Event<URI>
  /** `name` is the URI as the buffer spells it. */
  provideTextDocumentContent(uri: URI, token: CancellationToken, name: string): Awaitable<string | null | undefined>
}

export function registerContentProvider(
  { editor, documents, hooks }: Pick<Workspace, 'editor' | 'documents'> & { hooks: Hooks },
  owner: { id: string; failed(error: unknown): void },
  scheme: string,
  provider: ContentProvider,
): Disposable {
  const scope = new Scope()
  /** The newest request for each buffer. An older one is cancelled, and its answer is dropped. */
  const requests = new Map<number, CancellationTokenSource>()
  const cancel = (bufnr: number) => requests.get(bufnr)?.cancel()

  const fill = async (bufnr: number, name: string) => {
    const request = new CancellationTokenSource()
    cancel(bufnr)
    requests.set(bufnr, request)
    let lines: string[] | null = null
    try {
      const text = await provider.provideTextDocumentContent(URI.parse(name), request.token, name)
      lines = (text ?? '').replace(/\r?\n$/, '').split(/\r?\n/)
    } catch (error) {
      // A jump silences messages, so this one waits until the editor has stopped waiting.
      setImmediate(() => void documents.synchronize().then(() => owner.failed(error)))
    } finally {
      if (requests.get(bufnr) === request) requests.delete(bufnr)
      if (!request.token.isCancellationRequested) await editor.request('content.fill', bufnr, lines).catch(owner.failed)
    }
  }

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
      editor.notify('content.fill', bufnr, null)
    }
  })
  const refill = (uri: URI) => {
    const document = documents.get(uri.toString())
    if (document) void fill(document.bufnr, document.uri)
  }
  if (provider.onDidChange) scope.add(provider.onDidChange(refill))
  return scope
}
