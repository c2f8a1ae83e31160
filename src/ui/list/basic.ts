import type { Disposable } from '../../base/lifetime'
import type { Context } from '../context'
import { CommandTask, type CommandTaskOption } from './command-task'
import { action, convertLocation, jumpToLocation, locationActions, multipleAction, previewLocation } from './locations'
import { listSettings } from './settings'
import type {
  ItemLocation,
  ListAction,
  ListActionOptions,
  ListArgument,
  ListContext,
  ListItem,
  ListTask,
  LocationHandlers,
  LocationWithTarget,
  PreviewOptions,
} from './types'

/** The settings under `list`. */
export interface ListConfiguration extends Disposable {
  get<T>(key: string, defaultValue?: T): T
  previousKey(): string
  nextKey(): string
}

/** What the lists of extensions build on. Its own state is in `#` fields, which no subclass can clash with. */
export class BasicList<Nvim> {
  name = ''
  defaultAction = 'open'
  readonly actions: ListAction[] = []
  options: ListArgument[] = []
  config: ListConfiguration
  protected nvim: Nvim
  protected disposables: Disposable[] = []
  readonly #context: Context
  readonly #handlers: LocationHandlers

  constructor(context: Context, handlers: LocationHandlers, nvim: Nvim) {
    this.#handlers = handlers
    this.#context = context
    this.nvim = nvim
    this.config = {
      get: <T>(key: string, defaultValue?: T) => (context.settings.get(`list.${key}`) ?? defaultValue) as T,
      previousKey: () => this.#settings.previousKeymap,
      nextKey: () => this.#settings.nextKeymap,
      dispose: () => {},
    }
  }

  get #settings() {
    return this.#context.settings.read(listSettings)
  }

  get alignColumns(): boolean {
    return this.#settings.alignColumns
  }

  protected get floatPreview(): boolean {
    return this.#settings.floatPreview
  }

  protected get hlGroup(): string {
    return this.#settings.previewHighlightGroup
  }

  protected get previewHeight(): number {
    return this.#settings.maxPreviewHeight
  }

  protected get splitRight(): boolean {
    return this.#settings.previewSplitRight
  }

  protected get toplineStyle(): string {
    return this.#settings.previewToplineStyle
  }

  protected get toplineOffset(): number {
    return this.#settings.previewToplineOffset
  }

  /** The values of those of `options` that are among the arguments. */
  parseArguments(args: string[]): Record<string, string | boolean> {
    const values: Record<string, string | boolean> = {}
    const namesOf = ({ name }: ListArgument) => name.split(',').map(part => part.trim().split(/\s/)[0]!)
    for (let index = 0; index < args.length; index++) {
      const option = this.options.find(candidate => namesOf(candidate).includes(args[index]!))
      if (!option) continue
      const key = option.key ?? namesOf(option).at(-1)!.replace(/^-+/, '')
      values[key] = option.hasValue ? (args[++index] ?? '') : true
    }
    return values
  }

  /** Adds an action, in place of any of its name. */
  createAction(added: ListAction): void {
    const index = this.actions.findIndex(({ name }) => name === added.name)
    this.actions[index < 0 ? this.actions.length : index] = added
  }

  protected addAction(
    name: string,
    execute: (item: ListItem, context: ListContext) => unknown,
    options?: ListActionOptions,
  ): void {
    this.createAction(action(name, execute, options))
  }

  protected addMultipleAction(
    name: string,
    execute: (items: ListItem[], context: ListContext) => unknown,
    options?: ListActionOptions,
  ): void {
    this.createAction(multipleAction(name, execute, options))
  }

  /** Adds the actions that open, preview and collect the `location` of items. */
  addLocationActions(): void {
    for (const added of locationActions(this.#context, this.#handlers)) this.createAction(added)
  }

  /** A task whose items come from the lines that a program prints. */
  protected createCommandTask(option: CommandTaskOption): ListTask {
    return new CommandTask({ ...option, cwd: option.cwd ?? this.#context.folders.cwd })
  }

  convertLocation(location: ItemLocation): Promise<LocationWithTarget> {
    return convertLocation(this.#context, location)
  }

  /** Opens a location with an Ex command, by default `coc.preferences.jumpCommand`. */
  jumpTo(location: ItemLocation, command?: string, _context?: ListContext): Promise<void> {
    return jumpToLocation(this.#context, location, command)
  }

  protected previewLocation(location: LocationWithTarget, _context?: ListContext): Promise<void> {
    return previewLocation(this.#context, location)
  }

  async preview(options: PreviewOptions, _context?: ListContext): Promise<void> {
    await (await import('./preview')).showPreview(this.#context, options)
  }

  /** Called while the list's window is the current one. A subclass defines its syntax here. */
  doHighlight(): void {}

  dispose(): void {
    for (const resource of this.disposables.splice(0)) resource.dispose()
  }
}
