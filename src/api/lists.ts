import type { Awaitable } from '../base/async'
import type { CancellationToken } from '../base/events'
import type { Disposable } from '../base/lifetime'
import { BasicList as Base, type ListConfiguration } from '../ui/list/basic'
import type { CommandTaskOption } from '../ui/list/command-task'
import type * as ui from '../ui/list/types'
import type { Buffer, Neovim, Window } from './nvim'
import type { Owner } from './owner'
import type { Runtime } from './runtime'
import type { Unchecked } from './types'
import { getConfiguration, type WorkspaceConfiguration } from './workspace/configuration'

export type ListItem = ui.ListItem<Unchecked>
export type ListTask = ui.ListTask<Unchecked>

export interface ListContext extends Omit<ui.ListContext, 'window' | 'buffer' | 'listWindow'> {
  /** Where the user was when the list opened. */
  window: Window
  buffer: Buffer
  listWindow: Window | null
}

export interface ListAction extends ui.ListActionOptions {
  name: string
  /** `execute` gets all selected items as one array. */
  multiple?: boolean
  execute(item: ListItem | ListItem[], context: ListContext): unknown
}

/** A list for `:CocList`. */
export interface IList extends Omit<ui.List<Unchecked>, 'actions' | 'loadItems'> {
  actions: ListAction[]
  loadItems(
    context: ListContext,
    token: CancellationToken,
  ): Awaitable<readonly ListItem[] | ListTask | null | undefined>
}

/** A base for lists, with the usual actions and previews. */
export declare abstract class BasicList implements IList {
  constructor(nvim?: Neovim)
  name: string
  defaultAction: string
  readonly actions: ListAction[]
  options: ui.ListArgument[]
  /** The settings under `list`. */
  config: ListConfiguration
  protected nvim: Neovim
  /** Disposed with the list. */
  protected disposables: Disposable[]
  get alignColumns(): boolean
  protected get floatPreview(): boolean
  protected get hlGroup(): string
  protected get previewHeight(): number
  protected get splitRight(): boolean
  protected get toplineStyle(): string
  protected get toplineOffset(): number
  abstract loadItems(context: ListContext, token?: CancellationToken): Promise<ListItem[] | ListTask | null | undefined>
  /** The values of `options` among a list's arguments. */
  parseArguments(args: string[]): Record<string, string | boolean>
  /** The settings under `list.source.{name}`. */
  protected getConfig(): WorkspaceConfiguration
  protected addAction(
    name: string,
    run: (item: ListItem, context: ListContext) => unknown,
    options?: ui.ListActionOptions,
  ): void
  protected addMultipleAction(
    name: string,
    run: (items: ListItem[], context: ListContext) => unknown,
    options?: ui.ListActionOptions,
  ): void
  createAction(action: ListAction): void
  /** Adds `open`, `preview`, `quickfix`, `tabe`, `drop`, `vsplit` and `split`, for items with a location. */
  addLocationActions(): void
  /** Items from the lines that a program prints. */
  protected createCommandTask(options: CommandTaskOption): ListTask
  convertLocation(location: ui.ItemLocation): Promise<ui.LocationWithTarget>
  jumpTo(location: ui.ItemLocation, command?: string, context?: ListContext): Promise<void>
  protected previewLocation(location: ui.LocationWithTarget, context: ListContext): Promise<void>
  preview(options: ui.PreviewOptions, context: ListContext): Promise<void>
  doHighlight(): void
  dispose(): void
}

export function basicListClass({ context, features, nvim }: Runtime): typeof BasicList {
  return class extends Base<Neovim> {
    constructor() {
      super(context, features.lists.handlers, nvim)
    }

    protected getConfig() {
      return getConfiguration(context, `list.source.${this.name}`)
    }
  } as unknown as typeof BasicList
}

export function createListManager({ features: { lists }, nvim }: Runtime, owner: Owner) {
  return {
    get names(): readonly string[] {
      return lists.names
    },

    /** Adds a list, in place of any with its name. */
    registerList: (list: IList, _internal?: boolean): Disposable => owner.own(lists.register(list as ui.List, nvim)),
  }
}
