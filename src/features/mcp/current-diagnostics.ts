// The diagnostics for the present text of a document, rather than the last that happened to arrive.
import { setTimeout as sleep } from 'node:timers/promises'
import { withTimeout } from '../../base/async'
import { getDocumentSymbols } from '../../languages/symbols'
import type { DiagnosticCollection } from '../../workspace/diagnostics'
import type { Document } from '../../workspace/document'
import type { Service } from './language-servers'
import type { Call } from './tool'
import { countTsserverErrors } from './tsserver'

const MAX_WAIT_MS = 10_000
/** The wait ends at this share of `mcp.readTimeout`, so that the agent still gets what there is. */
const SHARE_OF_TIMEOUT = 0.7
/** A server that names no version may publish in stages, or for older text. It counts as done after this silence. */
const SETTLE_MS = 700
const POLL_MS = 20

function isSettled(collection: DiagnosticCollection, document: Document, since: number): boolean {
  const report = collection.lastReport(document)
  return (
    report?.version === document.version &&
    (report.isVersioned || Date.now() - Math.max(report.time, since) >= SETTLE_MS)
  )
}

async function waitFor(service: Service, document: Document, call: Call, isOver: () => boolean): Promise<boolean> {
  const { diagnostics } = call.context
  // The client makes its collection when that is first asked for.
  const own = service.client?.diagnostics?.name
  const collections = [...diagnostics.collections].filter(({ name }) => name === own)
  const pulls = collections.flatMap(collection => collection.pull?.(document) ?? [])
  if (pulls.length) return (await Promise.all(pulls)).every(Boolean)
  const { version } = document
  const errors = await countTsserverErrors(call, service, document)
  const publishedErrors = () =>
    collections.flatMap(one => one.get(document.uri)).filter(({ severity }) => severity === 1).length
  if (errors === 0 && publishedErrors() === 0 && version === document.version) return true
  const isComplete = () => errors === undefined || version !== document.version || errors > 0 === publishedErrors() > 0
  let since = 0
  if (!collections.some(collection => collection.lastReport(document)?.isVersioned)) {
    // Once the server has answered something, it has at least read the present text.
    await call.servers.ask(document, call.token, providers => getDocumentSymbols(providers, document, call.token))
    since = Date.now()
  }
  while (
    collections.length &&
    !(isComplete() && collections.some(collection => isSettled(collection, document, since)))
  ) {
    if (isOver()) return false
    await sleep(POLL_MS)
  }
  return true
}

/** Gives a warning for the agent, unless each server has spoken of the present version. */
export async function awaitDiagnostics(call: Call, document: Document, timeoutMs: number): Promise<string | undefined> {
  const ms = Math.round(Math.min(MAX_WAIT_MS, timeoutMs * SHARE_OF_TIMEOUT || Infinity))
  const deadline = Date.now() + ms
  const isOver = () => Date.now() > deadline || call.token.isCancellationRequested || !document.attached
  const services = await withTimeout(ms, call.servers.started(document))
  if (!services) return `A language server is still starting after ${ms} ms. Ask again.`
  const running = services.filter(({ state }) => state === 'running')
  if (!running.length)
    return 'No language server runs for this file, so an empty list does not show that it is correct.'
  const done = await Promise.all(
    running.map(service => withTimeout(Math.max(deadline - Date.now(), 1), waitFor(service, document, call, isOver))),
  )
  const late = running.filter((_, n) => !done[n]).map(({ id }) => id)
  if (!late.length) return undefined
  return `${late.join(', ')} did not report on version ${document.version} within ${ms} ms. These diagnostics may be out of date.`
}
