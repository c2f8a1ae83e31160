import { Latest } from '../../base/async'
import { isCancellation } from '../../base/cancellation'
import type { CancellationToken } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import { SerialQueue } from '../../base/serial-queue'
import type { ProviderKind } from '../../languages/provider-types'
import { SHORT_GRACE_MS } from '../../languages/request'
import type { Document } from '../../workspace/document'
import type { Context } from '../context'
import { DrawnLines, summaries } from './drawn-lines'
import type { Layer, LayerSource } from './layer'
import { batches, type Lines, linesToCover, without } from './lines'

/** Milliseconds to wait after a change, so that typing comes first, and after anything else, to gather events. */
const CHANGE_PAUSE = 200
const SHORT_PAUSE = 10
/** How often in a row a busy server is asked again, after a longer pause each time. */
const MAX_RETRIES = 5

/** The work on one version of the text. */
interface VersionState<Item> {
  token: CancellationToken
  sources: LayerSource<Item>[]
  /** The lines that have been asked for. */
  covered: Lines[]
}

/** One layer's decorations on one document. Old ones stay, moving with the text, until new ones replace them. */
export class Canvas<K extends ProviderKind, Item> implements Disposable {
  readonly drawn = new DrawnLines()
  private readonly latest = new Latest()
  private edition: VersionState<Item> | undefined
  private timer: NodeJS.Timeout | undefined
  private blank = true
  private batchSize = Infinity
  private retries = 0

  constructor(
    private readonly context: Pick<Context, 'editor' | 'log' | 'providers' | 'windows'>,
    private readonly layer: Layer<K, Item>,
    private readonly document: Document,
  ) {}

  /** The text changed. This runs at each key, so it only moves a timer. */
  changed(): void {
    this.retries = 0
    this.stop()
    this.schedule(CHANGE_PAUSE)
  }

  /** The answers may have changed. */
  refresh(): void {
    this.retries = 0
    this.drawn.forget()
    this.forget()
    this.look()
  }

  /** Other lines may have come into view. */
  look(): void {
    if (!this.timer && this.missing().length) this.schedule(SHORT_PAUSE)
  }

  /** Removes the decorations until the next change or refresh. */
  wipe(): void {
    this.drawn.forget()
    this.stop()
    this.edition = { token: this.latest.start(), sources: [], covered: [[0, Infinity]] }
    if (!this.blank) this.context.editor.notify('decor.set', this.document.bufnr, this.layer.name, {})
    this.blank = true
  }

  dispose(): void {
    this.wipe()
  }

  private forget(): void {
    this.latest.cancel()
    this.edition = undefined
  }

  private stop(): void {
    this.forget()
    clearTimeout(this.timer)
    this.timer = undefined
  }

  private schedule(pause: number): void {
    const { windows } = this.context
    if (windows.inserting && windows.document === this.document && !this.layer.followsTyping(this.document)) return
    const timer = setTimeout(async () => {
      if (this.missing().length) this.batchSize = await this.context.editor.request('report.survey').catch(() => 0)
      if (this.timer !== timer) return
      this.timer = undefined
      this.update()
    }, pause)
    this.timer = timer
  }

  private missing(): Lines[] {
    return linesToCover(this.context.windows, this.document, this.edition?.covered ?? [])
  }

  private update(): void {
    for (const wanted of this.missing()) {
      const edition = (this.edition ??= this.begin())
      for (const lines of without(wanted, edition.covered)) {
        edition.covered.push(lines)
        void this.fill(edition, lines)
      }
    }
  }

  private begin(): VersionState<Item> {
    const { layer, document } = this
    const token = this.latest.start()
    const registrations = layer.kinds.flatMap(kind => this.context.providers.matching(kind, document))
    return { token, covered: [], sources: registrations.map(from => layer.source(from, document, token)) }
  }

  /** Draws when all have answered. A slow provider gets a moment, and is otherwise added when it answers. */
  private async fill({ sources, token }: VersionState<Item>, lines: Lines): Promise<void> {
    const answers = sources.map((): Item[] => [])
    const queue = new SerialQueue()
    let timer: NodeJS.Timeout | undefined
    let calledOff = false
    const draw = () => {
      clearTimeout(timer)
      return queue.run(() => this.draw(answers.flat(), lines, token)).catch(error => this.logFailure(error))
    }
    await Promise.all(
      sources.map(async (source, n) => {
        const items = await source(lines).catch((error: unknown) => {
          calledOff ||= isCancellation(error)
          return this.logFailure(error)
        })
        if (!items?.length) return
        answers[n] = items
        clearTimeout(timer)
        timer = setTimeout(draw, this.blank ? 0 : SHORT_GRACE_MS)
      }),
    )
    if (!calledOff || token.isCancellationRequested || this.retries >= MAX_RETRIES) return draw()
    // What is drawn stays meanwhile. Where nothing is, the other providers need not wait.
    clearTimeout(timer)
    await (this.blank ? draw() : queue.idle())
    if (token.isCancellationRequested) return
    this.stop()
    this.schedule(CHANGE_PAUSE * ++this.retries)
  }

  private async draw(items: Item[], lines: Lines, token: CancellationToken): Promise<void> {
    const { document, layer } = this
    if (token.isCancellationRequested || (this.blank && items.length === 0)) return
    const drawing = await layer.paint(items, document)
    const wanted = summaries(drawing, lines)
    const outdated = this.drawn.outdated(wanted, lines)
    if (!outdated || token.isCancellationRequested) return
    this.drawn.forget(outdated)
    for (const batch of batches(drawing, outdated, this.batchSize)) {
      this.blank = false
      const decorations = { ...batch, tick: document.tick }
      const done = await this.context.editor.request('decor.set', document.bufnr, layer.name, decorations)
      if (token.isCancellationRequested) return
      // A write, or a change that left the same text, moves the tick without making a version.
      if (!done) return this.changed()
    }
    this.drawn.note(wanted, lines)
  }

  private logFailure(error: unknown): undefined {
    if (!isCancellation(error)) this.context.log.error(`Cannot show ${this.layer.name}:`, error)
  }
}
