import type { Context } from '../../ui/context'
import type { ProgressEvent } from '../../ui/dialogs/dialogs'
import type { Handlers } from './request'

/** One client speaks for all servers, so the title says which is at work. */
function titleOf({ source, title }: ProgressEvent): string {
  return [source?.replace(/^languageserver\./, ''), title].filter(Boolean).join(': ') || 'Working'
}

/** Passes the progress of servers and extensions on to the client, which fires `LspProgress`. */
export function forwardProgress({ dialogs, editor }: Context): Handlers {
  const running = new Map<unknown, ProgressEvent>()
  dialogs.onDidProgress(event => {
    const token = `cocoon-${process.pid}-${event.id}`
    const { kind, cancellable } = event
    const report = {
      cancellable,
      message: event.message || undefined,
      percentage: Math.round(event.percent) || undefined,
    }
    // Work may have begun before there was a client.
    if (!running.has(token))
      editor.notify('client.progress', token, { ...report, kind: 'begin', title: titleOf(event) })
    if (kind !== 'begin') editor.notify('client.progress', token, kind === 'end' ? { kind } : { ...report, kind })
    if (kind === 'end') running.delete(token)
    else running.set(token, event)
  })
  return {
    'window/workDoneProgress/cancel': ({ params }) => {
      const work = running.get(params.token)
      if (work?.cancellable) work.cancel()
    },
  }
}
