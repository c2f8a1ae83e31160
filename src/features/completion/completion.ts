import { Latest } from '../../base/async'
import { Emitter } from '../../base/events'
import type { Keystroke } from '../../editor/tasks/windows'
import type { Context } from '../../ui/context'
import type { Recent } from './bonus'
import type { Menu } from './menu'
import { Nearness } from './nearness'
import { Prefetch } from './prefetch/prefetch'
import { rehearsedSession } from './rehearsal'
import { beforeCursor, CompletionSession, type Trigger } from './session'
import { suggestSettings } from './settings'
import type { CompletionRequest } from './source'
import type { Sources } from './sources'
import { automaticTrigger, isDisabled, manualTrigger, requestAt, triggeredAt } from './trigger'

/** The path of a keystroke: opens, advances and ends sessions, and has their lists drawn. */
export class Completion {
  private session: CompletionSession | undefined
  private keystroke: Keystroke | undefined
  private readonly waiting = new Latest()
  private readonly nearness: Nearness
  private readonly prefetch: Prefetch
  private drawDue = false
  private isCold = true
  private readonly started = new Emitter<CompletionRequest>()
  readonly onDidStart = this.started.event

  constructor(
    private readonly context: Context,
    private readonly sources: Sources,
    private readonly menu: Menu,
    private readonly recent: Recent,
  ) {
    const { editor, documents } = context
    this.nearness = new Nearness(documents)
    this.prefetch = new Prefetch(context, sources, () => menu.visible || this.session?.pending === true)
    editor.on('keystroke', keystroke => this.onKeystroke(keystroke))
    editor.on('insertEntered', keystroke => this.onInsertEntered(keystroke))
    editor.on('completionWanted', (keystroke, { source, start }) => this.onWanted(keystroke, source, start))
    editor.on('insertLeft', () => this.onInsertLeft())
    editor.on('menuDismissed', () => this.onDismissed())
    documents.onDidClose(document => document === this.session?.request.document && this.end())
  }

  private end(): void {
    this.waiting.cancel()
    this.session?.dispose()
    this.session = undefined
    this.menu.hide()
  }

  private requestAt(keystroke: Keystroke, start?: number): CompletionRequest | undefined {
    const { documents, settings } = this.context
    const document = documents.get(keystroke.bufnr)
    if (!document?.attached || keystroke.mode !== 'i' || keystroke.bufferVariables.disable) return undefined
    return requestAt(document, keystroke, settings.read(suggestSettings, document), start)
  }

  private onKeystroke(keystroke: Keystroke): void {
    const request = keystroke.own ? undefined : this.requestAt(keystroke)
    this.prefetch.follow(keystroke, request)
    if (keystroke.own || (!keystroke.typed && !this.session)) this.waiting.cancel()
    else this.complete(keystroke, request)
  }

  private complete(keystroke: Keystroke, request: CompletionRequest | undefined): void {
    if (!request || isDisabled(request, keystroke)) return this.end()
    this.keystroke = keystroke
    const sources = keystroke.typed ? this.sources.activeAt(request.document, keystroke) : []
    const triggered = request.options.autoTrigger === 'none' ? [] : triggeredAt(request, sources)
    const { session } = this
    if (triggered.length === 0 && session?.advance(request) && (session.isWord || session.hasMatches())) {
      session.refill()
      return this.drawSoon()
    }
    const indented = session && !request.options.reTriggerAfterIndent && indentOf(session.request) !== indentOf(request)
    const trigger = indented ? undefined : automaticTrigger(request, sources, triggered)
    this.end()
    if (!trigger) return
    const wait = request.options.triggerCompletionWait
    if (wait > 0) this.waiting.schedule(wait, () => this.open(request, trigger))
    else this.open(request, trigger)
  }

  private onInsertEntered(keystroke: Keystroke): void {
    this.end()
    const request = this.requestAt(keystroke)
    this.prefetch.enter(keystroke, request)
    if (request?.options.localityBonus) this.nearness.prepare(request.document, request.position)
    if (request?.options.triggerAfterInsertEnter) this.complete({ ...keystroke, typed: ' ' }, request)
    if (request && this.isCold) void this.rehearse(keystroke, request)
  }

  private async rehearse(keystroke: Keystroke, request: CompletionRequest): Promise<void> {
    this.isCold = false
    const { recent, nearness } = this
    const sources = this.sources.activeAt(request.document, keystroke)
    const session = await rehearsedSession(this.context, request, sources, { recent, nearness })
    this.menu.rehearse(session.ranking(), session.request, keystroke.room)
  }

  private onInsertLeft(): void {
    this.prefetch.reset()
    this.end()
  }

  private onDismissed(): void {
    this.session?.release()
    this.session = undefined
    this.end()
  }

  private onWanted(keystroke: Keystroke, source: unknown, start: number | undefined): void {
    this.end()
    const request = this.requestAt(keystroke, start)
    if (!request) return
    if (source && !this.sources.all.some(({ name }) => [source].flat().includes(name))) {
      return this.context.messages.error(`There is no completion source "${String(source)}"`)
    }
    this.keystroke = keystroke
    this.open(request, manualTrigger(request, this.sources.activeAt(request.document, keystroke), source))
  }

  private open(request: CompletionRequest, trigger: Trigger): void {
    const onLateAnswer = () => {
      this.session?.refill()
      this.drawSoon()
    }
    const { log, profile } = this.context
    const { recent, nearness, prefetch } = this
    this.session = new CompletionSession(request, trigger, { log, profile, recent, nearness, prefetch, onLateAnswer })
    this.started.fire(request)
    this.drawSoon()
  }

  /** Requests leave for the servers when the present turn ends, so while any is running, ranking goes after them. */
  private drawSoon(): void {
    if (!this.session?.pending) return this.draw()
    if (!this.drawDue) setImmediate(() => this.drawDue && this.draw())
    this.drawDue = true
  }

  private draw(): void {
    this.drawDue = false
    const { session, keystroke } = this
    if (!session || !keystroke) return
    const timed = this.context.profile.start('drawing', 'ranking the menu')
    let ranking = session.ranking()
    const mayLackMatches = ranking.size === 0 || session.pending
    if (mayLackMatches && session.askFallbackSources()) ranking = session.ranking()
    this.menu.show(ranking, session.request, keystroke.room)
    timed()
  }
}

function indentOf(request: CompletionRequest): number {
  return beforeCursor(request).search(/\S|$/)
}
