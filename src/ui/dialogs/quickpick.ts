import { type CancellationToken, Emitter } from '../../base/events'
import type { Disposable } from '../../base/lifetime'
import { compile, type Match } from '../../base/match/query'
import type { StyledLine } from '../../editor/tasks/drawing'
import { joined, plain } from '../styled'
import { Box, type Contents } from './box'
import { Choices } from './choices'
import { InputBox } from './input'
import { isCharacter } from './keyboard'
import { checkBox, describedLabel } from './menu'
import { dialogSettings } from './settings'
import type { DialogContext, InputOptions, PickItem, QuickPickOptions } from './types'

/** The width is that of the widest among this many items. */
const MEASURED = 1000
const MIN_WIDTH = 40

/** An input box over the items that match it. Its public members are those of the extension API's `QuickPick`. */
export class QuickPick<T extends PickItem> implements Disposable {
  canSelectMany: boolean
  matchOnDescription: boolean
  maxHeight: number
  width: number | undefined
  inputBox: InputBox | undefined
  selectedItems: readonly T[] = []
  private readonly look: InputOptions & { loading?: boolean }
  private all: readonly T[] = []
  private active: readonly T[] = []
  private match: Match | undefined
  private box: Box | undefined
  private started = false
  private disposed = false
  private readonly choices = new Choices(0)
  private readonly finished = new Emitter<T[] | null>()
  private readonly typed = new Emitter<string>()
  private readonly selected = new Emitter<readonly T[]>()
  /** Gives null if the user has cancelled. */
  readonly onDidFinish = this.finished.event
  readonly onDidChangeValue = this.typed.event
  readonly onDidChangeSelection = this.selected.event

  constructor(
    private readonly context: DialogContext,
    { title, placeholder, value, items = [], canSelectMany = false, matchOnDescription = false }: QuickPickOptions<T>,
  ) {
    this.look = { title, placeholder, value, position: 'center' }
    this.canSelectMany = canSelectMany
    this.matchOnDescription = matchOnDescription
    this.maxHeight = context.settings.read(dialogSettings).maxHeight
    this.items = items
  }

  get value(): string {
    return this.input.value ?? ''
  }

  set value(value: string) {
    this.input.value = value
  }

  get title(): string | undefined {
    return this.input.title
  }

  set title(title: string | undefined) {
    this.input.title = title ?? ''
  }

  get placeholder(): string | undefined {
    return this.look.placeholder
  }

  set placeholder(placeholder: string | undefined) {
    this.look.placeholder = placeholder
    this.box?.draw()
  }

  get loading(): boolean {
    return this.input.loading ?? false
  }

  set loading(loading: boolean) {
    this.input.loading = loading
  }

  get items(): readonly T[] {
    return this.all
  }

  set items(items: readonly T[]) {
    this.all = items
    this.selectedItems = items.filter(item => item.picked || this.selectedItems.includes(item))
    this.filter()
  }

  /** Those on offer: the matches for the input, unless the caller sets others. */
  get activeItems(): readonly T[] {
    return this.active
  }

  set activeItems(items: readonly T[]) {
    this.active = items
    this.choices.count = items.length
    this.choices.goTo(0)
    this.box?.draw()
  }

  /** The index of the current one of `activeItems`. */
  get currIndex(): number {
    return this.choices.index
  }

  get buffer(): number {
    return this.box?.ids.bufnr ?? 0
  }

  get winid(): number | undefined {
    return this.box?.ids.winid
  }

  async show(token?: CancellationToken): Promise<void> {
    if (this.started) return
    this.started = true
    const box = (this.box = await Box.create(this.context, { ...this.look, token }))
    const input = (this.inputBox = new InputBox(this.context, box, this.look))
    input.loading = this.look.loading ?? false
    input.onDidChange(value => {
      this.filter()
      this.typed.fire(value)
    })
    input.onDidFinish(value => this.finish(value !== null))
    this.filter()
    if (this.disposed) return box.close()
    await input.open({ contents: line => this.contents(box, line), press: (key, click) => this.press(key, click) })
  }

  dispose(): void {
    this.disposed = true
    this.box?.close()
  }

  /** Until it is shown, what is meant for the input box is kept for it. */
  private get input(): { value?: string; title?: string; loading?: boolean } {
    return this.inputBox ?? this.look
  }

  private textOf(item: T): string {
    return this.matchOnDescription && item.description ? `${item.label} ${item.description}` : item.label
  }

  private filter(): void {
    const match = (this.match = compile({ input: this.value, matcher: 'fuzzy', extended: true }))
    const scored = this.all.flatMap(item => {
      const score = match ? match(this.textOf(item)) : 0
      return score === undefined ? [] : { item, score }
    })
    this.activeItems = scored.sort((a, b) => b.score - a.score).map(({ item }) => item)
  }

  private finish(accepted: boolean): void {
    const current = this.active.slice(this.currIndex, this.currIndex + 1)
    if (accepted && !this.canSelectMany) this.select(current)
    this.finished.fire(accepted ? [...this.selectedItems] : null)
  }

  private select(items: readonly T[]): void {
    this.selected.fire((this.selectedItems = items))
  }

  private press(key: string, click?: { line: number }): boolean {
    const clicked = key === '<leftmouse>' && click !== undefined && this.choices.goToRow(click.line - 2)
    const item = this.active[this.currIndex]
    if (item && this.canSelectMany && (clicked || key === '<c-t>' || key === '<c-space>')) {
      const others = this.selectedItems.filter(other => other !== item)
      this.select(others.length < this.selectedItems.length ? others : [...others, item])
      return true
    }
    return !isCharacter(key) && this.choices.move(key)
  }

  private row(item: T): StyledLine {
    const line = describedLabel(item)
    const found: number[] = []
    this.match?.(this.textOf(item), found)
    for (const offset of found) line.spans.push([offset, offset + 1, 'CocSearch'])
    return this.canSelectMany ? joined(checkBox(this.selectedItems.includes(item)), line) : line
  }

  private contents(box: Box, input: (width: number) => StyledLine): Contents {
    const widest = () =>
      box.widthOf(
        [
          plain(this.placeholder ?? ''),
          ...this.all.slice(0, MEASURED).map(item => joined(checkBox(false), describedLabel(item))),
        ],
        MIN_WIDTH,
      )
    const width = Math.min(this.width ?? widest(), box.maxWidth)
    const height = Math.max(Math.min(this.maxHeight, box.maxHeight - 2), 1)
    const rows = this.choices.visible(height).map(index => this.row(this.active[index]!))
    return {
      lines: [input(width), plain(''), ...(rows.length ? rows : [plain('No matches', 'CocDisabled')])],
      width,
      rule: { line: 1, label: this.choices.progress },
      selected: rows.length ? this.choices.row + 2 : undefined,
      fullHeight: 2 + Math.min(Math.max(this.all.length, this.active.length, 1), height),
    }
  }
}
