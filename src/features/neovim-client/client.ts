import { messageOf, UserError } from '../../base/errors'
import { CancellationToken, CancellationTokenSource } from '../../base/events'
import { entryOf, isDictionary } from '../../base/json'
import { toJson } from '../../editor/json'
import type { Context } from '../../ui/context'
import { Attachments } from './attachments'
import { changingHandlers } from './changing'
import { codeActionHandlers } from './code-actions'
import { fileHandlers } from './files'
import { hierarchyHandlers } from './hierarchies'
import { navigationHandlers } from './navigation'
import { forwardProgress } from './progress'
import { codeOf, ErrorCodes, type Handlers, Request, RequestError } from './request'
import type { Servers } from './servers'

/** Plays the server to Neovim's client: each request goes to a query, and so to every provider. */
export class NeovimClient {
  private readonly running = new Map<unknown, CancellationTokenSource>()
  private readonly handlers: Handlers

  constructor(
    private readonly context: Context,
    servers: Servers,
  ) {
    this.handlers = {
      ...navigationHandlers(context.providers),
      ...hierarchyHandlers(context),
      ...changingHandlers(context),
      ...codeActionHandlers(context),
      ...fileHandlers(context),
      ...forwardProgress(context),
      '$/cancelRequest': ({ params }) => this.running.get(params.id)?.cancel(),
    }
    context.editor.on('clientRequest', (...args) => void this.answer(...args))
    context.editor.on('clientNotification', (method, json) => {
      this.handle(method, json, CancellationToken.None, 0).catch((error: unknown) =>
        context.log.debug(`Neovim's ${method} had no effect:`, error),
      )
    })
    new Attachments(context, servers)
  }

  private async handle(method: string, json: string, token: CancellationToken, bufnr: number): Promise<unknown> {
    const handler = entryOf(this.handlers, method)
    if (!handler)
      throw new RequestError(ErrorCodes.MethodNotFound, `Cocoon does not answer ${method}; see :help CocRequest()`)
    const params: unknown = JSON.parse(json)
    return handler(new Request(this.context.documents, isDictionary(params) ? params : {}, token, bufnr))
  }

  private async answer(id: number, method: string, json: string, bufnr: number): Promise<void> {
    const { editor, log } = this.context
    const source = new CancellationTokenSource()
    this.running.set(id, source)
    try {
      editor.notify('client.respond', id, toJson({ result: await this.handle(method, json, source.token, bufnr) }))
    } catch (error) {
      if (!(error instanceof UserError)) log.error(`Neovim's ${method} failed:`, error)
      editor.notify('client.respond', id, toJson({ error: { code: codeOf(error), message: messageOf(error) } }))
    } finally {
      this.running.delete(id)
    }
  }
}
