// The API of Cocoon's extensions. `npm run typings` writes this file from src/api/public.
// The types of the Language Server Protocol have the meaning that its specification gives them. They and `Uri` are
// declared as in the MIT-licensed packages that implement them: vscode-languageserver-protocol and vscode-uri.

/// <reference types="node" />

declare module 'coc.nvim' {
  export interface _EM {
    _$endMarker$_: number
  }

  export interface _InitializeParams extends WorkDoneProgressParams {
    processId: integer | null
    clientInfo?: ClientInfo
    locale?: string
    rootPath?: string | null
    rootUri: DocumentUri | null
    capabilities: ClientCapabilities
    initializationOptions?: LSPAny
    trace?: TraceValue
  }

  export type _Middleware = Middleware

  export type _WindowMiddleware = WindowMiddleware

  export type _WorkspaceMiddleware = WorkspaceMiddleware

  export interface AbstractCancellationTokenSource extends Disposable {
    token: CancellationToken
    cancel(): void
  }

  abstract class AbstractMessageSignature implements MessageSignature {
    readonly method: string
    readonly numberOfParams: number
    constructor(method: string, numberOfParams: number)
    get parameterStructures(): ParameterStructures
  }
  export type { AbstractMessageSignature }

  export type AllEvents = keyof EventArguments

  export interface AnnotatedTextEdit extends TextEdit {
    annotationId: ChangeAnnotationIdentifier
  }
  export namespace AnnotatedTextEdit {
    function replace(range: Range, newText: string, annotation: ChangeAnnotationIdentifier): AnnotatedTextEdit
    function insert(position: Position, newText: string, annotation: ChangeAnnotationIdentifier): AnnotatedTextEdit
    function del(range: Range, annotation: ChangeAnnotationIdentifier): AnnotatedTextEdit
    function is(value: any): value is AnnotatedTextEdit
  }

  export interface AnsiHighlight {
    /** In bytes, from zero. */
    span: [number, number]
    hlGroup: string
  }

  export interface AnsiItem {
    text: string
    foreground?: string
    background?: string
    bold?: boolean
    italic?: boolean
    underline?: boolean
    strikethrough?: boolean
  }

  /** Splits text at its ANSI escapes. Of the colours, the basic eight and grey are understood. */
  export function ansiparse(text: string): AnsiItem[]

  /** The type of a message, from any copy of the protocol's package. Only its `method` counts. */
  export type AnySignature = { method: string; numberOfParams?: number; parameterStructures?: unknown }

  export namespace ApplyKind {
    const Replace: 1
    const Merge: 2
  }
  export type ApplyKind = 1 | 2

  export interface ApplyWorkspaceEditParams {
    label?: string
    edit: WorkspaceEdit
    metadata?: WorkspaceEditMetadata
  }

  export interface ApplyWorkspaceEditResult {
    applied: boolean
    failureReason?: string
    failedChange?: uinteger
  }

  export type ArgumentsOf<E> = E extends AllEvents ? EventArguments[E] : Unchecked[]

  /** Takes the arguments of a step and then the step itself, to call, change or skip. */
  export type Around<Step> = Step extends (...args: infer A) => infer R
    ? (...args: [...A, next: (...args: A) => R]) => R
    : never

  export interface AugroupOption {
    /** Whether an existing group loses its autocommands. It does by default. */
    clear?: boolean
  }

  export interface Autocmd {
    /** Such as `BufEnter`, or `User Name`. */
    event: string | string[]
    pattern?: string | string[]
    buffer?: number
    /** Vim expressions, whose values the callback gets. */
    arglist?: string[]
    /** The editor waits for the callback, until `editor.autocmdTimeout`. */
    request?: boolean
    once?: boolean
    nested?: boolean
    thisArg?: unknown
    callback: (...args: Unchecked[]) => unknown
  }

  /** See `:help nvim_create_autocmd()`. */
  export interface AutocmdOption {
    /** A name, or what `createAugroup()` gave. */
    group?: string | number
    pattern?: string | string[]
    /** In place of a pattern. */
    buffer?: number
    desc?: string
    /** The Ex command to run. */
    command?: string
    once?: boolean
    nested?: boolean
    /** Removes the group's other commands for the event and pattern. Only Vim has this. */
    replace?: boolean
  }

  export type Awaitable<T> = T | PromiseLike<T>

  /** What the editor, a buffer, a window and a tab page have in common: variables and options of their own. */
  export interface BaseApi<T extends { id: number }> {
    /** The editor's handle, which stays the same for as long as the thing exists. */
    id: number
    /** Whether both stand for the same thing in the editor. */
    equals(other: T): boolean
    /** Calls an `nvim_*` function. A buffer, window or tab page passes itself as the first argument. */
    request(name: string, args?: VimValue[]): Promise<Unchecked>
    /** Like `request()`, without waiting. A failure goes to the log. */
    notify(name: string, args?: VimValue[]): void
    /** A variable of this scope, or `null` if there is none. */
    getVar(name: string): Promise<VimValue | null>
    /** Sets a variable of this scope. */
    setVar(name: string, value: VimValue): Promise<void>
    setVar(name: string, value: VimValue, isNotify: true): void
    /** Removes a variable of this scope, if it exists. */
    deleteVar(name: string): void
    /** An option's value; a boolean for one that is on or off. Tab pages have no options. */
    getOption(name: string): Promise<VimValue>
    /** Sets an option. Tab pages have none. */
    setOption(name: string, value: VimValue): Promise<void>
    setOption(name: string, value: VimValue, isNotify: true): void
    /** As an argument, it becomes its handle. */
    toJSON(): number
  }

  export interface BaseInputOptions extends BoxOptions {
    value?: string
    placeholder?: string
    /** Shows an asterisk for each character. */
    password?: boolean
    minWidth?: number
    maxWidth?: number
    /** Top, right, bottom and left. Without any of them there is no border. */
    border?: readonly number[]
  }

  export interface BaseListAction<Data = unknown> extends ListActionOptions {
    name: string
    /** `execute` gets all selected items as one array. */
    multiple?: boolean
    execute(item: BaseListItem<Data> | BaseListItem<Data>[], context: BaseListContext): unknown
  }

  export interface BaseListContext {
    input: string
    cwd: string
    options: ListOptions
    args: string[]
    /** Where the user was when the list opened. */
    window: Handle
    buffer: Handle
    listWindow: Handle | null
  }

  export interface BaseListItem<Data = unknown> {
    /** It may hold ANSI colours. Tabs part the columns that `list.alignColumns` aligns. */
    label: string
    /** The cursor starts on it. */
    preselect?: boolean
    filterText?: string
    /** Orders items that match equally well. */
    sortText?: string
    location?: ItemLocation
    data?: Data
    ansiHighlights?: AnsiHighlight[]
    resolved?: boolean
    converted?: boolean
  }

  /** Items that arrive over time. */
  export interface BaseListTask<Data = unknown> {
    on(event: 'data', callback: (item: BaseListItem<Data>) => void): void
    on(event: 'end', callback: () => void): void
    on(event: 'error', callback: (error: string | Error) => void): void
    dispose(): void
  }

  export interface BaseRelativePattern {
    baseUri: string | Uri | { uri: string }
    pattern: string
  }

  export type BaseServerOptions =
    Executable | NodeModule | Socket | { run: Executable | NodeModule } | (() => Awaitable<Started>)

  export interface BaseSymbolInformation {
    name: string
    kind: SymbolKind
    tags?: SymbolTag[]
    containerName?: string
  }

  /** A base for lists, with the usual actions and previews. */
  export abstract class BasicList implements IList {
    constructor(nvim?: Neovim)
    name: string
    defaultAction: string
    readonly actions: ListAction[]
    options: ListArgument[]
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
    abstract loadItems(
      context: ListContext,
      token?: CancellationToken,
    ): Promise<ListItem[] | ListTask | null | undefined>
    /** The values of `options` among a list's arguments. */
    parseArguments(args: string[]): Record<string, string | boolean>
    /** The settings under `list.source.{name}`. */
    protected getConfig(): WorkspaceConfiguration
    protected addAction(
      name: string,
      run: (item: ListItem, context: ListContext) => unknown,
      options?: ListActionOptions,
    ): void
    protected addMultipleAction(
      name: string,
      run: (items: ListItem[], context: ListContext) => unknown,
      options?: ListActionOptions,
    ): void
    createAction(action: ListAction): void
    /** Adds `open`, `preview`, `quickfix`, `tabe`, `drop`, `vsplit` and `split`, for items with a location. */
    addLocationActions(): void
    /** Items from the lines that a program prints. */
    protected createCommandTask(options: CommandTaskOption): ListTask
    convertLocation(location: ItemLocation): Promise<LocationWithTarget>
    jumpTo(location: ItemLocation, command?: string, context?: ListContext): Promise<void>
    protected previewLocation(location: LocationWithTarget, context: ListContext): Promise<void>
    preview(options: PreviewOptions, context: ListContext): Promise<void>
    doHighlight(): void
    dispose(): void
  }

  export interface BoxOptions {
    title?: string
    position?: 'cursor' | 'center'
    /** With `center`, the rows above the dialog. */
    marginTop?: number
    highlight?: string
    borderhighlight?: string
    rounded?: boolean
    /** Closes the dialog as if the user had cancelled. */
    token?: CancellationToken
  }

  export type BufEvents =
    | 'BufCreate'
    | 'BufEnter'
    | 'BufHidden'
    | 'BufUnload'
    | 'BufWritePre'
    | 'BufWritePost'
    | 'Enter'
    | 'InsertEnter'
    | 'InsertLeave'
    | 'TermOpen'

  /** One of the editor's buffers. Its `id` is the buffer number. */
  export interface Buffer extends MappingApi<Buffer> {
    /** The number of lines. */
    get length(): Promise<number>
    /** Every line. */
    get lines(): Promise<string[]>
    /** `b:changedtick`. */
    get changedtick(): Promise<number>
    /** The full name, which is empty for a new buffer. */
    get name(): Promise<string>
    /** Whether it still exists. */
    get valid(): Promise<boolean>
    /** Whether its text is in memory. */
    get loaded(): Promise<boolean>
    /** Renames it, as `:file` does. */
    setName(name: string): Promise<void>
    /** Some lines; by default, all. */
    getLines(opts?: LineSpan): Promise<string[]>
    /** Replaces some lines; by default, the first. */
    setLines(lines: string[], opts?: LineSpan): Promise<void>
    setLines(lines: string[], opts: LineSpan, isNotify: true): void
    /** Adds lines after the last. */
    append(lines: string[] | string): Promise<void>
    /** Adds lines before the line `start`, from zero. */
    insert(lines: string[] | string, start: number): Promise<void>
    /** Writes lines over as many, from the line `start`. Those that reach past the end are added. */
    replace(lines: string[] | string, start: number): Promise<void>
    /** Deletes the lines `[start, end)`. */
    remove(start: number, end: number, strictIndexing?: boolean): Promise<void>
    /** The byte offset at which a line (from zero) starts, or -1 if the buffer is not loaded. */
    getOffset(index: number): Promise<number>
    /** A mark's line (from 1) and byte column (from 0). */
    mark(name: string): Promise<[number, number]>
    /** The user commands that are local to it, by name. Only on Neovim. */
    getCommands(options?: object): Promise<object>
    /** Places a sign. */
    placeSign({ id, group, name, lnum, priority }: SignPlaceOption): void
    /** Removes signs. */
    unplaceSign({ group, id }: SignUnplaceOption): void
    /** The signs that are placed in it. */
    getSigns(opts: SignPlacedOption): Promise<SignItem[]>
    /** Sets a mark that moves with the text. On Vim it is a text property, and goes when its text is deleted. */
    setExtMark(ns_id: number, line: number, col: number, opts?: ExtmarkOptions): void
    /** Removes an extended mark. */
    deleteExtMark(ns_id: number, id: number): void
    /** An extended mark's line and byte column, from zero. The list is empty if there is no such mark. */
    getExtMarkById(
      ns_id: number,
      id: number,
      opts?: { details?: boolean },
    ): Promise<[] | [number, number] | [number, number, ExtmarkDetails]>
    /** The id, line and column of each extended mark between two places or marks. 0 and -1 are the buffer's ends. */
    getExtMarks(
      ns_id: number,
      start: [number, number] | number,
      end: [number, number] | number,
      opts?: { details?: boolean; limit?: number },
    ): Promise<[number, number, number, ExtmarkDetails?][]>
    /** Shows text that is not in the buffer at a line (from zero). Each chunk is a text and its highlight group. */
    setVirtualText(src_id: number, line: number, chunks: [string, string][], opts?: VirtualTextOption): void
    /** Highlights ranges, in the namespace with that name or number. */
    highlightRanges(srcId: string | number, hlGroup: string, ranges: Range[]): void
    /** The highlights of a namespace on the lines from `start` to `end`, both included and from zero. */
    getHighlights(ns: string, start?: number, end?: number): Promise<HighlightItem[]>
    /** Replaces the highlights of a namespace. */
    updateHighlights(ns: string, highlights: ExtendedHighlightItem[], opts?: HighlightOption): void
    /** Removes a namespace's highlights and virtual text from the lines `[lineStart, lineEnd)`. -1 is every namespace. */
    clearNamespace(key: number | string, lineStart?: number, lineEnd?: number): void
    /**
     * Highlights part of a line. With a `srcId` of 0, gives the namespace that was made for it.
     * @deprecated Use `highlightRanges()`.
     */
    addHighlight(opts: BufferHighlight): Promise<number | null>
    /**
     * Removes highlights.
     * @deprecated Use `clearNamespace()`.
     */
    clearHighlight(args?: BufferClearHighlight): void
  }

  /** What `Buffer.clearHighlight()` clears. By default, everything. */
  export interface BufferClearHighlight {
    srcId?: number
    lineStart?: number
    lineEnd?: number
  }

  /** A highlight for `Buffer.addHighlight()`. The line and the byte columns count from zero. */
  export interface BufferHighlight {
    hlGroup?: string
    /** A namespace; 0 for a new one, -1 for none. */
    srcId?: number
    line?: number
    colStart?: number
    /** -1 is the end of the line. */
    colEnd?: number
  }

  /** See `:help :map-arguments`. Each is off unless given. */
  export interface BufferKeymapOption {
    desc?: string
    noremap?: boolean
    nowait?: boolean
    silent?: boolean
    script?: boolean
    expr?: boolean
    unique?: boolean
    /** Only Vim has this. */
    special?: boolean
  }

  export interface BufferSync<T extends BufferSyncItem> {
    readonly items: Iterable<T>
    getItem(bufnrOrUri: number | string): T | undefined
    dispose(): void
  }

  /** What an extension keeps for one document. */
  export interface BufferSyncItem {
    dispose(): void
    onChange?(event: DidChangeTextDocumentParams): void
    onTextChange?(): void
    /** These lines, from 1, have come on screen. */
    onVisible?(winid: number, region: readonly [number, number]): void
  }

  export type Callback = () => unknown

  export interface CallHierarchyClientCapabilities {
    dynamicRegistration?: boolean
  }

  export interface CallHierarchyIncomingCall {
    from: CallHierarchyItem
    fromRanges: Range[]
  }

  export type CallHierarchyIncomingCallsSignature = Step<'provideCallHierarchyIncomingCalls'>

  export interface CallHierarchyItem {
    name: string
    kind: SymbolKind
    tags?: SymbolTag[]
    detail?: string
    uri: DocumentUri
    range: Range
    selectionRange: Range
    data?: LSPAny
  }

  export type CallHierarchyMiddleware = Pick<
    Middleware,
    'prepareCallHierarchy' | 'provideCallHierarchyIncomingCalls' | 'provideCallHierarchyOutgoingCalls'
  >

  export interface CallHierarchyOptions extends WorkDoneProgressOptions {}

  export interface CallHierarchyOutgoingCall {
    to: CallHierarchyItem
    fromRanges: Range[]
  }

  export type CallHierarchyOutgoingCallsSignature = Step<'provideCallHierarchyOutgoingCalls'>

  export interface CallHierarchyProvider {
    prepareCallHierarchy(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<CallHierarchyItem | CallHierarchyItem[]>
    provideCallHierarchyIncomingCalls(
      item: CallHierarchyItem,
      token: CancellationToken,
    ): ProviderResult<CallHierarchyIncomingCall[]>
    provideCallHierarchyOutgoingCalls(
      item: CallHierarchyItem,
      token: CancellationToken,
    ): ProviderResult<CallHierarchyOutgoingCall[]>
  }

  export interface CallHierarchyRegistrationOptions
    extends TextDocumentRegistrationOptions, CallHierarchyOptions, StaticRegistrationOptions {}

  export class CancellationError extends Error {
    readonly name = 'Canceled'
    constructor()
  }

  export interface CancellationToken {
    readonly isCancellationRequested: boolean
    readonly onCancellationRequested: Event<any>
  }
  export namespace CancellationToken {
    const None: CancellationToken
    const Cancelled: CancellationToken
    function is(value: any): value is CancellationToken
  }

  export class CancellationTokenSource implements AbstractCancellationTokenSource {
    get token(): CancellationToken
    cancel(): void
    dispose(): void
  }

  export interface ChangeAnnotation {
    label: string
    needsConfirmation?: boolean
    description?: string
  }
  export namespace ChangeAnnotation {
    function create(label: string, needsConfirmation?: boolean, description?: string): ChangeAnnotation
    function is(value: any): value is ChangeAnnotation
  }

  export namespace ChangeAnnotationIdentifier {
    function is(value: any): value is ChangeAnnotationIdentifier
  }
  export type ChangeAnnotationIdentifier = string

  export type ChangeAnnotationsSupportOptions = { groupsOnLabel?: boolean }

  /** One of Neovim's channels. */
  export interface ChanInfo {
    id: number
    stream: 'stdio' | 'stderr' | 'socket' | 'job'
    mode: 'bytes' | 'terminal' | 'rpc'
    pty?: number
    buffer?: number
    client?: VimClientInfo
  }

  export type ChildProcessInfo = { process: import('child_process').ChildProcess; detached?: boolean }

  export type Choices<T> = readonly T[] | Thenable<readonly T[]>

  export interface ClientCapabilities {
    workspace?: WorkspaceClientCapabilities
    textDocument?: TextDocumentClientCapabilities
    notebookDocument?: NotebookDocumentClientCapabilities
    window?: WindowClientCapabilities
    general?: GeneralClientCapabilities
    experimental?: LSPAny
  }

  export type ClientCodeActionKindOptions = { valueSet: CodeActionKind[] }

  export type ClientCodeActionLiteralOptions = { codeActionKind: ClientCodeActionKindOptions }

  export type ClientCodeActionResolveOptions = { properties: string[] }

  export type ClientCodeLensResolveOptions = { properties: string[] }

  export type ClientCompletionItemInsertTextModeOptions = { valueSet: InsertTextMode[] }

  export type ClientCompletionItemOptions = {
    snippetSupport?: boolean
    commitCharactersSupport?: boolean
    documentationFormat?: MarkupKind[]
    deprecatedSupport?: boolean
    preselectSupport?: boolean
    tagSupport?: CompletionItemTagOptions
    insertReplaceSupport?: boolean
    resolveSupport?: ClientCompletionItemResolveOptions
    insertTextModeSupport?: ClientCompletionItemInsertTextModeOptions
    labelDetailsSupport?: boolean
  }

  export type ClientCompletionItemOptionsKind = { valueSet?: CompletionItemKind[] }

  export type ClientCompletionItemResolveOptions = { properties: string[] }

  export type ClientDiagnosticsTagOptions = { valueSet: DiagnosticTag[] }

  export type ClientFoldingRangeKindOptions = { valueSet?: FoldingRangeKind[] }

  export type ClientFoldingRangeOptions = { collapsedText?: boolean }

  export type ClientInfo = { name: string; version?: string }

  export type ClientInlayHintResolveOptions = { properties: string[] }

  export type ClientSemanticTokensRequestFullDelta = { delta?: boolean }

  export type ClientSemanticTokensRequestOptions = {
    range?: boolean | {}
    full?: boolean | ClientSemanticTokensRequestFullDelta
  }

  export type ClientShowMessageActionItemOptions = { additionalPropertiesSupport?: boolean }

  export type ClientSignatureInformationOptions = {
    documentationFormat?: MarkupKind[]
    parameterInformation?: ClientSignatureParameterInformationOptions
    activeParameterSupport?: boolean
    noActiveParameterSupport?: boolean
  }

  export type ClientSignatureParameterInformationOptions = { labelOffsetSupport?: boolean }

  export enum ClientState {
    Initial = 0,
    Starting = 1,
    StartFailed = 2,
    Running = 3,
    Stopping = 4,
    Stopped = 5,
  }

  export type ClientSymbolKindOptions = { valueSet?: SymbolKind[] }

  export type ClientSymbolResolveOptions = { properties: string[] }

  export type ClientSymbolTagOptions = { valueSet: SymbolTag[] }

  export enum CloseAction {
    DoNotRestart = 1,
    Restart = 2,
  }

  export interface CloseHandlerResult extends Omit<ErrorHandlerResult, 'action'> {
    action: CloseAction
  }

  export interface CodeAction {
    title: string
    kind?: CodeActionKind
    diagnostics?: Diagnostic[]
    isPreferred?: boolean
    disabled?: CodeActionDisabled
    edit?: WorkspaceEdit
    command?: Command
    data?: LSPAny
    tags?: CodeActionTag[]
  }
  export namespace CodeAction {
    function create(title: string, kind?: CodeActionKind): CodeAction
    function create(title: string, command: Command, kind?: CodeActionKind): CodeAction
    function create(title: string, edit: WorkspaceEdit, kind?: CodeActionKind): CodeAction
    function is(value: any): value is CodeAction
  }

  export interface CodeActionClientCapabilities {
    dynamicRegistration?: boolean
    codeActionLiteralSupport?: ClientCodeActionLiteralOptions
    isPreferredSupport?: boolean
    disabledSupport?: boolean
    dataSupport?: boolean
    resolveSupport?: ClientCodeActionResolveOptions
    honorsChangeAnnotations?: boolean
    documentationSupport?: boolean
    tagSupport?: CodeActionTagOptions
  }

  export interface CodeActionContext {
    diagnostics: Diagnostic[]
    only?: CodeActionKind[]
    triggerKind?: CodeActionTriggerKind
  }
  export namespace CodeActionContext {
    function create(
      diagnostics: Diagnostic[],
      only?: CodeActionKind[],
      triggerKind?: CodeActionTriggerKind,
    ): CodeActionContext
    function is(value: any): value is CodeActionContext
  }

  export type CodeActionDisabled = { reason: string }

  export type CodeActionKind = string
  export namespace CodeActionKind {
    const Empty: ''
    const QuickFix: 'quickfix'
    const Refactor: 'refactor'
    const RefactorExtract: 'refactor.extract'
    const RefactorInline: 'refactor.inline'
    const RefactorMove: 'refactor.move'
    const RefactorRewrite: 'refactor.rewrite'
    const Source: 'source'
    const SourceOrganizeImports: 'source.organizeImports'
    const SourceFixAll: 'source.fixAll'
    const Notebook: 'notebook'
  }

  export type CodeActionKindDocumentation = { kind: CodeActionKind; command: Command }

  export interface CodeActionOptions extends WorkDoneProgressOptions {
    codeActionKinds?: CodeActionKind[]
    documentation?: CodeActionKindDocumentation[]
    resolveProvider?: boolean
  }

  export interface CodeActionProvider<T extends CodeAction = CodeAction> {
    provideCodeActions(
      document: LinesTextDocument,
      range: Range,
      context: CodeActionContext,
      token: CancellationToken,
    ): ProviderResult<(Command | CodeAction)[]>
    resolveCodeAction?(item: T, token: CancellationToken): ProviderResult<T>
  }

  export type CodeActionProviderMetadata = { readonly providedCodeActionKinds?: readonly string[] }

  export type CodeActionTag = 1

  export type CodeActionTagOptions = { valueSet: CodeActionTag[] }

  export namespace CodeActionTriggerKind {
    const Invoked: 1
    const Automatic: 2
  }
  export type CodeActionTriggerKind = 1 | 2

  export interface CodeDescription {
    href: URI
  }
  export namespace CodeDescription {
    function is(value: any): value is CodeDescription
  }

  export interface CodeLens {
    range: Range
    command?: Command
    data?: LSPAny
  }
  export namespace CodeLens {
    function create(range: Range, data?: LSPAny): CodeLens
    function is(value: any): value is CodeLens
  }

  export interface CodeLensClientCapabilities {
    dynamicRegistration?: boolean
    resolveSupport?: ClientCodeLensResolveOptions
  }

  export interface CodeLensOptions extends WorkDoneProgressOptions {
    resolveProvider?: boolean
  }

  export interface CodeLensProvider {
    provideCodeLenses(document: LinesTextDocument, token: CancellationToken): ProviderResult<CodeLens[]>
    resolveCodeLens?(item: CodeLens, token: CancellationToken): ProviderResult<CodeLens>
    /** Fire it to be asked again. */
    onDidChangeCodeLenses?: Event<void>
  }

  export interface CodeLensProviderShape {
    provider?: CodeLensProvider
    onDidChangeCodeLensEmitter: Emitter<void>
  }

  export interface CodeLensWorkspaceClientCapabilities {
    refreshSupport?: boolean
  }

  export interface Color {
    readonly red: decimal
    readonly green: decimal
    readonly blue: decimal
    readonly alpha: decimal
  }
  export namespace Color {
    function create(red: decimal, green: decimal, blue: decimal, alpha: decimal): Color
    function is(value: any): value is Color
  }

  export interface ColorInformation {
    range: Range
    color: Color
  }
  export namespace ColorInformation {
    function create(range: Range, color: Color): ColorInformation
    function is(value: any): value is ColorInformation
  }

  export interface ColorPresentation {
    label: string
    textEdit?: TextEdit
    additionalTextEdits?: TextEdit[]
  }
  export namespace ColorPresentation {
    function create(label: string, textEdit?: TextEdit, additionalTextEdits?: TextEdit[]): ColorPresentation
    function is(value: any): value is ColorPresentation
  }

  export type ColorProviderMiddleware = Pick<Middleware, 'provideDocumentColors' | 'provideColorPresentations'>

  export interface Command {
    title: string
    tooltip?: string
    command: string
    arguments?: LSPAny[]
  }
  export namespace Command {
    function create(title: string, command: string, ...args: any[]): Command
    function is(value: any): value is Command
  }

  export interface CommandItem {
    id: string
    /** It is left out of lists. */
    internal?: boolean
    execute(...args: Unchecked[]): Unchecked
  }

  /** The commands of `:CocCommand`. */
  export const commands: {
    /** Adds a command for `:CocCommand`, servers and other extensions. An `internal` one is left out of lists. */
    registerCommand: (
      id: string,
      run: (...args: Unchecked[]) => unknown,
      thisArg?: unknown,
      internal?: boolean,
    ) => Disposable
    /** The same, for a command that is an object. */
    register: (command: CommandItem, internal?: boolean | undefined) => Disposable
    /** Runs a command, activating its extension if need be, and gives its result. */
    executeCommand: <T = void>(id: string, ...args: unknown[]) => Promise<T>
    /** Runs a command as the protocol describes one. */
    execute: (call: ({ command: string } | { name: string }) & { arguments?: unknown[] }) => Promise<Unchecked>
    /** The titles of this extension's commands, by id. They start as its manifest gives them. */
    titles: Map<string, string>
    has: (id: string) => boolean
    readonly commandList: CommandItem[]
  }

  export interface CommandTaskOption {
    cmd: string
    args: string[]
    cwd?: string
    env?: NodeJS.ProcessEnv
    /** Gives nothing for a line that is no item. */
    onLine(line: string): BaseListItem | undefined
  }

  /** The item that the event `CompleteDone` gives. */
  export interface CompleteDoneItem {
    readonly word: string
    readonly abbr?: string
    readonly kind?: string | CompletionItemKind
    readonly menu?: string
    readonly source: string
    readonly isSnippet: boolean
    readonly user_data?: string
  }

  /** Where completion was asked for. Columns are in bytes. */
  export interface CompleteOption {
    readonly bufnr: number
    readonly filetype: string
    readonly filepath: string
    readonly changedtick: number
    readonly line: string
    readonly linenr: number
    /** Where the input starts, from zero. */
    readonly col: number
    /** The cursor, from 1. */
    readonly colnr: number
    readonly position: Position
    /** The word before the cursor. */
    readonly input: string
    /** The same, with its rest after the cursor. */
    readonly word: string
    readonly synname: string
    readonly triggerCharacter?: string
    /** The source's last answer was incomplete. */
    readonly triggerForInComplete?: boolean
  }

  export interface CompleteResult {
    items: readonly VimCompleteItem[]
    /** Ask again when more is typed. */
    isIncomplete?: boolean
    /** The byte, from zero, where the words start; by default, the option's `col`. */
    startcol?: number
  }

  export interface CompletionClientCapabilities {
    dynamicRegistration?: boolean
    completionItem?: ClientCompletionItemOptions
    completionItemKind?: ClientCompletionItemOptionsKind
    insertTextMode?: InsertTextMode
    contextSupport?: boolean
    completionList?: CompletionListCapabilities
  }

  export interface CompletionContext extends ProtocolCompletionContext {
    option: CompleteOption
  }

  export interface CompletionItem {
    label: string
    labelDetails?: CompletionItemLabelDetails
    kind?: CompletionItemKind
    tags?: CompletionItemTag[]
    detail?: string
    documentation?: string | MarkupContent
    deprecated?: boolean
    preselect?: boolean
    sortText?: string
    filterText?: string
    insertText?: string
    insertTextFormat?: InsertTextFormat
    insertTextMode?: InsertTextMode
    textEdit?: TextEdit | InsertReplaceEdit
    textEditText?: string
    additionalTextEdits?: TextEdit[]
    commitCharacters?: string[]
    command?: Command
    data?: LSPAny
  }
  export namespace CompletionItem {
    function create(label: string): CompletionItem
  }

  export interface CompletionItemApplyKinds {
    commitCharacters?: ApplyKind
    data?: ApplyKind
  }

  export interface CompletionItemDefaults {
    commitCharacters?: string[]
    editRange?: Range | EditRangeWithInsertReplace
    insertTextFormat?: InsertTextFormat
    insertTextMode?: InsertTextMode
    data?: LSPAny
  }

  export namespace CompletionItemKind {
    const Text: 1
    const Method: 2
    const Function: 3
    const Constructor: 4
    const Field: 5
    const Variable: 6
    const Class: 7
    const Interface: 8
    const Module: 9
    const Property: 10
    const Unit: 11
    const Value: 12
    const Enum: 13
    const Keyword: 14
    const Snippet: 15
    const Color: 16
    const File: 17
    const Reference: 18
    const Folder: 19
    const EnumMember: 20
    const Constant: 21
    const Struct: 22
    const Event: 23
    const Operator: 24
    const TypeParameter: 25
  }
  export type CompletionItemKind =
    1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25

  export interface CompletionItemLabelDetails {
    detail?: string
    description?: string
  }
  export namespace CompletionItemLabelDetails {
    function is(value: any): value is CompletionItemLabelDetails
  }

  export interface CompletionItemProvider {
    provideCompletionItems(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
      context: CompletionContext,
    ): ProviderResult<CompletionItem[] | CompletionList>
    /** Fills in what is costly, for the selected or accepted item. */
    resolveCompletionItem?(item: CompletionItem, token: CancellationToken): ProviderResult<CompletionItem>
  }

  export namespace CompletionItemTag {
    const Deprecated = 1
  }
  export type CompletionItemTag = 1

  export type CompletionItemTagOptions = { valueSet: CompletionItemTag[] }

  export interface CompletionList {
    isIncomplete: boolean
    itemDefaults?: CompletionItemDefaults
    applyKind?: CompletionItemApplyKinds
    items: CompletionItem[]
  }
  export namespace CompletionList {
    function create(items?: CompletionItem[], isIncomplete?: boolean): CompletionList
  }

  export interface CompletionListCapabilities {
    itemDefaults?: string[]
    applyKindSupport?: boolean
  }

  export interface CompletionOptions extends WorkDoneProgressOptions {
    triggerCharacters?: string[]
    allCommitCharacters?: string[]
    resolveProvider?: boolean
    completionItem?: ServerCompletionItemOptions
  }

  export namespace CompletionTriggerKind {
    const Invoked: 1
    const TriggerCharacter: 2
    const TriggerForIncompleteCompletions: 3
  }
  export type CompletionTriggerKind = 1 | 2 | 3

  /** Works through items, `limit` at a time. A failure rejects when all have had their turn. */
  export function concurrent<T>(items: T[], work: (item: T) => Promise<void>, limit?: number): Promise<void>

  export interface ConfigurationChangeEvent {
    affectsConfiguration(section: string, scope?: ConfigurationScope): boolean
  }

  export interface ConfigurationInspect<T> {
    key: string
    defaultValue?: T
    globalValue?: T
    workspaceValue?: T
    workspaceFolderValue?: T
  }

  export interface ConfigurationItem {
    scopeUri?: URI
    section?: string
  }

  export interface ConfigurationParams {
    items: ConfigurationItem[]
  }

  /** What settings are wanted for: a URI, a document or a folder. `null` is for none in particular. */
  export type ConfigurationScope = string | Uri | { uri?: string | Uri; languageId?: string } | null

  export enum ConfigurationTarget {
    /** The user's file. */
    Global = 1,
    /** Until the editor ends. */
    Workspace = 2,
    /** The folder's `.vim/coc-settings.json`. */
    WorkspaceFolder = 3,
  }

  export type ConfigurationWorkspaceMiddleware = Pick<WorkspaceMiddleware, 'configuration'>

  export type ConnectionOptions = NonNullable<LanguageClientOptions['connectionOptions']>

  export interface CreateFile extends ResourceOperation {
    kind: 'create'
    uri: DocumentUri
    options?: CreateFileOptions
  }
  export namespace CreateFile {
    function create(uri: DocumentUri, options?: CreateFileOptions, annotation?: ChangeAnnotationIdentifier): CreateFile
    function is(value: any): value is CreateFile
  }

  export interface CreateFileOptions {
    overwrite?: boolean
    ignoreIfExists?: boolean
  }

  export type Cursor = [lnum: number, col: number]

  export interface CursorPosition {
    readonly bufnr: number
    readonly lnum: number
    readonly col: number
    readonly insert: boolean
  }

  export interface DataCallback {
    (data: Message): void
  }

  export type decimal = number

  export type Declaration = Location | Location[]

  export interface DeclarationClientCapabilities {
    dynamicRegistration?: boolean
    linkSupport?: boolean
  }

  export type DeclarationLink = LocationLink

  export type DeclarationMiddleware = Pick<Middleware, 'provideDeclaration'>

  export interface DeclarationOptions extends WorkDoneProgressOptions {}

  export interface DeclarationProvider {
    provideDeclaration(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<Location | Location[] | LocationLink[]>
  }

  export interface DeclarationRegistrationOptions
    extends DeclarationOptions, TextDocumentRegistrationOptions, StaticRegistrationOptions {}

  export type Definition = Location | Location[]

  export interface DefinitionClientCapabilities {
    dynamicRegistration?: boolean
    linkSupport?: boolean
  }

  export type DefinitionLink = LocationLink

  export interface DefinitionOptions extends WorkDoneProgressOptions {}

  export interface DefinitionProvider {
    provideDefinition(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<Location | Location[] | LocationLink[]>
  }

  export interface DeleteFile extends ResourceOperation {
    kind: 'delete'
    uri: DocumentUri
    options?: DeleteFileOptions
  }
  export namespace DeleteFile {
    function create(uri: DocumentUri, options?: DeleteFileOptions, annotation?: ChangeAnnotationIdentifier): DeleteFile
    function is(value: any): value is DeleteFile
  }

  export interface DeleteFileOptions {
    recursive?: boolean
    ignoreIfNotExists?: boolean
  }

  export interface Diagnostic {
    range: Range
    severity?: DiagnosticSeverity
    code?: integer | string
    codeDescription?: CodeDescription
    source?: string
    tags?: DiagnosticTag[]
    relatedInformation?: DiagnosticRelatedInformation[]
    data?: LSPAny
    /** Servers are not asked for markup here, so it is plain text. */
    message: string
  }
  export namespace Diagnostic {
    function create(
      range: Range,
      message: string | MarkupContent,
      severity?: DiagnosticSeverity,
      code?: integer | string,
      source?: string,
      relatedInformation?: DiagnosticRelatedInformation[],
    ): Diagnostic
    function is(value: any): value is Diagnostic
    function is3_17(value: Diagnostic): value is Omit<Diagnostic, 'message'> & { message: string }
    function getMessageString(diagnostic: Diagnostic): string
  }

  export type DiagnosticClientCapabilities = DiagnosticsCapabilities & {
    dynamicRegistration?: boolean
    relatedDocumentSupport?: boolean
    markupMessageSupport?: boolean
  }

  /** The diagnostics of one server or extension, by URI. */
  export interface DiagnosticCollection {
    readonly name: string
    /** Replaces those of one URI, or of each in a list. The entries for one URI add up, and `null` starts anew. */
    set(uri: string | [string, Diagnostic[] | null | undefined][], diagnostics?: Diagnostic[] | null): void
    get(uri: string): Diagnostic[] | undefined
    has(uri: string): boolean
    delete(uri: string): void
    clear(): void
    forEach(
      visit: (uri: string, diagnostics: Diagnostic[], collection: DiagnosticCollection) => unknown,
      thisArg?: unknown,
    ): void
    dispose(): void
  }

  export interface DiagnosticEventParams {
    bufnr: number
    uri: string
    diagnostics: readonly Diagnostic[]
  }

  export interface DiagnosticFeatureShape {
    refresh(): void
  }

  export interface DiagnosticItem {
    file: string
    bufnr?: number
    lnum: number
    col: number
    end_lnum: number
    end_col: number
    source: string
    code?: string | number
    message: string
    severity: string
    level: number
    location: Location
  }

  /** The diagnostics of all servers and extensions. */
  export const diagnosticManager: {
    /** A buffer's diagnostics have been drawn anew. */
    onDidRefresh: Event<DiagnosticEventParams>
    create: (name: string) => DiagnosticCollection
    /** Gives `undefined` if there is none. */
    getCollectionByName(name: string): DiagnosticCollection
    /** By the name of their collection. */
    getDiagnostics(uri: string): Record<string, Diagnostic[]>
    getDiagnosticsInRange: ({ uri }: TextDocumentIdentifier, range: Range) => readonly Diagnostic[]
    /** Those of every file, as `CocAction('diagnosticList')` gives them. */
    getDiagnosticList: () => Promise<readonly DiagnosticItem[]>
    /** Those at the cursor. */
    getCurrentDiagnostics: () => Promise<readonly Diagnostic[]>
  }

  export type DiagnosticOptions = WorkDoneProgressOptions & {
    identifier?: string
    interFileDependencies: boolean
    workspaceDiagnostics: boolean
  }

  export interface DiagnosticProvider {
    onDidChangeDiagnostics: Event<void> | undefined
    provideDiagnostics(
      document: TextDocument | Uri,
      previousResultId: string | undefined,
      token: CancellationToken,
    ): ProviderResult<DocumentDiagnosticReport>
    provideWorkspaceDiagnostics?(
      resultIds: PreviousResultId[],
      token: CancellationToken,
      report: ResultReporter,
    ): ProviderResult<WorkspaceDiagnosticReport>
  }

  export type DiagnosticProviderMiddleware = Pick<Middleware, 'provideDiagnostics' | 'provideWorkspaceDiagnostics'>

  export interface DiagnosticProviderShape {
    diagnostics: DiagnosticProvider
    onDidChangeDiagnosticsEmitter: Emitter<void>
    forget(document: TextDocument): void
  }

  export enum DiagnosticPullMode {
    onType = 'onType',
    onSave = 'onSave',
    onFocus = 'onFocus',
  }

  export interface DiagnosticPullOptions {
    onChange?: boolean
    onFocus?: boolean
    onSave?: boolean
    /** Also pull for the whole workspace. */
    workspace?: boolean
    /** Globs of files that are never pulled for. */
    ignored?: string[]
    /** True skips a pull. */
    filter?(document: { uri: string; languageId: string }, mode: 'onType' | 'onSave'): boolean
    match?(selector: DocumentSelector, resource: Uri): boolean
  }

  export type DiagnosticRegistrationOptions = TextDocumentRegistrationOptions &
    DiagnosticOptions &
    StaticRegistrationOptions

  export interface DiagnosticRelatedInformation {
    location: Location
    message: string
  }
  export namespace DiagnosticRelatedInformation {
    function create(location: Location, message: string): DiagnosticRelatedInformation
    function is(value: any): value is DiagnosticRelatedInformation
  }

  export interface DiagnosticsCapabilities {
    relatedInformation?: boolean
    tagSupport?: ClientDiagnosticsTagOptions
    codeDescriptionSupport?: boolean
    dataSupport?: boolean
  }

  export namespace DiagnosticSeverity {
    const Error: 1
    const Warning: 2
    const Information: 3
    const Hint: 4
  }
  export type DiagnosticSeverity = 1 | 2 | 3 | 4

  export namespace DiagnosticTag {
    const Unnecessary: 1
    const Deprecated: 2
  }
  export type DiagnosticTag = 1 | 2

  export type DiagnosticWorkspaceClientCapabilities = { refreshSupport?: boolean }

  export interface Dialog extends Disposable {
    bufnr: number
    winid: Promise<number | null>
  }

  export interface DialogButton {
    /** What the callback gets. */
    index: number
    text: string
    /** Not shown. */
    disabled?: boolean
  }

  export interface DialogConfig extends BoxOptions {
    content: string
    /** Lines count from zero, and columns are bytes. */
    highlights?: readonly { lnum: number; colStart: number; colEnd: number; hlGroup: string }[]
    buttons?: readonly DialogButton[]
    /** Offer a way to close it other than its buttons; true by default. */
    close?: boolean
    /** Gets -1 if no button was chosen. */
    callback?(index: number): void
  }

  export interface DidChangeConfigurationClientCapabilities {
    dynamicRegistration?: boolean
  }

  export interface DidChangeConfigurationRegistrationOptions {
    section?: string | string[]
  }

  export type DidChangeConfigurationSignature = (sections: string[] | undefined) => void

  export type DidChangeTextDocumentFeatureShape = SyncFeature<
    DidChangeTextDocumentParams,
    Pick<DidChangeTextDocumentParams, 'textDocument' | 'contentChanges'>,
    TextDocumentChangeRegistrationOptions
  >

  export interface DidChangeTextDocumentParams {
    readonly bufnr: number
    readonly textDocument: { uri: string; version: number }
    /** The text after the change. */
    readonly document: LinesTextDocument
    /** Always one change. */
    readonly contentChanges: readonly TextDocumentContentChange[]
    /** The text that it replaced. */
    readonly original: string
    /** Every line as it was before. Reading this copies them. */
    readonly originalLines: readonly string[]
  }

  export interface DidChangeWatchedFilesClientCapabilities {
    dynamicRegistration?: boolean
    relativePatternSupport?: boolean
  }

  export type DidChangeWatchedFileSignature = (event: FileEvent) => void

  export interface DidChangeWatchedFilesRegistrationOptions {
    watchers: ProtocolFileSystemWatcher[]
  }

  export type DidCloseTextDocumentFeatureShape = SyncFeature<TextDocument, DidCloseTextDocumentParams>

  export interface DidCloseTextDocumentParams {
    textDocument: TextDocumentIdentifier
  }

  export type DidOpenTextDocumentFeatureShape = SyncFeature<TextDocument, DidOpenTextDocumentParams> & {
    openDocuments: Iterable<TextDocument>
  }

  export interface DidOpenTextDocumentParams {
    textDocument: TextDocumentItem
  }

  export type DidSaveTextDocumentFeatureShape = SyncFeature<TextDocument, DidSaveTextDocumentParams>

  export interface DidSaveTextDocumentParams {
    textDocument: TextDocumentIdentifier
    text?: string
  }

  export interface Disposable {
    dispose(): void
  }
  export namespace Disposable {
    function create(func: () => void): Disposable
  }

  /** Disposes of each, and empties the list. */
  export function disposeAll(disposables: Disposable[]): void

  /**
   * A loaded buffer. It is one object until the buffer is unloaded, whatever its name and filetype become, and it shows
   * a change through `workspace.nvim` once that has been awaited. Lines count from zero, unless they are called `lnum`.
   */
  export interface Document {
    readonly bufnr: number
    readonly buffer: Buffer
    readonly uri: string
    /** The scheme of its URI. */
    readonly schema: string
    /** Whether its text is followed. That of special or very large buffers is not. */
    readonly attached: boolean
    /** Why it is not attached, if it is not. */
    readonly notAttachReason: string | undefined
    readonly buftype: string
    /** Whether it is the command-line window's. */
    readonly isCommandLine: boolean
    /** Whether it shows in the preview window. */
    readonly previewwindow: boolean
    /** A window of the current tab page that shows it, or -1. */
    readonly winid: number
    /** Its 'filetype', after `g:coc_filetype_map`. */
    readonly filetype: string
    /** The same, up to the first dot. */
    readonly languageId: string
    readonly version: number
    readonly changedtick: number
    /** Always false: `textDocument` never lags behind `lines`. */
    readonly dirty: boolean
    /** The present version of its text, which stays as it is when the buffer changes. */
    readonly textDocument: LinesTextDocument
    readonly content: string
    readonly lines: readonly string[]
    readonly lineCount: number
    readonly onDocumentChange: Event<DidChangeTextDocumentParams>
    /**
     * Changes the buffer. The cursor stays with its text or, if `move` is a position, goes where that position's text
     * does. Rejects if the user has changed the same text meanwhile.
     */
    applyEdits(edits: readonly TextEdit[], joinUndo?: boolean, move?: boolean | Position): Promise<void>
    /** Replaces whole lines, each given with its index. */
    changeLines(lines: [number, string][]): Promise<void>
    /** Resolves when every change that the editor has made so far has arrived. */
    synchronize(): Promise<void>
    getline(line: number, current?: boolean): string
    /** The lines `[start, end)`. */
    getLines(start?: number, end?: number): string[]
    getDocumentContent(): string
    /** The offset of a character in a line. */
    getOffset(lnum: number, character: number): number
    /** The position for a line and a byte column, both from 1. */
    getPosition(lnum: number, col: number): Position
    /** Whether all of a text is keyword characters. */
    isWord(text: string): boolean
    /** The word that the character at a position belongs to. */
    getWordRangeAtPosition(position: Position, extraChars?: string, current?: boolean): Range | null
    /** Each place where a word occurs whole. */
    getSymbolRanges(word: string): Range[]
    /** The byte, from zero, where the word before a position starts if `extraChars` belong to words too. */
    fixStartcol(position: Position, extraChars: readonly string[]): number
    /** `b:coc_{key}`, as it was when the buffer was last entered or an action was called. */
    getVar<T>(key: string, defaultValue?: T): T
  }

  /** One part of what a float shows. */
  export interface Documentation {
    /** `markdown` is rendered, `txt` is plain, and any other gets that filetype's syntax highlighting. */
    filetype: string
    content: string
    /** The offsets of a stretch to show as active, such as a parameter. */
    active?: [start: number, end: number]
    /** In bytes, where an end of -1 is the line's. They do not apply to markdown. */
    highlights?: HighlightItem[]
  }

  export interface DocumentColorClientCapabilities {
    dynamicRegistration?: boolean
  }

  export interface DocumentColorOptions extends WorkDoneProgressOptions {}

  export interface DocumentColorProvider {
    provideDocumentColors(document: LinesTextDocument, token: CancellationToken): ProviderResult<ColorInformation[]>
    provideColorPresentations(
      color: Color,
      context: { document: LinesTextDocument; range: Range },
      token: CancellationToken,
    ): ProviderResult<ColorPresentation[]>
  }

  export interface DocumentColorRegistrationOptions
    extends TextDocumentRegistrationOptions, StaticRegistrationOptions, DocumentColorOptions {}

  export type DocumentDiagnosticReport = RelatedFullDocumentDiagnosticReport | RelatedUnchangedDocumentDiagnosticReport

  export namespace DocumentDiagnosticReportKind {
    const Full = 'full'
    const Unchanged = 'unchanged'
  }
  export type DocumentDiagnosticReportKind = 'full' | 'unchanged'

  export interface DocumentFilter {
    language?: string
    scheme?: string
    pattern?: GlobPattern
  }

  export interface DocumentFormattingClientCapabilities {
    dynamicRegistration?: boolean
  }

  export interface DocumentFormattingEditProvider {
    provideDocumentFormattingEdits(
      document: LinesTextDocument,
      options: FormattingOptions,
      token: CancellationToken,
    ): ProviderResult<TextEdit[]>
  }

  export interface DocumentFormattingOptions extends WorkDoneProgressOptions {}

  export interface DocumentHighlight {
    range: Range
    kind?: DocumentHighlightKind
  }
  export namespace DocumentHighlight {
    function create(range: Range, kind?: DocumentHighlightKind): DocumentHighlight
  }

  export interface DocumentHighlightClientCapabilities {
    dynamicRegistration?: boolean
  }

  export namespace DocumentHighlightKind {
    const Text: 1
    const Read: 2
    const Write: 3
  }
  export type DocumentHighlightKind = 1 | 2 | 3

  export interface DocumentHighlightOptions extends WorkDoneProgressOptions {}

  export interface DocumentHighlightProvider {
    provideDocumentHighlights(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<DocumentHighlight[]>
  }

  export interface DocumentLink {
    range: Range
    target?: URI
    tooltip?: string
    data?: LSPAny
  }
  export namespace DocumentLink {
    function create(range: Range, target?: string, data?: LSPAny): DocumentLink
    function is(value: any): value is DocumentLink
  }

  export interface DocumentLinkClientCapabilities {
    dynamicRegistration?: boolean
    tooltipSupport?: boolean
  }

  export interface DocumentLinkOptions extends WorkDoneProgressOptions {
    resolveProvider?: boolean
  }

  export interface DocumentLinkProvider {
    provideDocumentLinks(document: LinesTextDocument, token: CancellationToken): ProviderResult<DocumentLink[]>
    resolveDocumentLink?(item: DocumentLink, token: CancellationToken): ProviderResult<DocumentLink>
  }

  export interface DocumentOnTypeFormattingClientCapabilities {
    dynamicRegistration?: boolean
  }

  export interface DocumentOnTypeFormattingOptions {
    firstTriggerCharacter: string
    moreTriggerCharacter?: string[]
  }

  export interface DocumentRangeFormattingClientCapabilities {
    dynamicRegistration?: boolean
    rangesSupport?: boolean
  }

  export interface DocumentRangeFormattingEditProvider {
    provideDocumentRangeFormattingEdits(
      document: LinesTextDocument,
      range: Range,
      options: FormattingOptions,
      token: CancellationToken,
    ): ProviderResult<TextEdit[]>
    /** Cocoon formats one range at a time, so only other extensions call this. */
    provideDocumentRangesFormattingEdits?(
      document: LinesTextDocument,
      ranges: Range[],
      options: FormattingOptions,
      token: CancellationToken,
    ): ProviderResult<TextEdit[]>
  }

  export interface DocumentRangeFormattingOptions extends WorkDoneProgressOptions {
    rangesSupport?: boolean
  }

  export interface DocumentRangeSemanticTokensProvider {
    provideDocumentRangeSemanticTokens(
      document: LinesTextDocument,
      range: Range,
      token: CancellationToken,
    ): ProviderResult<SemanticTokens>
  }

  export type DocumentRangeSemanticTokensSignature = Step<'provideDocumentRangeSemanticTokens'>

  /** Language ids or filters, of which one must fit a document. `*` fits all. */
  export type DocumentSelector = string | DocumentFilter | readonly (string | DocumentFilter)[]

  export type DocumentSemanticsTokensEditsSignature = Step<'provideDocumentSemanticTokensEdits'>

  export type DocumentSemanticsTokensSignature = Step<'provideDocumentSemanticTokens'>

  export interface DocumentSemanticTokensProvider {
    provideDocumentSemanticTokens(document: LinesTextDocument, token: CancellationToken): ProviderResult<SemanticTokens>
    provideDocumentSemanticTokensEdits?(
      document: LinesTextDocument,
      previousResultId: string,
      token: CancellationToken,
    ): ProviderResult<SemanticTokens | SemanticTokensDelta>
    /** Fire it to be asked again. */
    onDidChangeSemanticTokens?: Event<void>
  }

  export interface DocumentSymbol {
    name: string
    detail?: string
    kind: SymbolKind
    tags?: SymbolTag[]
    deprecated?: boolean
    range: Range
    selectionRange: Range
    children?: DocumentSymbol[]
  }
  export namespace DocumentSymbol {
    function create(
      name: string,
      detail: string | undefined,
      kind: SymbolKind,
      range: Range,
      selectionRange: Range,
      children?: DocumentSymbol[],
    ): DocumentSymbol
    function is(value: any): value is DocumentSymbol
  }

  export interface DocumentSymbolClientCapabilities {
    dynamicRegistration?: boolean
    symbolKind?: ClientSymbolKindOptions
    hierarchicalDocumentSymbolSupport?: boolean
    tagSupport?: ClientSymbolTagOptions
    labelSupport?: boolean
  }

  export interface DocumentSymbolOptions extends WorkDoneProgressOptions {
    label?: string
  }

  export interface DocumentSymbolProvider {
    provideDocumentSymbols(
      document: LinesTextDocument,
      token: CancellationToken,
    ): ProviderResult<SymbolInformation[] | DocumentSymbol[]>
  }

  export type DocumentSymbolProviderMetadata = { label?: string }

  export type DocumentUri = string
  export namespace DocumentUri {
    function is(value: any): value is DocumentUri
  }

  /** Saves a URL through the user's proxy. Gives the new file, or with `extract` the folder. */
  export function download(url: string | URL, options: DownloadOptions, token?: CancellationToken): Promise<string>

  export interface DownloadOptions extends Omit<FetchOptions, 'buffer'> {
    /** The full path of a folder. */
    dest: string
    /** Unpacks the download into `dest`. `true` tells a zip from a tar by its content. */
    extract?: boolean | 'untar' | 'unzip'
    /** How many leading folders of a tar's paths are dropped; by default, 1. */
    strip?: number
    /** The ETag header is a hash of this kind, which the download must match. */
    etagAlgorithm?: string
    /** Gets a percentage such as `12.5`, if the size is known. */
    onProgress?: (percent: string) => void
  }

  /** A feature that the server can also register and unregister while it runs. */
  export interface DynamicFeature<T> extends StaticFeature {
    registrationType: { method: string }
    register(data: RegistrationData<T>): void
    unregister(id: string): void
  }

  export interface EditerState {
    document: LinesTextDocument
    position: Position
  }

  export type EditRangeWithInsertReplace = { insert: Range; replace: Range }

  export class Emitter<T> {
    constructor(_options?: EmitterOptions | undefined)
    get event(): Event<T>
    fire(event: T): any
    dispose(): void
  }

  export interface EmitterOptions {
    onFirstListenerAdd?: Function
    onLastListenerRemove?: Function
  }

  export type EmptyEvents = 'FocusGained' | 'FocusLost' | 'InsertSnippet'

  /** Facts about the editor. */
  export interface Env {
    /** The folders of 'runtimepath', with commas between them. */
    readonly runtimepath: string
    readonly guicursor: string
    /** The folder `extensions` of the data home. */
    readonly extensionRoot: string
    /** The editor's process. */
    readonly pid: number
    readonly columns: number
    readonly lines: number
    readonly cmdheight: number
    /** `g:coc_filetype_map`. */
    readonly filetypeMap: Record<string, string>
    readonly isVim: boolean
    readonly isCygwin: boolean
    readonly isMacvim: boolean
    readonly isiTerm: boolean
    /** Such as `0.11.2` on Neovim, and `9011230` on Vim. */
    readonly version: string
    readonly progpath: string
    readonly terminal: boolean
    /** Neovim's floating windows. */
    readonly floating: boolean
    /** Vim's text properties. */
    readonly textprop: boolean
    readonly virtualText: boolean
    readonly sign: boolean
    readonly pumevent: boolean
    readonly dialog: boolean
  }

  export const EOL: string[]

  export enum ErrorAction {
    Continue = 1,
    Shutdown = 2,
  }

  export namespace ErrorCodes {
    const ParseError: -32700
    const InvalidRequest: -32600
    const MethodNotFound: -32601
    const InvalidParams: -32602
    const InternalError: -32603
    const jsonrpcReservedErrorRangeStart: -32099
    const serverErrorStart: -32099
    const MessageWriteError: -32099
    const MessageReadError: -32098
    const PendingResponseRejected: -32097
    const ConnectionInactive: -32096
    const ServerNotInitialized: -32002
    const UnknownErrorCode: -32001
    const jsonrpcReservedErrorRangeEnd: -32000
    const serverErrorEnd: -32000
  }
  export type ErrorCodes = integer

  export interface ErrorHandler {
    error(error: Error, message: Message, count: number): Awaitable<ErrorAction | ErrorHandlerResult>
    /** Decides whether a server that has crashed is started again. */
    closed(): Awaitable<CloseAction | CloseHandlerResult>
  }

  export interface ErrorHandlerResult {
    action: ErrorAction
    message?: string
    /** The user has been told, and is not told again. */
    handled?: boolean
  }

  export interface Event<T> {
    (listener: (e: T) => any, thisArgs?: any, disposables?: Disposable[]): Disposable
  }
  export namespace Event {
    const None: Event<any>
  }

  /** The arguments of each event. The editor waits for the listeners of `BufWritePre`, until `editor.autocmdTimeout`. */
  export interface EventArguments extends Record<BufEvents, [bufnr: number]> {
    /** Start-up is over. A listener that comes later is called at once. */
    ready: []
    BufWinEnter: [bufnr: number, winid: number]
    BufWinLeave: [bufnr: number, winid: number]
    FileType: [filetype: string, bufnr: number]
    WinEnter: [winid: number, bufnr: number]
    WinLeave: [winid: number, bufnr: number]
    WinClosed: [winid: number, bufnr: number]
    WinScrolled: [winid: number, bufnr: number, region: readonly [number, number]]
    WindowVisible: [event: VisibleEvent]
    CursorMoved: [bufnr: number, cursor: Cursor, typed: boolean]
    CursorMovedI: [bufnr: number, cursor: Cursor, typed: boolean]
    CursorHold: [bufnr: number, cursor: Cursor, winid: number]
    CursorHoldI: [bufnr: number, cursor: Cursor, winid: number]
    InsertCharPre: [character: string, bufnr: number]
    TextChanged: [bufnr: number, changedtick: number]
    TextChangedI: [bufnr: number, change: InsertChange]
    TextChangedP: [bufnr: number, change: InsertChange]
    TextInsert: [bufnr: number, change: InsertChange, character: string]
    CompleteStart: [option: CompleteOption]
    /** The accepted item, with its `word`, `abbr`, `kind` and the `data` that its provider gave it. */
    CompleteDone: [item: Unchecked, lnum: number, bufnr: number]
    MenuPopupChanged: [event: PopupChangeEvent, cursorline: number]
    OptionSet: [option: string, oldValue: OptionValue, newValue: OptionValue]
    VimResized: [columns: number, lines: number]
    DirChanged: [cwd: string]
    /** A content provider is about to fill a buffer. */
    BufReadCmd: [scheme: string, name: string]
    /** A variable of `workspace.watchGlobal` has changed. */
    GlobalChange: [name: string, oldValue: OptionValue, newValue: OptionValue]
    InsertSnippet: []
    FocusGained: []
    FocusLost: []
    /** A command is about to run. */
    Command: [id: string]
    TaskStdout: [id: string, lines: string[]]
    TaskStderr: [id: string, lines: string[]]
    TaskExit: [id: string, code: number]
  }

  export type EventResult = void | Promise<void>

  /** What happens in the editor. */
  export const events: {
    /** Listens to one event of the editor, or to several. */
    on: <E extends AllEvents | (string & {}) | readonly string[]>(
      event: E,
      handler: (...args: ArgumentsOf<E>) => unknown,
      thisArg?: unknown,
      disposables?: Disposable[],
    ) => Disposable
    /** The first of some events to happen, or `undefined` after a timeout in milliseconds or a cancellation. */
    race(
      names: AllEvents[],
      limit?: number | CancellationToken,
    ): Promise<{ name: AllEvents; args: unknown[] } | undefined>
    /** Calls the listeners of an event, in every extension. */
    fire: (name: string, args?: unknown[]) => Promise<void>
    /** Where the cursor was last seen. */
    readonly cursor: CursorPosition
    readonly insertMode: boolean
    /** Whether the completion menu is open. */
    readonly pumvisible: boolean
    /** Whether the completion menu is above the cursor. */
    readonly pumAlignTop: boolean
  }

  export interface ExecOptions {
    cwd?: string
    env?: NodeJS.ProcessEnv
    shell?: string
    /** In milliseconds. */
    timeout?: number
    maxBuffer?: number
    killSignal?: string
    uid?: number
    gid?: number
    windowsHide?: boolean
    encoding?: string
  }

  /** Whether a name or a path leads to a program. */
  export function executable(command: string): boolean

  export interface Executable {
    command: string
    args?: readonly string[]
    transport?: Transport
    options?: ProcessOptions & { shell?: boolean | string }
  }

  export type ExecutableOptions = NonNullable<Executable['options']>

  export interface ExecuteCommandClientCapabilities {
    dynamicRegistration?: boolean
  }

  export interface ExecuteCommandOptions extends WorkDoneProgressOptions {
    commands: string[]
  }

  export type ExecuteCommandSignature = Step<'executeCommand'>

  /** A highlight, and how it meets its surroundings. */
  export interface ExtendedHighlightItem extends HighlightItem {
    /** Mixes with the highlights under it. */
    combine?: boolean
    /** Text typed at its start joins it. */
    start_incl?: boolean
    /** Text typed at its end joins it. */
    end_incl?: boolean
  }

  export interface Extension<T> {
    readonly id: string
    readonly extensionPath: string
    readonly extensionUri: Uri
    readonly isActive: boolean
    readonly packageJSON: Unchecked
    /** What its `activate` gave, once it is active. */
    readonly exports: T
    activate(): Promise<T>
  }

  /** What `activate` is given. */
  export interface ExtensionContext {
    /** Disposed when the extension is deactivated. What it registers through the API is, even if it is not here. */
    subscriptions: Disposable[]
    extensionPath: string
    asAbsolutePath(relativePath: string): string
    /** A folder for the extension's own files. It may not exist yet. */
    storagePath: string
    /** Kept for each workspace root. */
    workspaceState: Memento
    globalState: Memento
    logger: Logger
  }

  export interface ExtensionInfo {
    id: string
    version: string
    description: string
    root: string
    state: ExtensionState
    /** It is on 'runtimepath'. */
    isLocal: boolean
    /** It was installed from somewhere other than the registry, which `uri` names. */
    exotic: boolean
    uri?: string
    packageJSON: Readonly<ExtensionJson>
  }

  export interface ExtensionJson {
    name: string
    main?: string
    version?: string
    engines: Record<string, string>
    [key: string]: Unchecked
  }

  /** The other extensions. */
  export const extensions: {
    onDidLoadExtension: Event<Extension<any>>
    onDidActiveExtension: Event<Extension<any>>
    /** Gives the extension's id. */
    onDidUnloadExtension: Event<string>
    /** The user's enabled extensions, active or not. */
    readonly all: readonly Extension<Unchecked>[]
    getExtensionById<T = any>(id: string): Extension<T> | undefined
    getExtensionState: (id: string) => ExtensionState
    isActivated: (id: string) => boolean
    /** Does what `:CocInstall` does. */
    installExtensions: (names: string[]) => Promise<void>
    manager: {
      /** Does what `:CocUninstall` does. */
      uninstallExtensions: (names: string[]) => Promise<void>
    }
    /** The extensions that are installed or on 'runtimepath'. */
    getExtensionStates: () => Promise<ExtensionInfo[]>
  }

  export type ExtensionState = 'disabled' | 'loaded' | 'activated' | 'unknown'

  export enum ExtensionType {
    Global = 0,
    Local = 1,
    SingleFile = 2,
    Internal = 3,
  }

  /** What an extended mark has besides its start. */
  export interface ExtmarkDetails {
    end_col: number
    end_row: number
    priority: number
    hl_group?: string
    virt_text?: [string, string][]
    virt_lines?: [string, string][][]
  }

  /** See `:help nvim_buf_set_extmark()`. Lines and byte columns count from zero. */
  export interface ExtmarkOptions {
    /** Replaces the mark with this id, if there is one. */
    id?: number
    /** The last line of the marked text. */
    end_line?: number
    /** The column after the marked text. */
    end_col?: number
    hl_group?: string
    hl_mode?: 'replace' | 'combine' | 'blend'
    hl_eol?: boolean
    /** Pieces of virtual text, each with its highlight group. */
    virt_text?: [string, string | string[]][]
    virt_text_pos?: 'eol' | 'overlay' | 'right_align' | 'inline'
    virt_text_win_col?: number
    virt_text_hide?: boolean
    /** Whole lines of virtual text, shown below the mark unless `virt_lines_above` is set. */
    virt_lines?: [string, string | string[]][][]
    virt_lines_above?: boolean
    virt_lines_leftcol?: boolean
    right_gravity?: boolean
    end_right_gravity?: boolean
    priority?: number
  }

  export type FailureHandlingKind = 'abort' | 'transactional' | 'undo' | 'textOnlyTransactional'

  export type FeatureState =
    | { kind: 'document'; id: string; registrations: boolean; matches: boolean }
    | { kind: 'workspace' | 'window'; id: string; registrations: boolean }
    | { kind: 'static' }

  /** Requests a URL through the user's proxy. JSON is parsed, text is decoded, and anything else is bytes. */
  export function fetch(url: string | URL, options?: FetchOptions, token?: CancellationToken): Promise<ResponseResult>

  export interface FetchOptions {
    method?: string
    headers?: Record<string, string>
    query?: Record<string, unknown>
    /** An object is sent as JSON. */
    data?: string | Record<string, Unchecked> | Uint8Array
    /** For basic authentication. */
    user?: string
    password?: string
    /** The milliseconds that the connection may be silent. */
    timeout?: number
    /** Give bytes, whatever the content type is. */
    buffer?: boolean
  }

  export namespace FileChangeType {
    const Created = 1
    const Changed = 2
    const Deleted = 3
  }
  export type FileChangeType = 1 | 2 | 3

  export interface FileCreateEvent {
    readonly files: readonly Uri[]
  }

  export type FileDeleteEvent = FileCreateEvent

  export interface FileEvent {
    uri: DocumentUri
    type: FileChangeType
  }

  export interface FileOperationClientCapabilities {
    dynamicRegistration?: boolean
    didCreate?: boolean
    willCreate?: boolean
    didRename?: boolean
    willRename?: boolean
    didDelete?: boolean
    willDelete?: boolean
  }

  export interface FileOperationFilter {
    scheme?: string
    pattern: FileOperationPattern
  }

  export interface FileOperationOptions {
    didCreate?: FileOperationRegistrationOptions
    willCreate?: FileOperationRegistrationOptions
    didRename?: FileOperationRegistrationOptions
    willRename?: FileOperationRegistrationOptions
    didDelete?: FileOperationRegistrationOptions
    willDelete?: FileOperationRegistrationOptions
  }

  export interface FileOperationPattern {
    glob: string
    matches?: FileOperationPatternKind
    options?: FileOperationPatternOptions
  }

  export type FileOperationPatternKind = 'file' | 'folder'

  export interface FileOperationPatternOptions {
    ignoreCase?: boolean
  }

  export interface FileOperationRegistrationOptions {
    filters: FileOperationFilter[]
  }

  export interface FileOperationsMiddleware {
    willCreateFiles?: NextSignature<FileWillCreateEvent, Thenable<WorkspaceEdit | null | undefined>>
    didCreateFiles?: NextSignature<FileCreateEvent, Promise<void>>
    willRenameFiles?: NextSignature<FileWillRenameEvent, Thenable<WorkspaceEdit | null | undefined>>
    didRenameFiles?: NextSignature<FileRenameEvent, Promise<void>>
    willDeleteFiles?: NextSignature<FileWillDeleteEvent, Thenable<WorkspaceEdit | null | undefined>>
    didDeleteFiles?: NextSignature<FileDeleteEvent, Promise<void>>
  }

  export interface FileRenameEvent {
    readonly files: readonly RenameEvent[]
  }

  export interface FileSystemWatcher {
    readonly ignoreCreateEvents: boolean
    readonly ignoreChangeEvents: boolean
    readonly ignoreDeleteEvents: boolean
    readonly onDidCreate: Event<Uri>
    readonly onDidChange: Event<Uri>
    readonly onDidDelete: Event<Uri>
    /** A renamed file is also reported as deleted and created. */
    readonly onDidRename: Event<RenameEvent>
    dispose(): void
  }

  export enum FileType {
    Unknown = 0,
    File = 1,
    Directory = 2,
    SymbolicLink = 64,
  }

  export type FileWillCreateEvent = FileCreateEvent & FileWillEvent

  export type FileWillDeleteEvent = FileDeleteEvent & FileWillEvent

  export interface FileWillEvent {
    readonly token: CancellationToken
    /** Holds the operation up. An edit that this gives is applied first. */
    waitUntil(work: Thenable<WorkspaceEdit | unknown>): void
  }

  export type FileWillRenameEvent = FileRenameEvent & FileWillEvent

  export interface FloatConfig extends FloatStyle {
    maxWidth?: number
    maxHeight?: number
  }

  /** A float at the cursor, which closes when that moves. */
  export interface FloatFactory {
    show(parts: Documentation[], options?: FloatWinConfig): Promise<void>
    close(): void
    activated(): Promise<boolean>
    dispose(): void
  }
  export const FloatFactory: FloatFactoryConstructor

  export interface FloatFactoryConstructor {
    new (nvim: Neovim): FloatFactory
  }

  /** The look of a float, as the `floatConfig` settings give it. */
  export interface FloatStyle {
    border?: boolean
    /** If given, it comes before `shape` and 'winborder'. */
    rounded?: boolean
    /** A value of 'winborder', in place of the one that it has. */
    shape?: string
    /** For when nothing else gives the border a shape. */
    roundedByDefault?: boolean
    title?: string
    highlight?: string
    borderhighlight?: string
    winblend?: number
    shadow?: boolean
    focusable?: boolean
  }

  export interface FloatWinConfig extends Omit<PopupOptions, 'border'> {
    /** A list is for the four sides. Any of them gives the whole border. */
    border?: boolean | readonly number[]
  }

  export type FoldingContext = object

  export interface FoldingRange {
    startLine: uinteger
    startCharacter?: uinteger
    endLine: uinteger
    endCharacter?: uinteger
    kind?: FoldingRangeKind
    collapsedText?: string
  }
  export namespace FoldingRange {
    function create(
      startLine: uinteger,
      endLine: uinteger,
      startCharacter?: uinteger,
      endCharacter?: uinteger,
      kind?: FoldingRangeKind,
      collapsedText?: string,
    ): FoldingRange
    function is(value: any): value is FoldingRange
  }

  export interface FoldingRangeClientCapabilities {
    dynamicRegistration?: boolean
    rangeLimit?: uinteger
    lineFoldingOnly?: boolean
    foldingRangeKind?: ClientFoldingRangeKindOptions
    foldingRange?: ClientFoldingRangeOptions
  }

  export namespace FoldingRangeKind {
    const Comment = 'comment'
    const Imports = 'imports'
    const Region = 'region'
  }
  export type FoldingRangeKind = string

  export interface FoldingRangeOptions extends WorkDoneProgressOptions {}

  export interface FoldingRangeProvider {
    provideFoldingRanges(
      document: LinesTextDocument,
      context: FoldingContext,
      token: CancellationToken,
    ): ProviderResult<FoldingRange[]>
    /** Fire it to be asked again. */
    onDidChangeFoldingRanges?: Event<void>
  }

  export type FoldingRangeProviderMiddleware = Pick<Middleware, 'provideFoldingRanges'>

  export interface FoldingRangeProviderShape {
    provider: FoldingRangeProvider
    onDidChangeFoldingRange: Emitter<void>
  }

  export interface FoldingRangeRegistrationOptions
    extends TextDocumentRegistrationOptions, FoldingRangeOptions, StaticRegistrationOptions {}

  export type FoldingRangeWorkspaceClientCapabilities = { refreshSupport?: boolean }

  export type ForkOptions = NonNullable<NodeModule['options']>

  export interface FormattingOptions {
    tabSize: uinteger
    insertSpaces: boolean
    trimTrailingWhitespace?: boolean
    insertFinalNewline?: boolean
    trimFinalNewlines?: boolean
    [key: string]: boolean | integer | string | undefined
  }
  export namespace FormattingOptions {
    function create(tabSize: uinteger, insertSpaces: boolean): FormattingOptions
    function is(value: any): value is FormattingOptions
  }

  export type FullDocumentDiagnosticReport = {
    kind: typeof DocumentDiagnosticReportKind.Full
    resultId?: string
    items: Diagnostic[]
  }

  /** `aggressive` forgives one slip, and `any` takes whichever characters match. */
  export type FuzzyKind = 'normal' | 'aggressive' | 'any'

  export interface FuzzyMatch {
    /** The words of a pattern may match in any order, unless `inSequence`. */
    setPattern(pattern: string, inSequence?: boolean): void
    match(text: string): FuzzyMatchResult | undefined
    matchHighlights(text: string, hlGroup: string): FuzzyMatchHighlights | undefined
    /** Runs of positions as spans of bytes. Positions from `end` on are left out. */
    matchSpans(text: string, positions: ArrayLike<number>, end?: number): Iterable<[number, number]>
    matchScoreSpans(text: string, [, wordStart, ...matches]: FuzzyScore): Iterable<[number, number]>
    createScoreFunction(
      pattern: string,
      patternStart: number,
      options?: FuzzyScoreOptions,
      kind?: FuzzyKind,
    ): ScoreFunction
  }

  export interface FuzzyMatchHighlights {
    score: number
    highlights: AnsiHighlight[]
  }

  export interface FuzzyMatchResult {
    /** Higher is better. */
    score: number
    /** The indexes of the characters that match. */
    positions: Uint32Array
  }

  /** The matches count from `wordStart`, and the last comes first. */
  export type FuzzyScore = [score: number, wordStart: number, ...matches: number[]]

  export interface FuzzyScoreOptions {
    /** A word that is the pattern scores more. */
    readonly boostFullMatch: boolean
    /** The first match may be inside a word. */
    readonly firstMatchCanBeWeak: boolean
  }

  export interface GeneralClientCapabilities {
    staleRequestSupport?: StaleRequestSupportOptions
    regularExpressions?: RegularExpressionsClientCapabilities
    markdown?: MarkdownClientCapabilities
    positionEncodings?: PositionEncodingKind[]
  }

  export type GeneralMiddleware = Pick<Middleware, 'sendRequest' | 'sendNotification'>

  export type GeneralRegistrationOptions = Record<string, Unchecked>

  export type GlobPattern = string | BaseRelativePattern

  export interface Handle {
    readonly id: number
  }

  export type Handled<R> = Awaitable<R | ResponseError<Unchecked>>

  export type HandleDiagnosticsSignature = (uri: string, diagnostics: Diagnostic[]) => void

  export type HandlerResult<R, E, _R = R extends null ? R | undefined | void : R> =
    _R | ResponseError<E> | Thenable<_R> | Thenable<ResponseError<E>> | Thenable<_R | ResponseError<E>>

  export type HandleWorkDoneProgressSignature = Step<'handleWorkDoneProgress'>

  export interface HighlightDiff {
    /** The lines to clear, from zero. */
    remove: number[]
    /** Always empty: lines are replaced whole. */
    removeMarkers: number[]
    add: HighlightItemDef[]
  }

  /** Builds lines, and writes them into a buffer. */
  export class Highlighter {
    get length(): number
    get content(): string
    get highlights(): readonly HighlightItem[]
    getline(line: number): string
    /** ANSI colours in it become highlights. */
    addLine(text: string, hlGroup?: string): void
    addLines(lines: string[]): void
    /** Adds to the last line. */
    addText(text: string, hlGroup?: string): void
    /** A new line from parts. */
    addTexts(parts: { text: string; hlGroup?: string }[]): void
    /** Replaces the lines `[start, end)` of a buffer, without waiting for the editor. */
    render(buffer: Buffer, start?: number, end?: number): void
  }

  /** A highlight within one line. The line and the byte columns count from zero. */
  export interface HighlightItem {
    hlGroup: string
    lnum: number
    colStart: number
    /** The column after the text, or -1 for the end of the line. */
    colEnd: number
  }

  export type HighlightItemDef = [
    hlGroup: string,
    lnum: number,
    colStart: number,
    colEnd: number,
    combine?: number,
    startIncl?: number,
    endIncl?: number,
  ]

  /** Which highlights `Buffer.updateHighlights()` replaces. */
  export interface HighlightOption {
    /** The first line, from zero. */
    start?: number
    /** The line after the last. By default, the end of the buffer. */
    end?: number
    priority?: number
    /** Nothing happens unless the buffer is still at this tick. */
    changedtick?: number
  }

  export type HoldEvents = 'CursorHold' | 'CursorHoldI'

  export interface Hover {
    contents: MarkupContent | MarkedString | MarkedString[]
    range?: Range
  }
  export namespace Hover {
    function is(value: any): value is Hover
  }

  export interface HoverClientCapabilities {
    dynamicRegistration?: boolean
    contentFormat?: MarkupKind[]
  }

  export interface HoverOptions extends WorkDoneProgressOptions {}

  export interface HoverProvider {
    provideHover(document: LinesTextDocument, position: Position, token: CancellationToken): ProviderResult<Hover>
  }

  /** A list for `:CocList`. */
  export interface IList extends Omit<List<Unchecked>, 'actions' | 'loadItems'> {
    actions: ListAction[]
    loadItems(
      context: ListContext,
      token: CancellationToken,
    ): Awaitable<readonly ListItem[] | ListTask | null | undefined>
  }

  export interface ImplementationClientCapabilities {
    dynamicRegistration?: boolean
    linkSupport?: boolean
  }

  export type ImplementationMiddleware = Pick<Middleware, 'provideImplementation'>

  export interface ImplementationOptions extends WorkDoneProgressOptions {}

  export interface ImplementationProvider {
    provideImplementation(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<Location | Location[] | LocationLink[]>
  }

  export interface ImplementationRegistrationOptions
    extends TextDocumentRegistrationOptions, ImplementationOptions, StaticRegistrationOptions {}

  export type InitializationFailedHandler = NonNullable<LanguageClientOptions['initializationFailedHandler']>

  export type InitializeParams = _InitializeParams & WorkspaceFoldersInitializeParams

  export interface InitializeResult<T = any> {
    capabilities: ServerCapabilities<T>
    serverInfo?: ServerInfo
    [custom: string]: LSPAny | ServerCapabilities<T> | undefined
  }

  export type InlayHint = {
    position: Position
    label: string | InlayHintLabelPart[]
    kind?: InlayHintKind
    textEdits?: TextEdit[]
    tooltip?: string | MarkupContent
    paddingLeft?: boolean
    paddingRight?: boolean
    data?: LSPAny
  }
  export namespace InlayHint {
    function create(position: Position, label: string | InlayHintLabelPart[], kind?: InlayHintKind): InlayHint
    function is(value: any): value is InlayHint
  }

  export type InlayHintClientCapabilities = {
    dynamicRegistration?: boolean
    resolveSupport?: ClientInlayHintResolveOptions
  }

  export namespace InlayHintKind {
    const Type = 1
    const Parameter = 2
    function is(value: number): value is InlayHintKind
  }
  export type InlayHintKind = 1 | 2

  export type InlayHintLabelPart = {
    value: string
    tooltip?: string | MarkupContent
    location?: Location
    command?: Command
  }
  export namespace InlayHintLabelPart {
    function create(value: string): InlayHintLabelPart
    function is(value: any): value is InlayHintLabelPart
  }

  export type InlayHintOptions = WorkDoneProgressOptions & { resolveProvider?: boolean }

  export type InlayHintRegistrationOptions = InlayHintOptions &
    TextDocumentRegistrationOptions &
    StaticRegistrationOptions

  export interface InlayHintsProvider<T extends InlayHint = InlayHint> {
    provideInlayHints(document: LinesTextDocument, range: Range, token: CancellationToken): ProviderResult<T[]>
    resolveInlayHint?(item: T, token: CancellationToken): ProviderResult<T>
    /** Fire it to be asked again. */
    onDidChangeInlayHints?: Event<void>
  }

  export interface InlayHintsProviderShape {
    provider: InlayHintsProvider
    onDidChangeInlayHints: Emitter<void>
  }

  export type InlayHintWorkspaceClientCapabilities = { refreshSupport?: boolean }

  export type InlineCompletionClientCapabilities = { dynamicRegistration?: boolean }

  export type InlineCompletionContext = {
    triggerKind: InlineCompletionTriggerKind
    selectedCompletionInfo?: SelectedCompletionInfo
  }
  export namespace InlineCompletionContext {
    function create(
      triggerKind: InlineCompletionTriggerKind,
      selectedCompletionInfo?: SelectedCompletionInfo,
    ): InlineCompletionContext
  }

  export interface InlineCompletionItem {
    insertText: string | StringValue
    filterText?: string
    range?: Range
    command?: Command
  }
  export namespace InlineCompletionItem {
    function create(
      insertText: string | StringValue,
      filterText?: string,
      range?: Range,
      command?: Command,
    ): InlineCompletionItem
  }

  export interface InlineCompletionItemProvider {
    provideInlineCompletionItems(
      document: LinesTextDocument,
      position: Position,
      context: InlineCompletionContext,
      token: CancellationToken,
    ): ProviderResult<InlineCompletionItem[] | InlineCompletionList>
  }

  export interface InlineCompletionList {
    items: InlineCompletionItem[]
  }
  export namespace InlineCompletionList {
    function create(items: InlineCompletionItem[]): InlineCompletionList
  }

  export type InlineCompletionMiddleware = Pick<Middleware, 'provideInlineCompletionItems'>

  export type InlineCompletionOption = { provider?: string; autoTrigger?: boolean }

  export type InlineCompletionOptions = WorkDoneProgressOptions

  export namespace InlineCompletionTriggerKind {
    const Invoked: 1
    const Automatic: 2
  }
  export type InlineCompletionTriggerKind = 1 | 2

  export type InlineValue = InlineValueText | InlineValueVariableLookup | InlineValueEvaluatableExpression

  export type InlineValueClientCapabilities = { dynamicRegistration?: boolean }

  export type InlineValueContext = { frameId: integer; stoppedLocation: Range }
  export namespace InlineValueContext {
    function create(frameId: integer, stoppedLocation: Range): InlineValueContext
    function is(value: any): value is InlineValueContext
  }

  export type InlineValueEvaluatableExpression = { range: Range; expression?: string }
  export namespace InlineValueEvaluatableExpression {
    function create(range: Range, expression: string | undefined): InlineValueEvaluatableExpression
    function is(value: InlineValue | undefined | null): value is InlineValueEvaluatableExpression
  }

  export type InlineValueOptions = WorkDoneProgressOptions

  export interface InlineValueProviderShape {
    provider: InlineValuesProvider
    onDidChangeInlineValues: Emitter<void>
  }

  export type InlineValueRegistrationOptions = InlineValueOptions &
    TextDocumentRegistrationOptions &
    StaticRegistrationOptions

  export interface InlineValuesProvider {
    onDidChangeInlineValues?: Event<void>
    provideInlineValues(
      document: TextDocument,
      range: Range,
      context: InlineValueContext,
      token: CancellationToken,
    ): ProviderResult<InlineValue[]>
  }

  export type InlineValueText = { range: Range; text: string }
  export namespace InlineValueText {
    function create(range: Range, text: string): InlineValueText
    function is(value: InlineValue | undefined | null): value is InlineValueText
  }

  export type InlineValueVariableLookup = { range: Range; variableName?: string; caseSensitiveLookup: boolean }
  export namespace InlineValueVariableLookup {
    function create(
      range: Range,
      variableName: string | undefined,
      caseSensitiveLookup: boolean,
    ): InlineValueVariableLookup
    function is(value: InlineValue | undefined | null): value is InlineValueVariableLookup
  }

  export type InlineValueWorkspaceClientCapabilities = { refreshSupport?: boolean }

  /** A float for one line of text. Its public members are those of the extension API's `InputBox`. */
  export interface InputBox {
    readonly onDidChange: Event<string>
    /** Gives null if the user has cancelled. */
    readonly onDidFinish: Event<string | null>
    get value(): string
    set value(value: string)
    get title(): string
    set title(title: string)
    get borderhighlight(): string
    set borderhighlight(group: string)
    get loading(): boolean
    set loading(loading: boolean)
    get bufnr(): number
    get dimension(): { row: number; col: number; width: number; height: number }
    dispose(): void
  }

  export type InputDimension = Readonly<Record<'width' | 'height' | 'row' | 'col', number>>

  export type InputOptions = BaseInputOptions & { list?: boolean }

  export type InputPreference = InputOptions

  export interface InsertChange {
    readonly lnum: number
    readonly col: number
    readonly line: string
    /** The text before the cursor. */
    readonly pre: string
    /** The character that was typed, if that was the change. */
    readonly insertChar: string | undefined
    readonly changedtick: number
  }

  export type InsertChangeEvents = 'TextChangedI' | 'TextChangedP'

  export type InsertKeymapKey = { key: string }

  export interface InsertKeymapOption {
    /** A buffer's number, or `true` or 0 for the current one. */
    buffer?: number | boolean
    /** Vim expressions, whose values the callback gets. */
    arglist?: string[]
  }

  /** Literal text, and keys such as `<Left>`, to be typed in order. */
  export type InsertKeymapResult = readonly ({ text: string } | { key: string })[]

  export type InsertKeymapText = { text: string }

  export interface InsertReplaceEdit {
    newText: string
    insert: Range
    replace: Range
  }
  export namespace InsertReplaceEdit {
    function create(newText: string, insert: Range, replace: Range): InsertReplaceEdit
    function is(value: TextEdit | InsertReplaceEdit): value is InsertReplaceEdit
  }

  export namespace InsertTextFormat {
    const PlainText: 1
    const Snippet: 2
  }
  export type InsertTextFormat = 1 | 2

  export namespace InsertTextMode {
    const asIs: 1
    const adjustIndentation: 2
  }
  export type InsertTextMode = 1 | 2

  export type integer = number
  export namespace integer {
    const MIN_VALUE = -2147483648
    const MAX_VALUE = 2147483647
    function is(value: any): value is integer
  }

  /** Something that runs for some documents, such as a language server. */
  export interface IServiceProvider {
    id: string
    name: string
    client?: LanguageClient
    /** It is started when a document fits this and its state is `Initial`. */
    selector: DocumentSelector
    state: ServiceStat
    onServiceReady: Event<void>
    start(): Promise<void>
    stop(): Promise<void> | void
    restart(): Promise<void> | void
    dispose(): void
  }

  /** A source of words. The user's settings under `coc.source.{name}` override its fields. */
  export interface ISource {
    name: string
    enable?: boolean
    shortcut?: string
    priority?: number
    filetypes?: string[]
    documentSelector?: DocumentSelector
    sourceType?: SourceType
    filepath?: string
    triggerCharacters?: string[]
    /** It is also asked when the text before the cursor fits one of these. */
    triggerPatterns?: RegExp[]
    /** It is not asked for ordinary words. */
    triggerOnly?: boolean
    disableSyntaxes?: string[]
    firstMatch?: boolean
    isSnippet?: boolean
    refresh?(): Promise<void>
    toggle?(): void
    onEnter?(bufnr: number): void
    shouldComplete?(option: CompleteOption): ProviderResult<boolean>
    doComplete(option: CompleteOption, token: CancellationToken): ProviderResult<CompleteResult>
    /** May change the selected item, to give it documentation. */
    onCompleteResolve?(item: VimCompleteItem, option: Unchecked, token: CancellationToken): ProviderResult<void>
    onCompleteDone?(item: VimCompleteItem, option: CompleteOption, snippetsSupport?: boolean): ProviderResult<void>
    /** Whether typing a character accepts the item. It is asked about punctuation and the space. */
    shouldCommit?(item: VimCompleteItem, character: string): boolean
  }

  export function isRunning(pid: number): boolean

  /** A string is a URI. */
  export type ItemLocation = LocationWithTarget | LocationWithLine | string

  /** A JSON file, read and written by dotted keys. */
  export interface JsonDB {
    filepath: string
    fetch(key: string): Unchecked
    exists(key: string): boolean
    push(key: string, value: unknown): void
    delete(key: string): void
    clear(): void
    /** Removes the file. */
    destroy(): void
  }

  export interface KeymapOption {
    /** The editor waits for the callback, until `editor.autocmdTimeout`. On by default. */
    sync?: boolean
    /** In Insert mode, closes the completion menu first. On by default. */
    cancel?: boolean
    /** On by default. */
    silent?: boolean
    /** Stays in Visual mode while the callback runs. */
    cmd?: boolean
    /** Lets repeat.vim repeat it. */
    repeat?: boolean
    /** Keys in angle brackets are always understood, so this changes nothing. */
    special?: boolean
  }

  /** Runs a language server, and offers its features for the documents of its selector. */
  export interface LanguageClient {
    readonly id: string
    readonly name: string
    readonly state: State
    readonly serviceState: ClientState
    /** Whether it has ever been started. */
    readonly started: boolean
    readonly isInDebugMode: boolean
    readonly clientOptions: LanguageClientOptions
    readonly middleware: Middleware
    readonly initializeResult: InitializeResult | undefined
    readonly outputChannel: OutputChannel
    readonly diagnostics: DiagnosticCollection | undefined
    readonly onDidChangeState: Event<StateChangeEvent>
    set trace(level: Trace)
    /** Disposing of the result stops the server. */
    start(): Promise<void> & Disposable
    /** Resolves when the server is initialized. It does not start the server. */
    onReady(): Promise<void>
    stop(): Promise<void>
    restart(): Promise<void>
    dispose(): Promise<void>
    /** The same as `state`. */
    getPublicState(): State
    isRunning(): boolean
    needsStart(): boolean
    needsStop(): boolean
    sendRequest<R, E>(type: RequestType0<R, E>, token?: CancellationToken): Promise<R>
    sendRequest<P, R, E>(type: RequestType<P, R, E>, params: P, token?: CancellationToken): Promise<R>
    sendRequest<R>(method: Method, params?: unknown, token?: CancellationToken): Promise<R>
    onRequest<R, E>(type: RequestType0<R, E>, handler: (token: CancellationToken) => Handled<R>): Disposable
    onRequest<P, R, E>(
      type: RequestType<P, R, E>,
      handler: (params: P, token: CancellationToken) => Handled<R>,
    ): Disposable
    onRequest<R, _E = unknown>(method: Method, handler: (...params: Unchecked[]) => Handled<R>): Disposable
    sendNotification<P>(type: NotificationType<P>, params?: P): Promise<void>
    sendNotification(method: Method, params?: unknown): Promise<void>
    onNotification<P>(type: NotificationType<P>, handler: (params: P) => void): Disposable
    onNotification(method: Method, handler: (...params: Unchecked[]) => void): Disposable
    sendProgress<P>(type: ProgressType<P>, token: string | number, value: P): Promise<void>
    onProgress<P>(type: ProgressType<P>, token: string | number, handler: (value: P) => void): Disposable
    /** Before the start. */
    registerFeature(feature: StaticFeature | DynamicFeature<Unchecked>): void
    /** The feature for a method. Most have `getProvider(document)`, and those for the workspace `getProviders()`. */
    getFeature(method: string): DynamicFeature<Unchecked> & Record<string, Unchecked>
    /** Gives `defaultValue` for a request that was cancelled or is out of date. Any other error is logged and thrown. */
    handleFailedRequest<T>(
      type: { method: string },
      token: CancellationToken | undefined,
      error: unknown,
      defaultValue: T,
      showNotification?: boolean,
    ): T
    createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler
    /** These five write to the output channel. */
    error(message: string, data?: unknown, showNotification?: boolean | 'force'): void
    warn(message: string, data?: unknown, showNotification?: boolean): void
    info(message: string, data?: unknown, showNotification?: boolean): void
    debug(message: string, data?: unknown, showNotification?: boolean): void
    traceMessage(message: string, data?: unknown): void
  }
  export const LanguageClient: LanguageClientConstructor

  export interface LanguageClientConstructor {
    /** `id` names its service, its output channel and the section of its `trace.server` setting. */
    new (
      id: string,
      name: string,
      server: ServerOptions,
      options: LanguageClientOptions,
      forceDebug?: boolean,
    ): LanguageClient
    new (name: string, server: ServerOptions, options: LanguageClientOptions, forceDebug?: boolean): LanguageClient
  }

  export interface LanguageClientOptions {
    documentSelector?: DocumentSelector
    initializationOptions?: Unchecked
    middleware?: Middleware
    /** The settings and the files whose changes the server is told of. */
    synchronize?: { configurationSection?: string | string[]; fileEvents?: FileSystemWatcher | FileSystemWatcher[] }
    /** The server's root; by default, the folder of its first document. */
    workspaceFolder?: WorkspaceFolder
    /** Roots in which the server is not started. */
    ignoredRootPaths?: string[]
    /** The names that the setting `languageserver.*.disabledFeatures` takes. */
    disabledFeatures?: string[]
    disableSnippetCompletion?: boolean
    disableDynamicRegister?: boolean
    formatterPriority?: number
    diagnosticCollectionName?: string
    diagnosticPullOptions?: DiagnosticPullOptions
    outputChannel?: OutputChannel
    outputChannelName?: string
    traceOutputChannel?: OutputChannel
    revealOutputChannelOn?: RevealOutputChannelOn
    /** Spells the URIs that the server is sent. */
    uriConverter?: { code2Protocol(uri: Uri): string }
    stdioEncoding?: string
    progressOnInitialization?: boolean
    initializationFailedHandler?: (error: Unchecked) => boolean
    errorHandler?: ErrorHandler
    connectionOptions?: { maxRestartCount?: number }
    /** Language ids for this server, by file name or full path. */
    languageIdMap?: Record<string, string>
    textSynchronization?: { delayOpenNotifications?: boolean }
    markdown?: { isTrusted?: boolean; supportHtml?: boolean }
  }

  export type LanguageKind = string

  /** Providers of language features. Each registration ends when its result is disposed, or with the extension. */
  export const languages: {
    hasProvider: (name: ProviderName | `${ProviderName}`, document: TextDocumentMatch) => boolean
    definitionManager: ProviderManager<DefinitionProvider>
    declarationManager: ProviderManager<DeclarationProvider>
    typeDefinitionManager: ProviderManager<TypeDefinitionProvider>
    implementationManager: ProviderManager<ImplementationProvider>
    referenceManager: ProviderManager<ReferenceProvider>
    documentSymbolManager: ProviderManager<DocumentSymbolProvider>
    getDefinition: (
      subject: TextDocumentIdentifier,
      position: Position,
      token?: CancellationToken,
    ) => Promise<Location[]>
    getDeclaration: (
      subject: TextDocumentIdentifier,
      position: Position,
      token?: CancellationToken,
    ) => Promise<Location[]>
    getTypeDefinition: (
      subject: TextDocumentIdentifier,
      position: Position,
      token?: CancellationToken,
    ) => Promise<Location[]>
    getImplementation: (
      subject: TextDocumentIdentifier,
      position: Position,
      token?: CancellationToken,
    ) => Promise<Location[]>
    getReferences: (
      subject: TextDocumentIdentifier,
      { includeDeclaration }: ReferenceContext,
      position: Position,
      token?: CancellationToken,
    ) => Promise<Location[]>
    getHover: (subject: TextDocumentIdentifier, position: Position, token?: CancellationToken) => Promise<Hover[]>
    getSignatureHelp: (
      subject: TextDocumentIdentifier,
      position: Position,
      token?: CancellationToken,
      about?: SignatureHelpContext,
    ) => Promise<SignatureHelp | null>
    getDocumentHighLight: (
      subject: TextDocumentIdentifier,
      position: Position,
      token?: CancellationToken,
    ) => Promise<DocumentHighlight[] | null>
    provideFoldingRanges: (
      subject: TextDocumentIdentifier,
      _context?: object,
      token?: CancellationToken,
    ) => Promise<FoldingRange[] | null>
    getDocumentSymbol: (subject: TextDocumentIdentifier, token?: CancellationToken) => Promise<DocumentSymbol[] | null>
    getWorkspaceSymbols: (query: string, token?: CancellationToken) => Promise<WorkspaceSymbol[]>
    getCodeActions(
      subject: TextDocumentIdentifier,
      range: Range,
      { only }?: Partial<CodeActionContext>,
      token?: CancellationToken,
    ): Promise<CodeAction[]>
    prepareRename: (
      subject: TextDocumentIdentifier,
      position: Position,
      token?: CancellationToken,
    ) => Promise<{ range: Range; placeholder: string } | false>
    provideRenameEdits: (
      subject: TextDocumentIdentifier,
      position: Position,
      newName: string,
      token?: CancellationToken,
    ) => Promise<WorkspaceEdit | null>
    registerHoverProvider: (selector: DocumentSelector, provider: HoverProvider) => Disposable
    registerDefinitionProvider: (selector: DocumentSelector, provider: DefinitionProvider) => Disposable
    registerDeclarationProvider: (selector: DocumentSelector, provider: DeclarationProvider) => Disposable
    registerTypeDefinitionProvider: (selector: DocumentSelector, provider: TypeDefinitionProvider) => Disposable
    registerImplementationProvider: (selector: DocumentSelector, provider: ImplementationProvider) => Disposable
    registerReferencesProvider: (selector: DocumentSelector, provider: ReferenceProvider) => Disposable
    registerDocumentHighlightProvider: (selector: DocumentSelector, provider: DocumentHighlightProvider) => Disposable
    registerCodeLensProvider: (selector: DocumentSelector, provider: CodeLensProvider) => Disposable
    registerRenameProvider: (selector: DocumentSelector, provider: RenameProvider) => Disposable
    registerDocumentLinkProvider: (selector: DocumentSelector, provider: DocumentLinkProvider) => Disposable
    registerDocumentColorProvider: (selector: DocumentSelector, provider: DocumentColorProvider) => Disposable
    registerFoldingRangeProvider: (selector: DocumentSelector, provider: FoldingRangeProvider) => Disposable
    registerSelectionRangeProvider: (selector: DocumentSelector, provider: SelectionRangeProvider) => Disposable
    registerCallHierarchyProvider: (selector: DocumentSelector, provider: CallHierarchyProvider) => Disposable
    registerTypeHierarchyProvider: (selector: DocumentSelector, provider: TypeHierarchyProvider) => Disposable
    registerLinkedEditingRangeProvider: (selector: DocumentSelector, provider: LinkedEditingRangeProvider) => Disposable
    registerInlayHintsProvider: (selector: DocumentSelector, provider: InlayHintsProvider<InlayHint>) => Disposable
    registerInlineCompletionItemProvider: (
      selector: DocumentSelector,
      provider: InlineCompletionItemProvider,
    ) => Disposable
    registerNextEditProvider: (selector: DocumentSelector, provider: NextEditProvider) => Disposable
    /** Adds a completion source called `name`, marked `shortcut` in the menu. A `null` selector fits all. */
    registerCompletionItemProvider: (
      name: string,
      shortcut: string,
      selector: DocumentSelector | null,
      provider: CompletionItemProvider,
      triggerCharacters?: readonly string[],
      priority?: number,
      commitCharacters?: readonly string[],
    ) => Disposable
    registerSignatureHelpProvider: (
      selector: DocumentSelector,
      provider: SignatureHelpProvider,
      triggerCharacters?: readonly string[],
    ) => Disposable
    /** `source` is shown with its actions. With `codeActionKinds`, it is asked only when one of them is wanted. */
    registerCodeActionProvider: (
      selector: DocumentSelector,
      provider: CodeActionProvider,
      source?: string,
      codeActionKinds?: readonly string[],
    ) => Disposable
    /** The label tells its symbols from those of other providers. */
    registerDocumentSymbolProvider: (
      selector: DocumentSelector,
      provider: DocumentSymbolProvider,
      metadata?: { label?: string },
    ) => Disposable
    registerWorkspaceSymbolProvider: (
      provider: WorkspaceSymbolProvider,
      ...legacy: WorkspaceSymbolProvider[]
    ) => Disposable
    /** Of a document's formatters, the one with the highest priority is used. */
    registerDocumentFormatProvider: (
      selector: DocumentSelector,
      provider: DocumentFormattingEditProvider,
      priority?: number,
    ) => Disposable
    registerDocumentRangeFormatProvider: (
      selector: DocumentSelector,
      provider: DocumentRangeFormattingEditProvider,
      priority?: number,
    ) => Disposable
    registerOnTypeFormattingEditProvider: (
      selector: DocumentSelector,
      provider: OnTypeFormattingEditProvider,
      triggerCharacters: readonly string[],
    ) => Disposable
    registerDocumentSemanticTokensProvider: (
      selector: DocumentSelector,
      provider: DocumentSemanticTokensProvider,
      legend: SemanticTokensLegend,
    ) => Disposable
    registerDocumentRangeSemanticTokensProvider: (
      selector: DocumentSelector,
      provider: DocumentRangeSemanticTokensProvider,
      legend: SemanticTokensLegend,
    ) => Disposable
    createDiagnosticCollection: (name?: string) => DiagnosticCollection
  }

  /** Builds one line. */
  export class LineBuilder {
    /** With `addSpace`, a space stands between its parts. */
    constructor(addSpace?: boolean)
    get label(): string
    get highlights(): AnsiHighlight[]
    /** `nested` highlights stretches of `text`, which are counted in characters. */
    append(text: string, hlGroup?: string, nested?: { offset: number; length: number; hlGroup: string }[]): void
    appendBuilder({ label, highlights }: LineBuilder): void
  }

  /** The lines from `start` up to, but not including, `end`. They count from zero; -1 is past the last. */
  export interface LineSpan {
    start: number
    end: number
    /** Whether a line outside the buffer is an error. It is by default. */
    strictIndexing?: boolean
  }

  /** A document's text. Characters are counted in UTF-16 units. */
  export interface LinesTextDocument {
    readonly uri: string
    readonly languageId: string
    readonly version: number
    /** With `eol`, an empty line after the last of `lines` counts too. */
    readonly lineCount: number
    readonly length: number
    readonly end: Position
    /** Whether a line break follows the last line. */
    readonly eol: boolean
    readonly lines: readonly string[]
    getText(range?: Range): string
    positionAt(offset: number): Position
    offsetAt(position: Position): number
    lineAt(lineOrPosition: number | Position): TextLine
  }

  export interface LinkedEditingRangeClientCapabilities {
    dynamicRegistration?: boolean
  }

  export type LinkedEditingRangeMiddleware = Pick<Middleware, 'provideLinkedEditingRange'>

  export interface LinkedEditingRangeOptions extends WorkDoneProgressOptions {}

  export interface LinkedEditingRangeProvider {
    provideLinkedEditingRanges(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<LinkedEditingRanges>
  }

  export interface LinkedEditingRangeRegistrationOptions
    extends TextDocumentRegistrationOptions, LinkedEditingRangeOptions, StaticRegistrationOptions {}

  export interface LinkedEditingRanges {
    ranges: Range[]
    wordPattern?: string
  }

  export interface List<Data = unknown> {
    name: string
    defaultAction: string
    actions: BaseListAction<Data>[]
    loadItems(
      context: BaseListContext,
      token: CancellationToken,
    ): Awaitable<readonly BaseListItem<Data>[] | BaseListTask<Data> | null | undefined>
    /** It can load items for each input itself. */
    interactive?: boolean
    /** It is interactive without being asked to be. */
    alwaysInteractive?: boolean
    description?: string
    /** For the help. */
    detail?: string
    options?: ListArgument[]
    /** Completes an item when the cursor reaches it, or before an action runs on it. */
    resolveItem?(item: BaseListItem<Data>): Awaitable<BaseListItem<Data> | null | undefined>
    /** Called while the list's window is the current one, to define syntax. */
    doHighlight?(): void
    dispose?(): void
  }

  export interface ListAction extends ListActionOptions {
    name: string
    /** `execute` gets all selected items as one array. */
    multiple?: boolean
    execute(item: ListItem | ListItem[], context: ListContext): unknown
  }

  export interface ListActionOptions {
    /** The list stays open and keeps the keys. */
    persist?: boolean
    /** The items are loaded again afterwards. */
    reload?: boolean
    /** It runs for all selected items at once. */
    parallel?: boolean
    /** Like `persist`, for a list that has a tab page to itself. */
    tabPersist?: boolean
  }

  export interface ListArgument {
    /** Its key in the result of `parseArguments`; by default its last name, without dashes. */
    key?: string
    hasValue?: boolean
    /** Such as `-i, -ignorecase`. */
    name: string
    description: string
  }

  /** The settings under `list`. */
  export interface ListConfiguration extends Disposable {
    get<T>(key: string, defaultValue?: T): T
    previousKey(): string
    nextKey(): string
  }

  export interface ListContext extends Omit<BaseListContext, 'window' | 'buffer' | 'listWindow'> {
    /** Where the user was when the list opened. */
    window: Window
    buffer: Buffer
    listWindow: Window | null
  }

  export type ListItem = BaseListItem<Unchecked>

  /** The lists of `:CocList`. */
  export const listManager: {
    readonly names: readonly string[]
    /** Adds a list, in place of any with its name. */
    registerList: (list: IList, _internal?: boolean) => Disposable
  }

  export type ListMatcher = 'fuzzy' | 'strict' | 'regex'

  export type ListMode = 'normal' | 'insert'

  export interface ListOptions {
    position: 'bottom' | 'top' | 'tab'
    height?: number
    reverse: boolean
    input: string
    ignorecase: boolean
    interactive: boolean
    sort: boolean
    mode: ListMode
    matcher: ListMatcher
    autoPreview: boolean
    numberSelect: boolean
    noQuit: boolean
    first: boolean
  }

  export type ListTask = BaseListTask<Unchecked>

  export interface Location {
    uri: DocumentUri
    range: Range
  }
  export namespace Location {
    function create(uri: DocumentUri, range: Range): Location
    function is(value: any): value is Location
  }

  export interface LocationLink {
    originSelectionRange?: Range
    targetUri: DocumentUri
    targetRange: Range
    targetSelectionRange: Range
  }
  export namespace LocationLink {
    function create(
      targetUri: DocumentUri,
      targetRange: Range,
      targetSelectionRange: Range,
      originSelectionRange?: Range,
    ): LocationLink
    function is(value: any): value is LocationLink
  }

  /** An entry for `setloclist()`. */
  export interface LocationListItem {
    bufnr: number
    lnum: number
    end_lnum: number
    col: number
    end_col: number
    text: string
    type: string
  }

  export type LocationUriOnly = { uri: DocumentUri }

  /** A place that is found by the text of its line. */
  export interface LocationWithLine {
    uri: string
    line: string
    /** The part of the line to go to. */
    text?: string
  }

  export interface LocationWithTarget extends Location {
    /** The whole extent of what is there. */
    targetRange?: Range
  }

  /** Writes to the file that `:CocOpenLog` shows, under the extension's name. */
  export interface Logger {
    readonly category: string
    log(...parts: unknown[]): void
    trace(...parts: unknown[]): void
    debug(...parts: unknown[]): void
    info(...parts: unknown[]): void
    warn(...parts: unknown[]): void
    error(...parts: unknown[]): void
    fatal(...parts: unknown[]): void
    mark(...parts: unknown[]): void
  }

  export type LSPAny = any

  export type LSPArray = any[]

  export type LSPObject = object

  export type MapMode = 'n' | 'i' | 'v' | 'x' | 's' | 'o' | '!' | 't' | 'c' | 'l'

  /** A scope that also has mappings: the editor, or a buffer. */
  export interface MappingApi<T extends { id: number }> extends BaseApi<T> {
    /** The mappings of this scope for a mode such as `n`, each as `maparg()` describes it. */
    getKeymap(mode: string): Promise<object[]>
    /** Maps keys in this scope. */
    setKeymap(mode: string, lhs: string, rhs: string, opts?: BufferKeymapOption): void
    /** Removes a mapping of this scope, if it exists. */
    deleteKeymap(mode: string, lhs: string): void
  }

  export interface MarkdownClientCapabilities {
    parser: string
    version?: string
    allowedTags?: string[]
  }

  export type MarkedString = string | MarkedStringWithLanguage
  export namespace MarkedString {
    function fromPlainText(plainText: string): string
    function is(value: any): value is MarkedString
  }

  export type MarkedStringWithLanguage = { language: string; value: string }

  export interface MarkupContent {
    kind: MarkupKind
    value: string
  }
  export namespace MarkupContent {
    function is(value: any): value is MarkupContent
  }

  export namespace MarkupKind {
    const PlainText: 'plaintext'
    const Markdown: 'markdown'
    function is(value: any): value is MarkupKind
  }
  export type MarkupKind = 'plaintext' | 'markdown'

  /** The MCP server, and tools of your own for agents. */
  export const mcp: {
    readonly running: boolean
    start: () => Promise<void>
    stop: () => void
    status: () => McpStatus
    /** The tool outlasts restarts of the server. Agents see it if `mcp.allowedTools` names it. */
    registerTool: (tool: McpTool) => Disposable
  }
  export namespace mcp {
    type Tool = McpTool
    type ToolAnnotations = McpToolAnnotations
    type ToolContext = McpToolContext
    type ToolResult = McpToolResult
    type TextContent = McpTextContent
  }

  export interface McpClientStatus {
    id: number
    pid?: number
    name?: string
    version?: string
    connectedAt: number
    lastActiveAt: number
  }

  export interface McpStatus {
    running: boolean
    transport?: 'unix' | 'tcp'
    host?: string
    port?: number
    socketPath?: string
    cwd?: string
    protocolVersion?: string
    clients: McpClientStatus[]
    /** The tools that are allowed. */
    tools: string[]
    /** The others. */
    hiddenTools: string[]
  }

  export interface McpTextContent {
    type: 'text'
    text: string
  }

  /** A tool of an extension. Agents see it only if `mcp.allowedTools` names it. */
  export interface McpTool {
    name: string
    title?: string
    description: string
    /** A JSON Schema, against which the arguments are checked. */
    inputSchema: object
    outputSchema?: object
    annotations?: McpToolAnnotations
    handler(args: any, context: McpToolContext): Awaitable<McpToolResult>
  }

  export interface McpToolAnnotations {
    readOnlyHint?: boolean
    destructiveHint?: boolean
    idempotentHint?: boolean
    openWorldHint?: boolean
  }

  export interface McpToolContext {
    /** Cancelled when the client gives up, or the time is over. */
    token: CancellationToken
  }

  export interface McpToolResult {
    content: McpTextContent[]
    structuredContent?: unknown
    isError?: boolean
  }

  /** Values that outlast the editor. They must survive `JSON.stringify`. */
  export interface Memento {
    get<T>(key: string): T | undefined
    get<T>(key: string, defaultValue: T): T
    /** `undefined` removes the key. */
    update(key: string, value: unknown): Promise<void>
  }

  export interface MenuItem {
    text: string
    disabled?: boolean | { reason: string }
  }

  export interface MenuOption extends BoxOptions {
    /** Text above the items. */
    content?: string
    /** An item is also chosen by its first letter that no item before it has taken. */
    shortcuts?: boolean
  }

  export interface Message {
    jsonrpc: string
  }

  export interface MessageItem {
    title: string
    isCloseAffordance?: boolean
  }

  export type MessageLevel = 'info' | 'warning' | 'error'

  export interface MessageReader {
    readonly onError: Event<Error>
    readonly onClose: Event<void>
    readonly onPartialMessage: Event<PartialMessageInfo>
    listen(callback: DataCallback): Disposable
    dispose(): void
  }

  export interface MessageSignature {
    readonly method: string
    readonly numberOfParams: number
    readonly parameterStructures: ParameterStructures
  }

  export interface MessageTransports {
    reader: MessageReader
    writer: MessageWriter
    detached?: boolean
  }
  export const MessageTransports: { is(value: unknown): value is MessageTransports }

  export interface MessageWriter {
    readonly onError: Event<[Error, Message | undefined, number | undefined]>
    readonly onClose: Event<void>
    write(msg: Message): Promise<void>
    end(): void
    dispose(): void
  }

  /** A method's name, or its type from any copy of the protocol's package. */
  export type Method = string | { method: string }

  /** Stands between the editor and a server. Values are the protocol's own, and URIs are strings. */
  export interface Middleware {
    didOpen?: Notice<LinesTextDocument>
    didChange?: Notice<ProtocolDidChangeTextDocumentParams & { bufnr: number; document: LinesTextDocument }>
    didSave?: Notice<LinesTextDocument>
    didClose?: Notice<LinesTextDocument>
    willSave?: Notice<{ document: LinesTextDocument; reason: 1 | 2 | 3 }>
    willSaveWaitUntil?: Around<(event: { document: LinesTextDocument; reason: 1 | 2 | 3 }) => PromiseLike<TextEdit[]>>
    handleDiagnostics?: Around<HandleDiagnosticsSignature>
    provideDiagnostics?: Around<
      (
        document: LinesTextDocument,
        previousResultId: string | undefined,
        token: CancellationToken,
      ) => ProviderResult<DocumentDiagnosticReport>
    >
    provideWorkspaceDiagnostics?: (...args: Unchecked[]) => ProviderResult<WorkspaceDiagnosticReport>
    provideCompletionItem?: Around<ProvideCompletionItemsSignature>
    resolveCompletionItem?: Around<ResolveCompletionItemSignature>
    provideInlineCompletionItems?: Around<InlineCompletionItemProvider['provideInlineCompletionItems']>
    provideHover?: Around<ProvideHoverSignature>
    provideSignatureHelp?: Around<ProvideSignatureHelpSignature>
    provideDefinition?: Around<ProvideDefinitionSignature>
    provideDeclaration?: Around<ProvideDefinitionSignature>
    provideTypeDefinition?: Around<ProvideDefinitionSignature>
    provideImplementation?: Around<ProvideDefinitionSignature>
    provideReferences?: Around<ProvideReferencesSignature>
    provideDocumentHighlights?: Around<DocumentHighlightProvider['provideDocumentHighlights']>
    provideDocumentSymbols?: Around<ProvideDocumentSymbolsSignature>
    provideWorkspaceSymbols?: Around<ProvideWorkspaceSymbolsSignature>
    resolveWorkspaceSymbol?: Around<WorkspaceSymbolProvider['resolveWorkspaceSymbol']>
    provideCodeActions?: Around<ProvideCodeActionsSignature>
    resolveCodeAction?: Around<CodeActionProvider['resolveCodeAction']>
    provideCodeLenses?: Around<ProvideCodeLensesSignature>
    resolveCodeLens?: Around<CodeLensProvider['resolveCodeLens']>
    provideDocumentFormattingEdits?: Around<ProvideDocumentFormattingEditsSignature>
    provideDocumentRangeFormattingEdits?: Around<ProvideDocumentRangeFormattingEditsSignature>
    provideDocumentRangesFormattingEdits?: Around<
      (
        document: LinesTextDocument,
        ranges: Range[],
        options: FormattingOptions,
        token: CancellationToken,
      ) => ProviderResult<TextEdit[]>
    >
    provideOnTypeFormattingEdits?: Around<OnTypeFormattingEditProvider['provideOnTypeFormattingEdits']>
    prepareRename?: Around<RenameProvider['prepareRename']>
    provideRenameEdits?: Around<ProvideRenameEditsSignature>
    provideDocumentLinks?: Around<DocumentLinkProvider['provideDocumentLinks']>
    resolveDocumentLink?: Around<DocumentLinkProvider['resolveDocumentLink']>
    provideDocumentColors?: Around<DocumentColorProvider['provideDocumentColors']>
    provideColorPresentations?: Around<DocumentColorProvider['provideColorPresentations']>
    provideFoldingRanges?: Around<FoldingRangeProvider['provideFoldingRanges']>
    provideSelectionRanges?: Around<SelectionRangeProvider['provideSelectionRanges']>
    prepareCallHierarchy?: Around<CallHierarchyProvider['prepareCallHierarchy']>
    provideCallHierarchyIncomingCalls?: Around<CallHierarchyProvider['provideCallHierarchyIncomingCalls']>
    provideCallHierarchyOutgoingCalls?: Around<CallHierarchyProvider['provideCallHierarchyOutgoingCalls']>
    prepareTypeHierarchy?: Around<TypeHierarchyProvider['prepareTypeHierarchy']>
    provideTypeHierarchySupertypes?: Around<TypeHierarchyProvider['provideTypeHierarchySupertypes']>
    provideTypeHierarchySubtypes?: Around<TypeHierarchyProvider['provideTypeHierarchySubtypes']>
    provideDocumentSemanticTokens?: Around<DocumentSemanticTokensProvider['provideDocumentSemanticTokens']>
    provideDocumentSemanticTokensEdits?: Around<DocumentSemanticTokensProvider['provideDocumentSemanticTokensEdits']>
    provideDocumentRangeSemanticTokens?: Around<
      DocumentRangeSemanticTokensProvider['provideDocumentRangeSemanticTokens']
    >
    provideLinkedEditingRange?: Around<LinkedEditingRangeProvider['provideLinkedEditingRanges']>
    provideInlayHints?: Around<InlayHintsProvider['provideInlayHints']>
    resolveInlayHint?: Around<InlayHintsProvider['resolveInlayHint']>
    executeCommand?: Around<(command: string, args: Unchecked[]) => ProviderResult<Unchecked>>
    handleWorkDoneProgress?: Around<
      (token: ProgressToken, params: WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd) => void
    >
    handleRegisterCapability?: (params: RegistrationParams, next: (...args: Unchecked[]) => Unchecked) => Promise<void>
    handleUnregisterCapability?: (
      params: UnregistrationParams,
      next: (...args: Unchecked[]) => Unchecked,
    ) => Promise<void>
    sendRequest?: Around<
      (type: string | MessageSignature, params: Unchecked, token: CancellationToken | undefined) => Promise<Unchecked>
    >
    sendNotification?: (
      type: string | MessageSignature,
      next: (type: Unchecked, params?: Unchecked) => Promise<void>,
      params: Unchecked,
    ) => Promise<void>
    workspace?: WorkspaceMiddleware
    window?: {
      showDocument?: (
        params: ShowDocumentParams,
        token: CancellationToken,
        next: (...args: Unchecked[]) => Unchecked,
      ) => Promise<ShowDocumentResult>
    }
  }

  export interface Moniker {
    scheme: string
    identifier: string
    unique: UniquenessLevel
    kind?: MonikerKind
  }

  export interface MonikerClientCapabilities {
    dynamicRegistration?: boolean
  }

  export namespace MonikerKind {
    const $import = 'import'
    const $export = 'export'
    const local = 'local'
  }
  export type MonikerKind = 'import' | 'export' | 'local'

  export interface MonikerOptions extends WorkDoneProgressOptions {}

  export interface MonikerRegistrationOptions extends TextDocumentRegistrationOptions, MonikerOptions {}

  export type MoveEvents = 'CursorMoved' | 'CursorMovedI'

  /** Lines in a file, the most recently added first. */
  export interface Mru {
    load(): Promise<string[]>
    loadSync(): string[]
    add(item: string): Promise<void>
    remove(item: string): Promise<void>
    clean(): Promise<void>
  }
  export const Mru: MruConstructor

  export interface MruConstructor {
    /** The file `name` in `base`, which is by default the data home. It keeps `maximum` lines; by default 5000. */
    new (name: string, base?: string, maximum?: number): Mru
  }

  export type MsgTypes = 'error' | 'warning' | 'more'

  /** An action that gets all selected items at once. */
  export interface MultipleListAction extends Omit<ListAction, 'execute'> {
    multiple: true
    execute(items: ListItem[], context: ListContext): ProviderResult<void>
  }

  /** Lets one holder in at a time, in the order in which they came. */
  export class Mutex {
    get busy(): boolean
    /** Gives the function that releases it. */
    acquire(): Promise<() => void>
    use<T>(work: () => Promise<T>): Promise<T>
    /** Frees it. Those who were waiting never get it. */
    reset(): void
  }

  /** The editor, be it Neovim or Vim. An error in the editor rejects a request; that of a notification is logged. */
  export interface Neovim extends ScriptingApi<Neovim> {
    /** Settles once `hasFunction()` knows this editor's functions. */
    readonly ready: Promise<void>
    /** An option's value as `&name` gives it: the local one, if there is one. */
    getOption(name: string): Promise<VimValue>
    /** Sets an option's global value. */
    setOption(name: string, value: VimValue): Promise<void>
    setOption(name: string, value: VimValue, isNotify: true): void
    /** Whether the editor is Vim. */
    get isVim(): boolean
    /**
     * Whether the editor has an `nvim_*` function.
     * @deprecated Use `workspace.has()`.
     */
    hasFunction(name: string): boolean
    /** Shows an error to the user, and logs it with its stack. */
    echoError(error: Error | string): void
    /** Shows a message. */
    outWriteLine(text: string): void
    /** Shows an error message. */
    errWriteLine(text: string): void
    /** The same as `outWriteLine()`. */
    outWrite(text: string): void
    /** The same as `errWriteLine()`. */
    errWrite(text: string): void
    /** The object for a buffer number. Nothing is made in the editor. */
    createBuffer(id: number): Buffer
    /** The object for a window id. Nothing is made in the editor. */
    createWindow(id: number): Window
    /** The object for a tab page's id. Nothing is made in the editor. */
    createTabpage(id: number): Tabpage
    /** Makes an empty buffer without a name. A scratch buffer has no file and is never thought modified. */
    createNewBuffer(listed?: boolean, scratch?: boolean): Promise<Buffer>
    /** Shows a buffer in a new float. Only on Neovim; `window.createFloatFactory()` works on both editors. */
    openFloatWindow(buffer: Buffer, enter: boolean, options: NvimFloatOptions): Promise<Window>
    /** Every buffer, unlisted ones too. */
    get buffers(): Promise<Buffer[]>
    /** The current buffer. */
    get buffer(): Promise<Buffer>
    /** Shows a buffer in the current window. */
    setBuffer(buffer: Buffer): Promise<void>
    /** The windows of every tab page. */
    get windows(): Promise<Window[]>
    /** The same as `windows`. */
    getWindows(): Promise<Window[]>
    /** The current window. */
    get window(): Promise<Window>
    /** Goes to a window. */
    setWindow(window: Window): Promise<void>
    /** Every tab page. */
    get tabpages(): Promise<Tabpage[]>
    /** The current tab page. */
    get tabpage(): Promise<Tabpage>
    /** Goes to a tab page. */
    setTabpage(tabpage: Tabpage): Promise<void>
    /** The text of the cursor's line. */
    get line(): Promise<string>
    /** The same as `line`. */
    getLine(): Promise<string>
    /** Replaces the cursor's line. */
    setLine(line: string): Promise<void>
    /** Deletes the cursor's line. */
    deleteCurrentLine(): Promise<void>
    /** What `mode(1)` gives, and whether Neovim is waiting for the rest of a command. */
    get mode(): Promise<{ mode: string; blocking: boolean }>
    /** Queues keys, with the flags of `feedkeys()`. */
    feedKeys(keys: string, mode: string, escapeCsi: boolean): Promise<void>
    /** Types keys, in which names such as `<Esc>` count. Gives the number of bytes taken. */
    input(keys: string): Promise<number>
    /** Turns names such as `<CR>` into what `feedKeys()` takes. */
    replaceTermcodes(str: string, fromPart: boolean, doIt: boolean, special: boolean): Promise<string>
    /** The screen columns that a text takes. */
    strWidth(str: string): Promise<number>
    /** The folders of 'runtimepath' that exist. */
    get runtimePaths(): Promise<string[]>
    /** Changes the working directory. */
    setDirectory(dir: string): Promise<void>
    /** The id of the namespace that `Buffer`'s methods know by this name. Without a name, of a new one. */
    createNamespace(name?: string): Promise<number>
    /** The ids of the namespaces that have names. Those of `createNamespace()` start with `coc-`. */
    get namespaces(): Promise<{ [name: string]: number }>
    /** The global user commands, by name. Only on Neovim. */
    getCommands(opt?: { builtin: boolean }): Promise<{ [name: string]: VimCommandDescription }>
    /** The RGB value of each colour name. Only on Neovim. */
    colorMap(): Promise<{ [name: string]: number }>
    /** The RGB value of a colour name or of `#rrggbb`. Only on Neovim. */
    getColorByName(name: string): Promise<number>
    /** A highlight group's attributes, with RGB colours or the terminal's. Only on Neovim. */
    getHighlight(nameOrId: string | number, isRgb?: boolean): Promise<object>
    /** The same as `getHighlight()`. */
    getHighlightByName(name: string, isRgb?: boolean): Promise<object>
    /** The same as `getHighlight()`. */
    getHighlightById(id: number, isRgb?: boolean): Promise<object>
    /** The id of the channel between the editor and the core. */
    get channelId(): Promise<number>
    /** The open channels. Only on Neovim. */
    get chans(): Promise<ChanInfo[]>
    /** One channel. Only on Neovim. */
    getChanInfo(id: number): Promise<ChanInfo>
    /** The attached user interfaces. Only on Neovim. */
    get uis(): Promise<Unchecked[]>
    /** A process. Only on Neovim. */
    getProc(pid: number): Promise<NvimProc>
    /** The processes that a process has started. Only on Neovim. */
    getProcChildren(pid: number): Promise<NvimProc[]>
    /** Subscribes the channel to a broadcast event. Only on Neovim. */
    subscribe(event: string): Promise<void>
    /** Undoes `subscribe()`. Only on Neovim. */
    unsubscribe(event: string): Promise<void>
    /** Ends the editor without saving, as `:qall!` does. */
    quit(): Promise<void>
  }

  export interface NextEditContext {
    triggerKind: InlineCompletionTriggerKind
  }

  export interface NextEditItem {
    /** The document to change, and the version of it that the edit was made for. */
    textDocument: VersionedTextDocumentIdentifier
    range: Range
    newText: string
    /** Runs once the edit has been applied. */
    command?: Command
  }

  export interface NextEditList {
    items: NextEditItem[]
  }

  export interface NextEditProvider {
    /** An item is dropped unless its version is the present one of its document. */
    provideNextEdits(
      document: LinesTextDocument,
      position: Position,
      context: NextEditContext,
      token: CancellationToken,
    ): ProviderResult<NextEditItem[] | NextEditList>
    /** Called once for an item, when its preview is first drawn. */
    handleDidShowNextEdit?(item: NextEditItem): void | PromiseLike<void>
  }

  export type NextSignature<Value, Result> = (value: Value, next: (value: Value) => Result) => Result

  export interface NodeModule {
    module: string
    args?: readonly string[]
    transport?: Transport
    runtime?: string
    options?: ProcessOptions & { execArgv?: readonly string[] }
  }

  export type NotebookCellLanguage = { language: string }

  export type NotebookCellTextDocumentFilter = { notebook: string | NotebookDocumentFilter; language?: string }

  export interface NotebookDocumentClientCapabilities {
    synchronization: NotebookDocumentSyncClientCapabilities
  }

  export type NotebookDocumentFilter =
    NotebookDocumentFilterNotebookType | NotebookDocumentFilterScheme | NotebookDocumentFilterPattern

  export type NotebookDocumentFilterNotebookType = {
    notebookType: string
    scheme?: string
    pattern?: ProtocolGlobPattern
  }

  export type NotebookDocumentFilterPattern = { notebookType?: string; scheme?: string; pattern: ProtocolGlobPattern }

  export type NotebookDocumentFilterScheme = { notebookType?: string; scheme: string; pattern?: ProtocolGlobPattern }

  export type NotebookDocumentFilterWithCells = {
    notebook?: string | NotebookDocumentFilter
    cells: NotebookCellLanguage[]
  }

  export type NotebookDocumentFilterWithNotebook = {
    notebook: string | NotebookDocumentFilter
    cells?: NotebookCellLanguage[]
  }

  export type NotebookDocumentSyncClientCapabilities = {
    dynamicRegistration?: boolean
    executionSummarySupport?: boolean
  }

  export type NotebookDocumentSyncOptions = {
    notebookSelector: (NotebookDocumentFilterWithNotebook | NotebookDocumentFilterWithCells)[]
    save?: boolean
  }

  export type NotebookDocumentSyncRegistrationOptions = NotebookDocumentSyncOptions & StaticRegistrationOptions

  export type Notice<T> = (value: T, next: (value: T) => Promise<void>) => Awaitable<void>

  export interface NotificationConfig extends Pick<DialogConfig, 'title' | 'buttons' | 'callback'> {
    kind?: MessageLevel | 'progress'
    content?: string
    /** The server or extension that it comes from. */
    source?: string
  }

  export interface NotificationFeature<Send> {
    getProvider(document: TextDocumentMatch): { send: Send }
  }

  export interface NotificationHandler<P> {
    (params: P): NotificationResult
  }

  export interface NotificationHandler0 {
    (): NotificationResult
  }

  export type NotificationKind = NonNullable<NotificationConfig['kind']>

  export type NotificationProtocolSignature<_P, _RO> = AnySignature

  export type NotificationProtocolSignature0<RO> = AnySignature & Partial<Pick<ProtocolNotificationType0<RO>, '____'>>

  export type NotificationResult = void | Promise<void>

  export interface NotificationSendEvent<Cause, Params> {
    original: Cause
    type: ProtocolNotificationType<Params, TextDocumentRegistrationOptions>
    params: Params
  }

  export type NotificationSignature<P> = AnySignature & { readonly _?: [P, unknown] }

  export type NotificationSignature0 = AnySignature

  export class NotificationType<P> extends AbstractMessageSignature {
    readonly _: [P, _EM] | undefined
    constructor(method: string, _parameterStructures?: ParameterStructures)
    get parameterStructures(): ParameterStructures
  }

  export class NotificationType0 extends AbstractMessageSignature {
    readonly _: [_EM] | undefined
    constructor(method: string)
  }

  export interface NotifyingFeature<Cause, Params> {
    onNotificationSent: Event<NotificationSendEvent<Cause, Params>>
  }

  /** A logger for the protocol's connections that says nothing. */
  export class NullLogger {
    error(_message: string): void
    warn(_message: string): void
    info(_message: string): void
    log(_message: string): void
  }

  /** The same as `workspace.nvim`. */
  export const nvim: Neovim

  /** The place and look of a floating window; see `:help nvim_open_win()`. */
  export interface NvimFloatOptions {
    standalone?: boolean
    focusable?: boolean
    relative?: 'editor' | 'cursor' | 'win' | 'mouse'
    anchor?: 'NW' | 'NE' | 'SW' | 'SE'
    border?: 'none' | 'single' | 'double' | 'rounded' | 'solid' | 'shadow' | string[]
    style?: 'minimal'
    title?: string
    title_pos?: 'left' | 'center' | 'right'
    footer?: string | [string, string][]
    footer_pos?: 'left' | 'center' | 'right'
    noautocmd?: boolean
    fixed?: boolean
    hide?: boolean
    height: number
    width: number
    row: number
    col: number
  }

  /** A process, as the operating system reports it. */
  export interface NvimProc {
    ppid: number
    name: string
    pid: number
  }

  export interface OnTypeFormattingEditProvider {
    provideOnTypeFormattingEdits(
      document: LinesTextDocument,
      position: Position,
      typed: string,
      options: FormattingOptions,
      token: CancellationToken,
    ): ProviderResult<TextEdit[]>
  }

  export interface OpenTerminalOption {
    cwd?: string
    /** Close it when the command has succeeded; true by default. */
    autoclose?: boolean
    keepfocus?: boolean
    position?: 'bottom' | 'right'
  }

  export interface OptionalVersionedTextDocumentIdentifier extends TextDocumentIdentifier {
    version: integer | null
  }
  export namespace OptionalVersionedTextDocumentIdentifier {
    function create(uri: DocumentUri, version: integer | null): OptionalVersionedTextDocumentIdentifier
    function is(value: any): value is OptionalVersionedTextDocumentIdentifier
  }

  export type OptionValue = string | number | boolean

  /** A log that the user can open with `:CocCommand workspace.showOutput`. */
  export interface OutputChannel {
    readonly name: string
    readonly content: string
    append(text: string): void
    appendLine(line: string): void
    /** Keeps the last `keep` lines. */
    clear(keep?: number): void
    show(preserveFocus?: boolean): void
    hide(): void
    dispose(): void
  }

  export interface ParameterInformation {
    label: string | [uinteger, uinteger]
    documentation?: string | MarkupContent
  }
  export namespace ParameterInformation {
    function create(label: string | [uinteger, uinteger], documentation?: string): ParameterInformation
  }

  export class ParameterStructures {
    static readonly auto: ParameterStructures
    static readonly byPosition: ParameterStructures
    static readonly byName: ParameterStructures
    static is(value: any): value is ParameterStructures
    toString(): string
  }

  export type ParsedUrlQueryInput = NonNullable<FetchOptions['query']>

  export interface PartialMessageInfo {
    readonly messageToken: number
    readonly waitingTime: number
  }

  export type Pattern = string

  /** Where a root pattern comes from. */
  export enum PatternType {
    Buffer = 0,
    LanguageServer = 1,
    Global = 2,
  }

  export interface PlacementOptions extends PopupConfig {
    /** Above the cursor, if it fits there. */
    preferTop?: boolean
    /** How many cells to the left of the cursor it starts. */
    offsetX?: number
  }

  export interface PopupChangeEvent {
    /** The selected item, or -1. */
    readonly index: number
    readonly word: string
    /** The menu's place on the screen, from zero. */
    readonly row: number
    readonly col: number
    readonly height: number
    readonly width: number
    /** The number of items. */
    readonly size: number
    readonly scrollbar: boolean
    /** Whether the selected word stands in the text. */
    readonly inserted: boolean
    /** Whether the user has moved the selection. */
    readonly move: boolean
  }

  /** The `floatConfig` of a float at the cursor. */
  export interface PopupConfig extends FloatConfig {
    close?: boolean
    position?: 'auto' | 'fixed'
    top?: number
    bottom?: number
    left?: number
    right?: number
  }

  export interface PopupOptions extends PlacementOptions {
    /** Whether it closes when the cursor moves or the mode changes, as it does by default. Leaving the window closes it. */
    autoHide?: boolean
    /** For what the user has not asked to see: it gives way to any float that needs its room. */
    minor?: boolean
    cursorline?: boolean
    /** It opens only in these modes, as `mode()` names them. */
    modes?: readonly string[]
    /** Overrides `coc.preferences.excludeImageLinksInMarkdownDocument`. */
    excludeImages?: boolean
  }

  export interface Position {
    line: uinteger
    character: uinteger
  }
  export namespace Position {
    function create(line: uinteger, character: uinteger): Position
    function is(value: any): value is Position
  }

  export type PositionEncodingKind = string

  export type PrepareCallHierarchySignature = Step<'prepareCallHierarchy'>

  export type PrepareRenameSignature = Step<'prepareRename'>

  export type PrepareSupportDefaultBehavior = 1

  export interface PreviewOptions {
    bufname?: string
    lines: readonly string[]
    filetype?: string
    lnum?: number
    range?: Range
    sketch?: boolean
  }

  export type PreviousResultId = { uri: DocumentUri; value: string }

  export interface ProcessOptions {
    cwd?: string
    /** Added to the core's environment. */
    env?: NodeJS.ProcessEnv
    /** The process is left running when the core ends. */
    detached?: boolean
  }

  export interface Progress<T> {
    report(value: T): void
  }

  export interface ProgressOptions {
    title?: string
    cancellable?: boolean
    /** The server or extension that is at work. */
    source?: string
  }

  export interface ProgressReport {
    message?: string
    /** Added to the percentage so far. */
    increment?: number
  }

  export type ProgressToken = number | string

  export class ProgressType<PR> {
    readonly __: [PR, _EM] | undefined
    readonly _pr: PR | undefined
    constructor()
  }

  export type PromptWidowKeys = 'C-j' | 'C-k' | 'C-n' | 'C-p' | 'up' | 'down'

  /** A setting, as `contributes.configuration` declares it. */
  export interface PropertyScheme {
    type: string
    default: Unchecked
    description: string
    enum?: string[]
    items?: Unchecked
    [keyword: string]: Unchecked
  }

  export interface ProtocolCompletionContext {
    triggerKind: CompletionTriggerKind
    triggerCharacter?: string
  }

  export interface ProtocolDidChangeTextDocumentParams {
    textDocument: VersionedTextDocumentIdentifier
    contentChanges: TextDocumentContentChangeEvent[]
  }

  export type ProtocolDocumentFilter = TextDocumentFilter | NotebookCellTextDocumentFilter

  export type ProtocolDocumentSelector = (string | ProtocolDocumentFilter)[]

  export interface ProtocolFileSystemWatcher {
    globPattern: ProtocolGlobPattern
    kind?: WatchKind
  }

  export type ProtocolGlobPattern = Pattern | ProtocolRelativePattern

  export class ProtocolNotificationType<P, RO> extends NotificationType<P> implements RegistrationType<RO> {
    readonly ___: [RO, _EM] | undefined
    readonly ____: [RO, _EM] | undefined
    constructor(method: string)
  }

  export class ProtocolNotificationType0<RO> extends NotificationType0 implements RegistrationType<RO> {
    readonly ___: [RO, _EM] | undefined
    readonly ____: [RO, _EM] | undefined
    constructor(method: string)
  }

  export interface ProtocolRelativePattern {
    baseUri: WorkspaceFolder | URI
    pattern: Pattern
  }

  export class ProtocolRequestType<P, R, PR, E, RO>
    extends RequestType<P, R, E>
    implements ProgressType<PR>, RegistrationType<RO>
  {
    readonly __: [PR, _EM] | undefined
    readonly ___: [PR, RO, _EM] | undefined
    readonly ____: [RO, _EM] | undefined
    readonly _pr: PR | undefined
    constructor(method: string)
  }

  export class ProtocolRequestType0<R, PR, E, RO>
    extends RequestType0<R, E>
    implements ProgressType<PR>, RegistrationType<RO>
  {
    readonly __: [PR, _EM] | undefined
    readonly ___: [PR, RO, _EM] | undefined
    readonly ____: [RO, _EM] | undefined
    readonly _pr: PR | undefined
    constructor(method: string)
  }

  export type ProvideCodeActionsSignature = CodeActionProvider['provideCodeActions']

  export type ProvideCodeLensesSignature = CodeLensProvider['provideCodeLenses']

  export type ProvideColorPresentationSignature = Step<'provideColorPresentations'>

  export type ProvideCompletionItemsSignature = (
    document: LinesTextDocument,
    position: Position,
    context: CompletionContext,
    token: CancellationToken,
  ) => ProviderResult<CompletionItem[] | CompletionList>

  export type ProvideDeclarationSignature = Step<'provideDeclaration'>

  export type ProvideDefinitionSignature = DefinitionProvider['provideDefinition']

  export type ProvideDiagnosticSignature = Step<'provideDiagnostics'>

  export type ProvideDocumentColorsSignature = Step<'provideDocumentColors'>

  export type ProvideDocumentFormattingEditsSignature = DocumentFormattingEditProvider['provideDocumentFormattingEdits']

  export type ProvideDocumentHighlightsSignature = Step<'provideDocumentHighlights'>

  export type ProvideDocumentLinksSignature = Step<'provideDocumentLinks'>

  export type ProvideDocumentRangeFormattingEditsSignature =
    DocumentRangeFormattingEditProvider['provideDocumentRangeFormattingEdits']

  export type ProvideDocumentRangesFormattingEditsSignature = (
    document: LinesTextDocument,
    ranges: Range[],
    options: FormattingOptions,
    token: CancellationToken,
  ) => ProviderResult<TextEdit[]>

  export type ProvideDocumentSymbolsSignature = DocumentSymbolProvider['provideDocumentSymbols']

  export type ProvideFoldingRangeSignature = Step<'provideFoldingRanges'>

  export type ProvideHoverSignature = HoverProvider['provideHover']

  export type ProvideImplementationSignature = Step<'provideImplementation'>

  export type ProvideInlineCompletionItemsSignature = Step<'provideInlineCompletionItems'>

  export type ProvideLinkedEditingRangeSignature = Step<'provideLinkedEditingRange'>

  export type ProvideOnTypeFormattingEditsSignature = Step<'provideOnTypeFormattingEdits'>

  export type ProvideReferencesSignature = ReferenceProvider['provideReferences']

  export type ProvideRenameEditsSignature = RenameProvider['provideRenameEdits']

  export interface ProviderManager<P> {
    /** Those of every server and extension, for whichever documents, oldest first. */
    readonly providers: ReadonlySet<{ selector: DocumentSelector; provider: P }>
  }

  export enum ProviderName {
    FormatOnType = 'formatOnType',
    Rename = 'rename',
    OnTypeEdit = 'onTypeEdit',
    DocumentLink = 'documentLink',
    DocumentColor = 'documentColor',
    FoldingRange = 'foldingRange',
    Format = 'format',
    CodeAction = 'codeAction',
    FormatRange = 'formatRange',
    Hover = 'hover',
    Signature = 'signature',
    WorkspaceSymbols = 'workspaceSymbols',
    DocumentSymbol = 'documentSymbol',
    DocumentHighlight = 'documentHighlight',
    Definition = 'definition',
    Declaration = 'declaration',
    TypeDefinition = 'typeDefinition',
    Reference = 'reference',
    Implementation = 'implementation',
    CodeLens = 'codeLens',
    SelectionRange = 'selectionRange',
    CallHierarchy = 'callHierarchy',
    SemanticTokens = 'semanticTokens',
    SemanticTokensRange = 'semanticTokensRange',
    LinkedEditing = 'linkedEditing',
    InlayHint = 'inlayHint',
    InlineValue = 'inlineValue',
    InlineCompletion = 'inlineCompletion',
    NextEdit = 'nextEdit',
    TypeHierarchy = 'typeHierarchy',
  }

  export type ProviderResult<T> = Awaitable<T | null | undefined>

  export type ProvideSelectionRangeSignature = Step<'provideSelectionRanges'>

  export type ProvideSignatureHelpSignature = (
    document: LinesTextDocument,
    position: Position,
    context: SignatureHelpContext,
    token: CancellationToken,
  ) => ProviderResult<SignatureHelp>

  export type ProvideTextDocumentContentSignature = TextDocumentContentProvider['provideTextDocumentContent']

  export type ProvideTypeDefinitionSignature = Step<'provideTypeDefinition'>

  export type ProvideWorkspaceDiagnosticSignature = NonNullable<DiagnosticProvider['provideWorkspaceDiagnostics']>

  export type ProvideWorkspaceSymbolsSignature = (
    query: string,
    token: CancellationToken,
  ) => ProviderResult<WorkspaceSymbol[]>

  export interface PublishDiagnosticsClientCapabilities extends DiagnosticsCapabilities {
    versionSupport?: boolean
  }

  /** An entry for `setqflist()`. */
  export interface QuickfixItem {
    uri?: string
    range?: Location['range']
    filename?: string
    bufnr?: number
    module?: string
    lnum?: number
    col?: number
    end_lnum?: number
    end_col?: number
    text?: string
    type?: string
    valid?: boolean
    nr?: number
  }

  /** An input box over the items that match it. Its public members are those of the extension API's `QuickPick`. */
  export interface QuickPick<T extends QuickPickItem> {
    canSelectMany: boolean
    matchOnDescription: boolean
    maxHeight: number
    width: number | undefined
    inputBox: InputBox | undefined
    selectedItems: readonly T[]
    /** Gives null if the user has cancelled. */
    readonly onDidFinish: Event<T[] | null>
    readonly onDidChangeValue: Event<string>
    readonly onDidChangeSelection: Event<readonly T[]>
    get value(): string
    set value(value: string)
    get title(): string | undefined
    set title(title: string | undefined)
    get placeholder(): string | undefined
    set placeholder(placeholder: string | undefined)
    get loading(): boolean
    set loading(loading: boolean)
    get items(): readonly T[]
    set items(items: readonly T[])
    /** Those on offer: the matches for the input, unless the caller sets others. */
    get activeItems(): readonly T[]
    set activeItems(items: readonly T[])
    /** The index of the current one of `activeItems`. */
    get currIndex(): number
    get buffer(): number
    get winid(): number | undefined
    show(token?: CancellationToken): Promise<void>
    dispose(): void
  }

  export interface QuickPickConfig<T extends QuickPickItem> {
    title?: string
    placeholder?: string
    items?: readonly T[]
    value?: string
    canSelectMany?: boolean
    matchOnDescription?: boolean
  }

  export interface QuickPickItem {
    label: string
    description?: string
    picked?: boolean
  }

  export interface QuickPickOptions {
    title?: string
    placeholder?: string
    /** The same as `placeholder`. */
    placeHolder?: string
    matchOnDescription?: boolean
    canPickMany?: boolean
  }

  export interface Range {
    start: Position
    end: Position
  }
  export namespace Range {
    function create(start: Position, end: Position): Range
    function create(startLine: uinteger, startCharacter: uinteger, endLine: uinteger, endCharacter: uinteger): Range
    function is(value: any): value is Range
  }

  export interface ReferenceClientCapabilities {
    dynamicRegistration?: boolean
  }

  export interface ReferenceContext {
    includeDeclaration: boolean
  }

  export interface ReferenceOptions extends WorkDoneProgressOptions {}

  export interface ReferenceProvider {
    provideReferences(
      document: LinesTextDocument,
      position: Position,
      context: ReferenceContext,
      token: CancellationToken,
    ): ProviderResult<Location[]>
  }

  export interface Registration {
    id: string
    method: string
    registerOptions?: LSPAny
  }

  export interface RegistrationData<T> {
    id: string
    registerOptions: T
  }

  export interface RegistrationParams {
    registrations: Registration[]
  }

  export class RegistrationType<RO> {
    readonly ____: [RO, _EM] | undefined
    readonly method: string
    constructor(method: string)
  }

  export type RegularExpressionEngineKind = string

  export interface RegularExpressionsClientCapabilities {
    engine: RegularExpressionEngineKind
    version?: string
  }

  export type RelatedFullDocumentDiagnosticReport = FullDocumentDiagnosticReport & {
    relatedDocuments?: { [uri: DocumentUri]: FullDocumentDiagnosticReport | UnchangedDocumentDiagnosticReport }
  }

  export type RelatedUnchangedDocumentDiagnosticReport = UnchangedDocumentDiagnosticReport & {
    relatedDocuments?: { [uri: DocumentUri]: FullDocumentDiagnosticReport | UnchangedDocumentDiagnosticReport }
  }

  /** A glob that is matched against paths from a folder. */
  export class RelativePattern {
    pattern: string
    baseUri: Uri
    /** A string is a path. */
    constructor(base: WorkspaceFolder | Uri | string, pattern: string)
    toJSON(): { pattern: string; baseUri: ReturnType<Uri['toJSON']> }
  }

  export interface RenameClientCapabilities {
    dynamicRegistration?: boolean
    prepareSupport?: boolean
    prepareSupportDefaultBehavior?: PrepareSupportDefaultBehavior
    honorsChangeAnnotations?: boolean
  }

  export interface RenameEvent {
    oldUri: Uri
    newUri: Uri
  }

  export interface RenameFile extends ResourceOperation {
    kind: 'rename'
    oldUri: DocumentUri
    newUri: DocumentUri
    options?: RenameFileOptions
  }
  export namespace RenameFile {
    function create(
      oldUri: DocumentUri,
      newUri: DocumentUri,
      options?: RenameFileOptions,
      annotation?: ChangeAnnotationIdentifier,
    ): RenameFile
    function is(value: any): value is RenameFile
  }

  export interface RenameFileOptions {
    overwrite?: boolean
    ignoreIfExists?: boolean
  }

  export interface RenameOptions extends WorkDoneProgressOptions {
    prepareProvider?: boolean
  }

  export interface RenameProvider {
    provideRenameEdits(
      document: LinesTextDocument,
      position: Position,
      newName: string,
      token: CancellationToken,
    ): ProviderResult<WorkspaceEdit>
    prepareRename?(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<Range | { range: Range; placeholder: string }>
  }

  export interface RequestHandler<P, R, E> {
    (params: P, token: CancellationToken): HandlerResult<R, E>
  }

  export interface RequestHandler0<R, E> {
    (token: CancellationToken): HandlerResult<R, E>
  }

  export type RequestProtocolSignature<_P, _R, _PR, _E, _RO> = AnySignature

  export type RequestProtocolSignature0<_R, _PR, _E, _RO> = AnySignature

  export type RequestSignature<_P, _R, _E> = AnySignature

  export type RequestSignature0<_R, _E> = AnySignature

  export class RequestType<P, R, E> extends AbstractMessageSignature {
    readonly _: [P, R, E, _EM] | undefined
    constructor(method: string, _parameterStructures?: ParameterStructures)
    get parameterStructures(): ParameterStructures
  }

  export class RequestType0<R, E> extends AbstractMessageSignature {
    readonly _: [R, E, _EM] | undefined
    constructor(method: string)
  }

  export type ResolveCodeActionSignature = Step<'resolveCodeAction'>

  export type ResolveCodeLensSignature = Step<'resolveCodeLens'>

  export type ResolveCompletionItemSignature = NonNullable<CompletionItemProvider['resolveCompletionItem']>

  export type ResolveDocumentLinkSignature = Step<'resolveDocumentLink'>

  export interface ResourceOperation {
    kind: string
    annotationId?: ChangeAnnotationIdentifier
  }

  export type ResourceOperationKind = 'create' | 'rename' | 'delete'

  export class ResponseError<D = void> extends Error {
    readonly code: number
    readonly data: D | undefined
    constructor(code: number, message: string, data?: D)
    toJson(): ResponseErrorLiteral<D>
  }

  export interface ResponseErrorLiteral<D = void> {
    code: number
    message: string
    data?: D
  }

  export interface ResponseMessage extends Message {
    id: number | string | null
    result?: string | number | boolean | object | any[] | null
    error?: ResponseErrorLiteral<any>
  }

  export type ResponseResult = string | globalThis.Buffer | Record<string, Unchecked>

  /** Takes the parts of a workspace's diagnostics as they come. */
  export type ResultReporter = (part: WorkspaceDiagnosticReportPartialResult | null) => void

  export enum RevealOutputChannelOn {
    Debug = 0,
    Info = 1,
    Warn = 2,
    Error = 3,
    Never = 4,
  }

  /** Runs a shell command, and gives its output. `limit` is a number of seconds, or a token. */
  export function runCommand(
    command: string,
    options?: ExecOptions,
    limit?: number | CancellationToken,
  ): Promise<string>

  export interface SaveOptions {
    includeText?: boolean
  }

  export type ScoreFunction = (word: string, wordStart?: number) => FuzzyScore | undefined

  export interface ScreenPosition {
    row: number
    col: number
  }

  /** The half of `Neovim` that runs Vim script. Calls reach the editor in the order in which they were made. */
  export interface ScriptingApi<T extends { id: number }> extends MappingApi<T> {
    /** Calls a Vim function. One argument needs no list around it, unless it is a list itself. */
    call(fname: string, args?: VimValue | VimValue[]): Promise<unknown>
    call(fname: string, args: VimValue | VimValue[], isNotify: true): void
    /** The same as `call()`. */
    callVim(fname: string, args?: VimValue | VimValue[]): Promise<unknown>
    callVim(fname: string, args: VimValue | VimValue[], isNotify: true): void
    /** The same as `call()`, by the name that the `neovim` package has for it. */
    callFunction(fname: string, args?: VimValue | VimValue[]): Promise<unknown>
    /** The list of arguments that `call()` makes of one value or several. */
    getArgs(args?: VimValue | VimValue[]): VimValue[]
    /** Calls a Vim function from a timer, once the editor has finished what it is doing. */
    callTimer(fname: string, args?: VimValue | VimValue[]): Promise<void>
    callTimer(fname: string, args: VimValue | VimValue[], isNotify: true): void
    /** Calls a Vim function with one more argument: a callback, to which it gives an error or `v:null`, and a result. */
    callAsync(fname: string, args?: VimValue | VimValue[]): Promise<unknown>
    /** Calls a function of a dictionary, which may be given as an expression. */
    callDictFunction(dict: object | string, fname: string, args?: VimValue | VimValue[]): Promise<object>
    /** Makes `nvim_*` calls with nothing in between. Gives their results, and the index, kind and text of an error. */
    callAtomic(calls: [string, VimValue[]][]): Promise<[Unchecked[], Unchecked[] | null]>
    /** The value of a Vim expression. */
    eval(expr: string): Promise<VimValue>
    /** The same as `eval()`. */
    evalVim(expr: string): Promise<unknown>
    /** Runs an Ex command. */
    command(arg: string): Promise<void>
    command(arg: string, isNotify: true): void
    /** Runs an Ex command without waiting. */
    exVim(command: string): void
    /**
     * Runs an Ex command, and gives what it printed.
     * @deprecated Use `exec()`.
     */
    commandOutput(arg: string): Promise<string>
    /** Runs lines of Vim script. With `output`, gives what they print instead of showing it. */
    exec(src: string, output?: boolean): Promise<string>
    /** Runs Lua code, which finds the arguments in `...`. Only on Neovim. */
    lua(code: string, args?: VimValue[]): Promise<object>
    /** The same as `lua()`. */
    executeLua(code: string, args?: VimValue[]): Promise<object>
    /** The syntax tree of a Vim expression. Only on Neovim. */
    parseExpression(expr: string, flags: string, highlight: boolean): Promise<object>
    /** A `v:` variable. */
    getVvar(name: string): Promise<VimValue>
    /** Makes a group of autocommands, or empties the one of that name, and gives its id. */
    createAugroup(name: string, option?: AugroupOption): Promise<number>
    createAugroup(name: string, option: AugroupOption, isNotify: true): void
    /** Defines an autocommand, and gives its id. */
    createAutocmd(event: string | string[], option?: AutocmdOption): Promise<number>
    createAutocmd(event: string | string[], option: AutocmdOption, isNotify: true): void
    /** Removes an autocommand that `createAutocmd()` defined. */
    deleteAutocmd(id: number): void
    /** Holds back notifications until `resumeNotification()`, which must follow without an `await` in between. */
    pauseNotification(): void
    /** Sends the held notifications as one batch, and gives their results. The first that fails ends it and rejects. */
    resumeNotification(redrawVim?: boolean): Promise<[VimValue[], [string, number, string] | null]>
    resumeNotification(redrawVim: boolean, notify: true): void
    /** Updates Vim's screen. Neovim needs no telling. */
    redrawVim(): void
  }

  export type SelectedCompletionInfo = { range: Range; text: string }
  export namespace SelectedCompletionInfo {
    function create(range: Range, text: string): SelectedCompletionInfo
  }

  export interface SelectionRange {
    range: Range
    parent?: SelectionRange
  }
  export namespace SelectionRange {
    function create(range: Range, parent?: SelectionRange): SelectionRange
    function is(value: any): value is SelectionRange
  }

  export interface SelectionRangeClientCapabilities {
    dynamicRegistration?: boolean
  }

  export interface SelectionRangeOptions extends WorkDoneProgressOptions {}

  export interface SelectionRangeProvider {
    provideSelectionRanges(
      document: LinesTextDocument,
      positions: Position[],
      token: CancellationToken,
    ): ProviderResult<SelectionRange[]>
  }

  export type SelectionRangeProviderMiddleware = Pick<Middleware, 'provideSelectionRanges'>

  export interface SelectionRangeRegistrationOptions
    extends SelectionRangeOptions, TextDocumentRegistrationOptions, StaticRegistrationOptions {}

  export enum SemanticTokenModifiers {
    declaration = 'declaration',
    definition = 'definition',
    readonly = 'readonly',
    static = 'static',
    deprecated = 'deprecated',
    abstract = 'abstract',
    async = 'async',
    modification = 'modification',
    documentation = 'documentation',
    defaultLibrary = 'defaultLibrary',
  }

  export interface SemanticTokens {
    resultId?: string
    data: uinteger[]
  }
  export namespace SemanticTokens {
    function is(value: any): value is SemanticTokens
  }

  /** Encodes semantic tokens, which may be added in any order. */
  export class SemanticTokensBuilder {
    /** The legend is needed for tokens that are given by name. */
    constructor(legend?: SemanticTokensLegend | undefined)
    push(line: number, character: number, length: number, type: number, modifiers?: number): void
    push(range: Range, type: string, modifiers?: string[]): void
    build(resultId?: string): SemanticTokens
  }

  export interface SemanticTokensClientCapabilities {
    dynamicRegistration?: boolean
    requests: ClientSemanticTokensRequestOptions
    tokenTypes: string[]
    tokenModifiers: string[]
    formats: TokenFormat[]
    overlappingTokenSupport?: boolean
    multilineTokenSupport?: boolean
    serverCancelSupport?: boolean
    augmentsSyntaxTokens?: boolean
  }

  export interface SemanticTokensDelta {
    readonly resultId?: string
    edits: SemanticTokensEdit[]
  }

  export interface SemanticTokensEdit {
    start: uinteger
    deleteCount: uinteger
    data?: uinteger[]
  }

  export type SemanticTokensFullDelta = { delta?: boolean }

  export interface SemanticTokensLegend {
    tokenTypes: string[]
    tokenModifiers: string[]
  }

  export type SemanticTokensMiddleware = Pick<
    Middleware,
    'provideDocumentSemanticTokens' | 'provideDocumentSemanticTokensEdits' | 'provideDocumentRangeSemanticTokens'
  >

  export interface SemanticTokensOptions extends WorkDoneProgressOptions {
    legend: SemanticTokensLegend
    range?: boolean | {}
    full?: boolean | SemanticTokensFullDelta
  }

  export interface SemanticTokensProviderShape {
    full?: DocumentSemanticTokensProvider
    range?: DocumentRangeSemanticTokensProvider
    onDidChangeSemanticTokensEmitter: Emitter<void>
  }

  export interface SemanticTokensRegistrationOptions
    extends TextDocumentRegistrationOptions, SemanticTokensOptions, StaticRegistrationOptions {}

  export interface SemanticTokensWorkspaceClientCapabilities {
    refreshSupport?: boolean
  }

  export enum SemanticTokenTypes {
    namespace = 'namespace',
    type = 'type',
    class = 'class',
    enum = 'enum',
    interface = 'interface',
    struct = 'struct',
    typeParameter = 'typeParameter',
    parameter = 'parameter',
    variable = 'variable',
    property = 'property',
    enumMember = 'enumMember',
    event = 'event',
    function = 'function',
    method = 'method',
    macro = 'macro',
    keyword = 'keyword',
    modifier = 'modifier',
    comment = 'comment',
    string = 'string',
    number = 'number',
    regexp = 'regexp',
    operator = 'operator',
    decorator = 'decorator',
    label = 'label',
  }

  export interface ServerCapabilities<T = LSPAny> {
    positionEncoding?: PositionEncodingKind
    textDocumentSync?: TextDocumentSyncOptions | TextDocumentSyncKind
    notebookDocumentSync?: NotebookDocumentSyncOptions | NotebookDocumentSyncRegistrationOptions
    completionProvider?: CompletionOptions
    hoverProvider?: boolean | HoverOptions
    signatureHelpProvider?: SignatureHelpOptions
    declarationProvider?: boolean | DeclarationOptions | DeclarationRegistrationOptions
    definitionProvider?: boolean | DefinitionOptions
    typeDefinitionProvider?: boolean | TypeDefinitionOptions | TypeDefinitionRegistrationOptions
    implementationProvider?: boolean | ImplementationOptions | ImplementationRegistrationOptions
    referencesProvider?: boolean | ReferenceOptions
    documentHighlightProvider?: boolean | DocumentHighlightOptions
    documentSymbolProvider?: boolean | DocumentSymbolOptions
    codeActionProvider?: boolean | CodeActionOptions
    codeLensProvider?: CodeLensOptions
    documentLinkProvider?: DocumentLinkOptions
    colorProvider?: boolean | DocumentColorOptions | DocumentColorRegistrationOptions
    workspaceSymbolProvider?: boolean | WorkspaceSymbolOptions
    documentFormattingProvider?: boolean | DocumentFormattingOptions
    documentRangeFormattingProvider?: boolean | DocumentRangeFormattingOptions
    documentOnTypeFormattingProvider?: DocumentOnTypeFormattingOptions
    renameProvider?: boolean | RenameOptions
    foldingRangeProvider?: boolean | FoldingRangeOptions | FoldingRangeRegistrationOptions
    selectionRangeProvider?: boolean | SelectionRangeOptions | SelectionRangeRegistrationOptions
    executeCommandProvider?: ExecuteCommandOptions
    callHierarchyProvider?: boolean | CallHierarchyOptions | CallHierarchyRegistrationOptions
    linkedEditingRangeProvider?: boolean | LinkedEditingRangeOptions | LinkedEditingRangeRegistrationOptions
    semanticTokensProvider?: SemanticTokensOptions | SemanticTokensRegistrationOptions
    monikerProvider?: boolean | MonikerOptions | MonikerRegistrationOptions
    typeHierarchyProvider?: boolean | TypeHierarchyOptions | TypeHierarchyRegistrationOptions
    inlineValueProvider?: boolean | InlineValueOptions | InlineValueRegistrationOptions
    inlayHintProvider?: boolean | InlayHintOptions | InlayHintRegistrationOptions
    diagnosticProvider?: DiagnosticOptions | DiagnosticRegistrationOptions
    inlineCompletionProvider?: boolean | InlineCompletionOptions
    workspace?: WorkspaceOptions
    experimental?: T
  }

  export type ServerCompletionItemOptions = { labelDetailsSupport?: boolean }

  export type ServerInfo = { name: string; version?: string }

  /** A server to run: a command, a Node module, or a function that starts it. */
  export type ServerOptions = BaseServerOptions | { run: BaseServerOptions; debug: BaseServerOptions }

  /** Language servers, and whatever else `:CocList services` shows. */
  export const services: {
    /** Starts a client when a document fits its selector, and shows it in `:CocList services`. */
    registerLanguageClient: (given: LanguageClient) => Disposable
    /** An older name of `registerLanguageClient`. */
    registLanguageClient: (given: LanguageClient) => Disposable
    register: (provider: IServiceProvider) => Disposable
    /** An older name of `register`. */
    regist: (provider: IServiceProvider) => Disposable
    /** Also finds the servers of the setting `languageserver`. Gives `undefined` for an unknown id. */
    getService: (id: string) => IServiceProvider
    /** Cocoon only. */
    readonly all: IServiceProvider[]
    stop: (id: string) => Promise<void>
    /** Stops a running service, and starts any other. */
    toggle: (id: string) => Promise<void>
  }

  export enum ServiceStat {
    Initial = 0,
    Starting = 1,
    StartFailed = 2,
    Running = 3,
    Stopping = 4,
    Stopped = 5,
  }

  /** Keeps a client running while a setting is on. */
  export interface SettingMonitor {
    start(): Disposable
  }
  export const SettingMonitor: SettingMonitorConstructor

  export interface SettingMonitorConstructor {
    new (client: LanguageClient, setting: string): SettingMonitor
  }

  export interface ShowDocumentClientCapabilities {
    support: boolean
  }

  export interface ShowDocumentParams {
    uri: URI
    external?: boolean
    takeFocus?: boolean
    selection?: Range
  }

  export interface ShowDocumentResult {
    success: boolean
  }

  export interface ShowMessageRequestClientCapabilities {
    messageActionItem?: ClientShowMessageActionItemOptions
  }

  export interface ShowQuickPick {
    <T extends string | QuickPickItem>(
      items: Choices<T>,
      options: QuickPickOptions & { canPickMany: true },
      token?: CancellationToken,
    ): Promise<T[] | undefined>
    <T extends string | QuickPickItem>(
      items: Choices<T>,
      options?: QuickPickOptions,
      token?: CancellationToken,
    ): Promise<T | undefined>
  }

  export interface SignatureHelp {
    signatures: SignatureInformation[]
    activeSignature?: uinteger
    activeParameter?: number
  }

  export interface SignatureHelpClientCapabilities {
    dynamicRegistration?: boolean
    signatureInformation?: ClientSignatureInformationOptions
    contextSupport?: boolean
  }

  export interface SignatureHelpContext {
    triggerKind: SignatureHelpTriggerKind
    triggerCharacter?: string
    isRetrigger: boolean
    activeSignatureHelp?: SignatureHelp
  }

  export interface SignatureHelpOptions extends WorkDoneProgressOptions {
    triggerCharacters?: string[]
    retriggerCharacters?: string[]
  }

  export interface SignatureHelpProvider {
    provideSignatureHelp(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
      context: SignatureHelpContext,
    ): ProviderResult<SignatureHelp>
  }

  export namespace SignatureHelpTriggerKind {
    const Invoked: 1
    const TriggerCharacter: 2
    const ContentChange: 3
  }
  export type SignatureHelpTriggerKind = 1 | 2 | 3

  export interface SignatureInformation {
    label: string
    documentation?: string | MarkupContent
    parameters?: ParameterInformation[]
    activeParameter?: number
  }
  export namespace SignatureInformation {
    function create(label: string, documentation?: string, ...parameters: ParameterInformation[]): SignatureInformation
  }

  /** A sign in a buffer. */
  export interface SignItem {
    group: string
    id: number
    lnum: number
    name: string
    priority: number
  }

  /** Narrows a search for signs. */
  export interface SignPlacedOption {
    /** `*` stands for every group. */
    group?: string
    id?: number
    lnum?: number
  }

  /** A sign to place; see `:help sign_place()`. */
  export interface SignPlaceOption {
    /** Without one, the editor chooses. */
    id?: number
    group?: string
    /** A name given to `sign_define()`. */
    name: string
    /** From 1. */
    lnum: number
    priority?: number
  }

  /** The signs to remove: one, or without an `id` the whole group. */
  export interface SignUnplaceOption {
    group?: string
    id?: number
  }

  export interface SnippetEdit {
    range: Range
    snippet: SnippetSource
  }

  /** Inserts snippets, and moves between their placeholders. */
  export const snippetManager: {
    /** Inserts at the cursor, or in place of a range. Gives whether there are placeholders to visit. */
    insertSnippet(
      snippet: SnippetSource,
      select?: boolean,
      range?: Range,
      insertTextMode?: InsertTextMode | UltiSnippetOption | boolean,
      ultisnip?: UltiSnippetOption | boolean,
    ): Promise<boolean>
    /** Inserts into any buffer, and leaves the cursor where it is. */
    insertBufferSnippet(
      bufnr: number,
      snippet: SnippetSource,
      range: Range,
      insertTextMode?: InsertTextMode,
    ): Promise<boolean>
    /** Inserts several, whose placeholders are visited from the first to the last. */
    insertBufferSnippets(bufnr: number, edits: SnippetEdit[], select?: boolean): Promise<boolean>
    /** The text that a snippet would insert. */
    resolveSnippet: (body: string, ultisnip?: UltiSnippetOption | boolean) => Promise<string>
    getSession: (bufnr: number) => SnippetSession | undefined
    isActivated: (bufnr: number) => boolean
    nextPlaceholder: () => Promise<void>
    previousPlaceholder: () => Promise<void>
    /** Ends the current buffer's snippet. */
    cancel: () => void
  }

  export interface SnippetSession {
    readonly isActive: boolean
  }

  /** A snippet's source, or anything that has it as its `value`, such as a `SnippetString`. */
  export type SnippetSource = string | { value: string }

  /** Builds the source of a snippet, escaping what is text. */
  export class SnippetString {
    value: string
    constructor(value?: string)
    appendText(text: string): SnippetString
    /** Stops without a number count up from 1. */
    appendTabstop(number?: number): SnippetString
    appendPlaceholder(value: string | ((snippet: SnippetString) => unknown), number?: number): SnippetString
    appendChoice(values: string[], number?: number): SnippetString
    appendVariable(name: string, defaultValue?: string | ((snippet: SnippetString) => unknown)): SnippetString
  }

  export interface SnippetTextEdit {
    range: Range
    snippet: StringValue
    annotationId?: ChangeAnnotationIdentifier
  }
  export namespace SnippetTextEdit {
    function is(value: any): value is SnippetTextEdit
  }

  export interface Socket {
    port: number
    host?: string
  }

  export type SocketTransport = Extract<Transport, object>

  export type SourceConfig = ISource

  /** Completion sources that give Vim's kind of item. */
  export const sources: {
    addSource: (given: ISource) => Disposable
    createSource: (config: SourceConfig) => Disposable
    /** Removes one that an extension added. */
    removeSource: (name: string) => void
    readonly sources: readonly ISource[]
    readonly names: readonly string[]
    has: (name: string) => boolean
    getSource: (name: string) => ISource | null
    /** Those for the current document. */
    sourceStats: () => SourceStat[]
    /** Has one source, or all, drop what they have cached. */
    refresh: (name?: string) => Promise<void>
    toggleSource: (name: string) => void
  }

  export interface SourceStat {
    name: string
    type: 'native' | 'remote' | 'service'
    priority: number
    shortcut: string
    filepath: string
    disabled: boolean
    filetypes: string[]
    triggerCharacters: string[]
  }

  export enum SourceType {
    Native = 0,
    Remote = 1,
    Service = 2,
  }

  export type StaleRequestSupportOptions = { cancel: boolean; retryOnContentModified: string[] }

  export type Started =
    | import('child_process').ChildProcess
    | { process: import('child_process').ChildProcess; detached?: boolean }
    | { reader: import('stream').Readable; writer: import('stream').Writable }
    | Transports

  export enum State {
    Stopped = 1,
    Running = 2,
    Starting = 3,
    StartFailed = 4,
  }

  export interface StateChangeEvent {
    oldState: State
    newState: State
  }

  /** Takes part in the handshake with the server. */
  export interface StaticFeature {
    fillInitializeParams?(params: Unchecked): void
    fillClientCapabilities(capabilities: Unchecked): void
    preInitialize?(capabilities: Unchecked, selector: DocumentSelector | undefined): void
    initialize(capabilities: Unchecked, selector: DocumentSelector | undefined): void
    getState?(): object
    /** Called each time that the server stops. */
    dispose(): void
  }

  export interface StaticRegistrationOptions {
    id?: string
  }

  /** A part of `coc#status()`. It is hidden until it is shown. */
  export interface StatusBarItem {
    readonly priority: number
    text: string
    /** Puts a spinner before the text. */
    isProgress: boolean
    show(): void
    hide(): void
    dispose(): void
  }

  export type StatusItemOption = { progress?: boolean }

  /** The `next` that a member of `Middleware` is given. */
  export type Step<Name extends keyof Middleware> =
    NonNullable<Middleware[Name]> extends (...args: infer Args) => unknown
      ? Args extends [...unknown[], infer Next]
        ? Next
        : never
      : never

  export type StreamInfo = { reader: import('stream').Readable; writer: import('stream').Writable; detached?: boolean }

  export type StringValue = { kind: 'snippet'; value: string }
  export namespace StringValue {
    function createSnippet(value: string): StringValue
    function isSnippet(value: any): value is StringValue
  }

  export interface SymbolInformation extends BaseSymbolInformation {
    deprecated?: boolean
    location: Location
  }
  export namespace SymbolInformation {
    function create(
      name: string,
      kind: SymbolKind,
      range: Range,
      uri: DocumentUri,
      containerName?: string,
    ): SymbolInformation
  }

  export namespace SymbolKind {
    const File: 1
    const Module: 2
    const Namespace: 3
    const Package: 4
    const Class: 5
    const Method: 6
    const Property: 7
    const Field: 8
    const Constructor: 9
    const Enum: 10
    const Interface: 11
    const Function: 12
    const Variable: 13
    const Constant: 14
    const String: 15
    const Number: 16
    const Boolean: 17
    const Array: 18
    const Object: 19
    const Key: 20
    const Null: 21
    const EnumMember: 22
    const Struct: 23
    const Event: 24
    const Operator: 25
    const TypeParameter: 26
  }
  export type SymbolKind =
    | 1
    | 2
    | 3
    | 4
    | 5
    | 6
    | 7
    | 8
    | 9
    | 10
    | 11
    | 12
    | 13
    | 14
    | 15
    | 16
    | 17
    | 18
    | 19
    | 20
    | 21
    | 22
    | 23
    | 24
    | 25
    | 26

  export namespace SymbolTag {
    const Deprecated: 1
  }
  export type SymbolTag = 1

  /** A feature that keeps the server's copy of a document current. */
  export type SyncFeature<Cause, Params, Options = TextDocumentRegistrationOptions> = DynamicFeature<Options> &
    TextDocumentSendFeature<(cause: Cause) => Promise<void>> &
    NotifyingFeature<Cause, Params>

  export type SynchronizeOptions = NonNullable<LanguageClientOptions['synchronize']>

  /** One of the editor's tab pages. Unlike its `number`, its `id` never changes. */
  export interface Tabpage extends BaseApi<Tabpage> {
    /** Its place in the tab line, from 1. */
    get number(): Promise<number>
    /** Whether it is still open. */
    get valid(): Promise<boolean>
    /** Its windows. */
    get windows(): Promise<Window[]>
    /** Its current window. */
    get window(): Promise<Window>
  }

  /** A program whose output arrives as lines. */
  export interface Task extends Disposable {
    onStdout: Event<string[]>
    onStderr: Event<string[]>
    onExit: Event<number>
    readonly running: Promise<boolean>
    /** Ends any earlier run. Gives whether the program started. */
    start(options: TaskOptions): Promise<boolean>
    stop(): Promise<void>
  }

  export type TaskEvents = 'TaskExit' | 'TaskStderr' | 'TaskStdout'

  export interface TaskOptions {
    cmd: string
    args?: string[]
    cwd?: string
    /** Added to the environment. */
    env?: Record<string, string>
    /** It is left running when the extension ends. */
    detach?: boolean
    /** Gives it a terminal, which is not shown. All of its output then comes through `onStdout`. */
    pty?: boolean
  }

  export interface Terminal extends Disposable {
    readonly bufnr: number
    readonly name: string
    readonly processId: Promise<number>
    /** Set when it has ended. There is no code if it was closed while its shell ran. */
    readonly exitStatus: { readonly code: number | undefined } | undefined
    sendText(text: string, addNewLine?: boolean): void
    /** False if it has been closed. */
    show(preserveFocus?: boolean): Promise<boolean>
    hide(): void
  }

  export type TerminalExitStatus = { readonly code: number | undefined }

  export interface TerminalOptions {
    name?: string
    /** By default the editor's 'shell'. */
    shellPath?: string
    shellArgs?: string[]
    /** A path or a URI. */
    cwd?: string
    /** Added to the editor's environment. Null empties a variable. */
    env?: Record<string, string | null>
    /** The shell gets no other variables. Neovim only. */
    strictEnv?: boolean
  }

  export interface TerminalResult {
    bufnr: number
    success: boolean
    content?: string
  }

  /** Kills a process and those that it started. Gives whether that worked. */
  export function terminate(child: import('child_process').ChildProcess, _cwd?: string): boolean

  export interface TextDocument {
    readonly uri: DocumentUri
    readonly languageId: LanguageKind
    readonly version: integer
    getText(range?: Range): string
    positionAt(offset: uinteger): Position
    offsetAt(position: Position): uinteger
    readonly lineCount: uinteger
  }

  export interface TextDocumentChangeRegistrationOptions extends TextDocumentRegistrationOptions {
    syncKind: TextDocumentSyncKind
  }

  export interface TextDocumentClientCapabilities {
    synchronization?: TextDocumentSyncClientCapabilities
    filters?: TextDocumentFilterClientCapabilities
    completion?: CompletionClientCapabilities
    hover?: HoverClientCapabilities
    signatureHelp?: SignatureHelpClientCapabilities
    declaration?: DeclarationClientCapabilities
    definition?: DefinitionClientCapabilities
    typeDefinition?: TypeDefinitionClientCapabilities
    implementation?: ImplementationClientCapabilities
    references?: ReferenceClientCapabilities
    documentHighlight?: DocumentHighlightClientCapabilities
    documentSymbol?: DocumentSymbolClientCapabilities
    codeAction?: CodeActionClientCapabilities
    codeLens?: CodeLensClientCapabilities
    documentLink?: DocumentLinkClientCapabilities
    colorProvider?: DocumentColorClientCapabilities
    formatting?: DocumentFormattingClientCapabilities
    rangeFormatting?: DocumentRangeFormattingClientCapabilities
    onTypeFormatting?: DocumentOnTypeFormattingClientCapabilities
    rename?: RenameClientCapabilities
    foldingRange?: FoldingRangeClientCapabilities
    selectionRange?: SelectionRangeClientCapabilities
    publishDiagnostics?: PublishDiagnosticsClientCapabilities
    callHierarchy?: CallHierarchyClientCapabilities
    semanticTokens?: SemanticTokensClientCapabilities
    linkedEditingRange?: LinkedEditingRangeClientCapabilities
    moniker?: MonikerClientCapabilities
    typeHierarchy?: TypeHierarchyClientCapabilities
    inlineValue?: InlineValueClientCapabilities
    inlayHint?: InlayHintClientCapabilities
    diagnostic?: DiagnosticClientCapabilities
    inlineCompletion?: InlineCompletionClientCapabilities
  }

  export interface TextDocumentContentChange {
    range: Range
    /** The length of the text that it replaced. */
    rangeLength?: number
    text: string
  }

  export type TextDocumentContentChangeEvent = TextDocumentContentChangePartial | TextDocumentContentChangeWholeDocument

  export type TextDocumentContentChangePartial = { range: Range; rangeLength?: uinteger; text: string }

  export type TextDocumentContentChangeWholeDocument = { text: string }

  export type TextDocumentContentClientCapabilities = { dynamicRegistration?: boolean }

  export type TextDocumentContentMiddleware = {
    provideTextDocumentContent?: Around<ProvideTextDocumentContentSignature>
  }

  export type TextDocumentContentOptions = { schemes: string[] }

  export interface TextDocumentContentProvider {
    /** Fire it to have an open document asked for again. */
    onDidChange?: Event<Uri>
    provideTextDocumentContent(uri: Uri, token: CancellationToken): ProviderResult<string>
  }

  export interface TextDocumentContentProviderShape {
    scheme: string
    provider: TextDocumentContentProvider
    onDidChangeEmitter: Emitter<Uri>
  }

  export type TextDocumentContentRegistrationOptions = TextDocumentContentOptions & StaticRegistrationOptions

  export interface TextDocumentEdit {
    textDocument: OptionalVersionedTextDocumentIdentifier
    edits: (TextEdit | AnnotatedTextEdit | SnippetTextEdit)[]
  }
  export namespace TextDocumentEdit {
    function create(
      textDocument: OptionalVersionedTextDocumentIdentifier,
      edits: (TextEdit | AnnotatedTextEdit | SnippetTextEdit)[],
    ): TextDocumentEdit
    function is(value: any): value is TextDocumentEdit
  }

  export type TextDocumentFilter = TextDocumentFilterLanguage | TextDocumentFilterScheme | TextDocumentFilterPattern

  export interface TextDocumentFilterClientCapabilities {
    relativePatternSupport?: boolean
  }

  export type TextDocumentFilterLanguage = { language: string; scheme?: string; pattern?: ProtocolGlobPattern }

  export type TextDocumentFilterPattern = { language?: string; scheme?: string; pattern: ProtocolGlobPattern }

  export type TextDocumentFilterScheme = { language?: string; scheme: string; pattern?: ProtocolGlobPattern }

  export interface TextDocumentIdentifier {
    uri: DocumentUri
  }
  export namespace TextDocumentIdentifier {
    function create(uri: DocumentUri): TextDocumentIdentifier
    function is(value: any): value is TextDocumentIdentifier
  }

  export interface TextDocumentItem {
    uri: DocumentUri
    languageId: LanguageKind
    version: integer
    text: string
  }
  export namespace TextDocumentItem {
    function create(uri: DocumentUri, languageId: LanguageKind, version: integer, text: string): TextDocumentItem
    function is(value: any): value is TextDocumentItem
  }

  export interface TextDocumentMatch {
    readonly uri: string
    readonly languageId: string
  }

  export interface TextDocumentPositionParams {
    textDocument: TextDocumentIdentifier
    position: Position
  }

  export interface TextDocumentProviderFeature<Provider> {
    readonly registrationLength: number
    getProvider(document: TextDocument): Provider | undefined
  }

  export interface TextDocumentRegistrationOptions {
    documentSelector: ProtocolDocumentSelector | null
  }

  export interface TextDocumentSendFeature<Send> {
    getProvider(document: TextDocument): { send: Send } | undefined
  }

  export interface TextDocumentSyncClientCapabilities {
    dynamicRegistration?: boolean
    willSave?: boolean
    willSaveWaitUntil?: boolean
    didSave?: boolean
  }

  export type TextDocumentSyncKind = 0 | 1 | 2

  export interface TextDocumentSyncOptions {
    openClose?: boolean
    change?: TextDocumentSyncKind
    willSave?: boolean
    willSaveWaitUntil?: boolean
    save?: boolean | SaveOptions
  }

  export type TextDocumentWillSaveEvent = Pick<WillSaveEvent, 'document' | 'reason'>

  export interface TextEdit {
    range: Range
    newText: string
  }
  export namespace TextEdit {
    function replace(range: Range, newText: string): TextEdit
    function insert(position: Position, newText: string): TextEdit
    function del(range: Range): TextEdit
    function is(value: any): value is TextEdit
  }

  export interface TextEditChange {
    all(): (TextEdit | AnnotatedTextEdit | SnippetTextEdit)[]
    clear(): void
    add(edit: TextEdit | AnnotatedTextEdit | SnippetTextEdit): void
    insert(position: Position, newText: string): void
    insert(
      position: Position,
      newText: string,
      annotation: ChangeAnnotation | ChangeAnnotationIdentifier,
    ): ChangeAnnotationIdentifier
    replace(range: Range, newText: string): void
    replace(
      range: Range,
      newText: string,
      annotation?: ChangeAnnotation | ChangeAnnotationIdentifier,
    ): ChangeAnnotationIdentifier
    delete(range: Range): void
    delete(range: Range, annotation?: ChangeAnnotation | ChangeAnnotationIdentifier): ChangeAnnotationIdentifier
  }

  /** A window that shows an attached document. */
  export interface TextEditor {
    readonly tabpageid: number
    readonly winid: number
    readonly winnr: number
    readonly document: Document
    readonly visibleRanges: readonly Range[]
    readonly options: TextEditorOptions
  }

  export type TextEditorOptions = Pick<
    FormattingOptions,
    'tabSize' | 'insertSpaces' | 'trimTrailingWhitespace' | 'insertFinalNewline' | 'trimFinalNewlines'
  >

  export interface TextLine {
    readonly lineNumber: number
    readonly text: string
    readonly range: Range
    readonly rangeIncludingLineBreak: Range
    /** The line's length, if it is blank. */
    readonly firstNonWhitespaceCharacterIndex: number
    readonly isEmptyOrWhitespace: boolean
  }

  export type Thenable<T> = PromiseLike<T>

  export type TokenFormat = 'relative'

  export enum Trace {
    Off = 0,
    Messages = 1,
    Compact = 2,
    Verbose = 3,
  }
  export namespace Trace {
    function fromString(value: string): Trace
    function toString(value: Trace): TraceValue
  }

  export type TraceValue = 'off' | 'messages' | 'compact' | 'verbose'

  export type Transport = TransportKind | { kind: TransportKind.socket; port: number }

  export enum TransportKind {
    stdio = 0,
    ipc = 1,
    pipe = 2,
    socket = 3,
  }

  export interface Transports {
    reader: MessageReader
    writer: MessageWriter
  }

  export interface TreeDataProvider<T> {
    /** Fire it with an element to load that again with all below it, or with nothing for the whole tree. */
    onDidChangeTreeData?: Event<T | undefined | null | void>
    getTreeItem(element: T): Awaitable<TreeItem>
    /** The roots, if no element is given. Asked when a node first opens. */
    getChildren(element?: T): ProviderResult<T[]>
    /** Lets `reveal` find an element that has not been shown yet. */
    getParent?(element: T): ProviderResult<T>
    /** Fills in the `tooltip` or the `command` when one is first needed. */
    resolveTreeItem?(item: TreeItem, element: T, token: CancellationToken): ProviderResult<TreeItem>
    resolveActions?(item: TreeItem, element: T): ProviderResult<TreeItemAction<T>[]>
  }

  /** How an element looks and behaves in a tree. */
  export class TreeItem {
    label: string | TreeItemLabel
    /** Unique in the tree. A node keeps its state over a refresh by this, or else by its label and its parents. */
    id?: string
    /** Dimmed text after the label. */
    description?: string
    icon?: TreeItemIcon
    resourceUri?: Uri
    /** Shown when the cursor rests on the node. */
    tooltip?: string | MarkupContent
    /** Runs when the node is invoked. */
    command?: Command
    deprecated?: boolean
    collapsibleState?: TreeItemCollapsibleState
    /** Given a URI, the label is its last part. */
    constructor(label: string | TreeItemLabel | Uri, collapsibleState?: TreeItemCollapsibleState)
  }

  /** An entry in the menu of a node. */
  export interface TreeItemAction<T> {
    title: string
    handler: (item: T) => ProviderResult<void>
  }

  export enum TreeItemCollapsibleState {
    /** It has no children. */
    None = 0,
    Collapsed = 1,
    Expanded = 2,
  }

  export interface TreeItemIcon {
    text: string
    hlGroup: string
  }

  export interface TreeItemLabel {
    label: string
    /** Stretches `[start, end)` of the label to highlight. */
    highlights?: [number, number][]
  }

  /** What a key can do to the node under the cursor, or to the tree. */
  export type TreeKeyAction =
    | 'invoke'
    | 'expand'
    | 'collapse'
    | 'toggle'
    | 'collapseAll'
    | 'toggleSelection'
    | 'actions'
    | 'activeFilter'
    | 'togglePreview'
    | 'leave'
    | 'close'

  export interface TreePreviewOptions<T> extends FloatStyle {
    /** The text to show for an element, from the first line of its range. */
    location(element: T): Location | undefined
    /** Whether it is on from the start. The key action `togglePreview` switches it. */
    enabled?: boolean
    maxWidth?: number
  }

  export interface TreeRevealOptions {
    /** On by default. */
    select?: boolean
    /** Moves into the tree's window. */
    focus?: boolean
    /** Opens the node, or that many levels from it, up to three. */
    expand?: boolean | number
  }

  /** A tree in a window of its own. Once that is closed it holds no resource, and can be shown again. */
  export interface TreeView<T> {
    readonly onDidExpandElement: Event<TreeViewExpansionEvent<T>>
    readonly onDidCollapseElement: Event<TreeViewExpansionEvent<T>>
    readonly onDidChangeSelection: Event<TreeViewSelectionChangeEvent<T>>
    readonly onDidChangeVisibility: Event<TreeViewVisibilityChangeEvent>
    /** At first the view's id. */
    get title(): string | undefined
    set title(title: string | undefined)
    /** Dimmed text after the title. */
    get description(): string | undefined
    set description(description: string | undefined)
    /** A line above the title. */
    get message(): string | undefined
    set message(message: string | undefined)
    get selection(): T[]
    /** Whether it has a window, in any tab page. */
    get visible(): boolean
    get windowId(): number | undefined
    /** Opens the window, in place of any with the same id in the tab page. Resolves before slow nodes are there. */
    show(splitCommand?: string, { focus }?: { focus?: boolean | undefined }): Promise<boolean>
    /** Opens what lies above an element and puts the cursor on it, showing the tree first if need be. */
    reveal(element: T, options?: TreeRevealOptions): Promise<void>
    dispose(): void
  }

  export interface TreeViewExpansionEvent<T> {
    readonly element: T
  }

  export interface TreeViewOptions<T> {
    treeDataProvider: TreeDataProvider<T>
    /** The buffer's 'bufhidden'; `wipe` by default. */
    bufhidden?: 'hide' | 'unload' | 'delete' | 'wipe'
    /** The window's 'winfixwidth'; on by default. */
    winfixwidth?: boolean
    /** Lets the user filter the nodes by typing. That loads them all, unless this is `loaded` (Cocoon only). */
    enableFilter?: boolean | 'loaded'
    /** Leaves no room for the open and closed signs before a leaf. */
    disableLeafIndent?: boolean
    /** Several nodes can be selected. A command without arguments then gets the element, and all that are selected. */
    canSelectMany?: boolean
    /** Cocoon only. Widens the window to fit its lines, up to `g:coc_max_treeview_width`. */
    autoWidth?: boolean
    /** Cocoon only. The cursor is on the first node as soon as that shows, as it always is in a float. */
    startOnFirstNode?: boolean
    /** Cocoon only. Shows a float in place of a split. It closes when it is left, or when a node is invoked. */
    float?: { width: number; height: number; position?: 'center' | 'cursor' }
    /** Cocoon only. More keys, in the notation of mappings. They win over those of the `tree.key` settings. */
    keys?: Record<string, TreeKeyAction | ((element: T | undefined) => unknown)>
    /** Cocoon only. A float beside the tree, with the text of the node under the cursor. */
    preview?: TreePreviewOptions<T>
  }

  export interface TreeViewSelectionChangeEvent<T> {
    readonly selection: T[]
  }

  export interface TreeViewVisibilityChangeEvent {
    readonly visible: boolean
  }

  export interface TypeDefinitionClientCapabilities {
    dynamicRegistration?: boolean
    linkSupport?: boolean
  }

  export type TypeDefinitionMiddleware = Pick<Middleware, 'provideTypeDefinition'>

  export interface TypeDefinitionOptions extends WorkDoneProgressOptions {}

  export interface TypeDefinitionProvider {
    provideTypeDefinition(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<Location | Location[] | LocationLink[]>
  }

  export interface TypeDefinitionRegistrationOptions
    extends TextDocumentRegistrationOptions, TypeDefinitionOptions, StaticRegistrationOptions {}

  export type TypeHierarchyClientCapabilities = { dynamicRegistration?: boolean }

  export type TypeHierarchyItem = {
    name: string
    kind: SymbolKind
    tags?: SymbolTag[]
    detail?: string
    uri: DocumentUri
    range: Range
    selectionRange: Range
    data?: LSPAny
  }

  export type TypeHierarchyOptions = WorkDoneProgressOptions

  export interface TypeHierarchyProvider {
    prepareTypeHierarchy(
      document: LinesTextDocument,
      position: Position,
      token: CancellationToken,
    ): ProviderResult<TypeHierarchyItem[]>
    provideTypeHierarchySupertypes(
      item: TypeHierarchyItem,
      token: CancellationToken,
    ): ProviderResult<TypeHierarchyItem[]>
    provideTypeHierarchySubtypes(item: TypeHierarchyItem, token: CancellationToken): ProviderResult<TypeHierarchyItem[]>
  }

  export type TypeHierarchyRegistrationOptions = TextDocumentRegistrationOptions &
    TypeHierarchyOptions &
    StaticRegistrationOptions

  /** The parts of the screen that a user interface of Neovim draws itself. */
  export interface UiAttachOptions {
    rgb?: boolean
    ext_popupmenu?: boolean
    ext_tabline?: boolean
    ext_wildmenu?: boolean
    ext_cmdline?: boolean
    ext_linegrid?: boolean
    ext_hlstate?: boolean
  }

  export type uinteger = number
  export namespace uinteger {
    const MIN_VALUE = 0
    const MAX_VALUE = 2147483647
    function is(value: any): value is uinteger
  }

  /** What coc-snippets knows of a snippet from an UltiSnips or a SnipMate file. */
  export interface UltiSnippetOption {
    /** The trigger, if it is a regular expression. Python code sees its groups as `match`. */
    regex?: string
    /** A Python expression, whose value is `snip.context`. */
    context?: string
    /** The line as it would be with the whole trigger typed, and the trigger's place in it. */
    line?: string
    range?: Range
    noExpand?: boolean
    trimTrailingWhitespace?: boolean
    removeWhiteSpace?: boolean
    actions?: { preExpand?: string; postExpand?: string; postJump?: string }
  }

  export type UltiSnipsActions = NonNullable<UltiSnippetOption['actions']>

  export type UnchangedDocumentDiagnosticReport = {
    kind: typeof DocumentDiagnosticReportKind.Unchanged
    resultId: string
  }

  /** A value that the caller knows the shape of. The public API leaves it unchecked. */
  export type Unchecked = any

  export namespace UniquenessLevel {
    const document = 'document'
    const project = 'project'
    const group = 'group'
    const scheme = 'scheme'
    const global = 'global'
  }
  export type UniquenessLevel = 'document' | 'project' | 'group' | 'scheme' | 'global'

  export interface Unregistration {
    id: string
    method: string
  }

  export interface UnregistrationParams {
    unregisterations: Unregistration[]
  }

  export class Uri implements UriComponents {
    static isUri(thing: any): thing is Uri
    readonly scheme: string
    readonly authority: string
    readonly path: string
    readonly query: string
    readonly fragment: string
    protected constructor(
      scheme: string,
      authority?: string,
      path?: string,
      query?: string,
      fragment?: string,
      _strict?: boolean,
    )
    protected constructor(components: UriComponents)
    get fsPath(): string
    with(change: {
      scheme?: string
      authority?: string | null
      path?: string | null
      query?: string | null
      fragment?: string | null
    }): Uri
    static parse(value: string, _strict?: boolean): Uri
    static file(path: string): Uri
    static from(components: {
      scheme: string
      authority?: string
      path?: string
      query?: string
      fragment?: string
    }): Uri
    toString(skipEncoding?: boolean): string
    toJSON(): UriComponents
    static revive(data: UriComponents | Uri): Uri
    static revive(data: UriComponents | Uri | undefined): Uri | undefined
    static revive(data: UriComponents | Uri | null): Uri | null
    static revive(data: UriComponents | Uri | undefined | null): Uri | undefined | null
  }

  export type URI = string

  export interface UriComponents {
    scheme: string
    authority: string
    path: string
    query: string
    fragment: string
  }

  export type URIConverter = (uri: Uri) => string

  export interface VersionedTextDocumentIdentifier extends TextDocumentIdentifier {
    version: integer
  }
  export namespace VersionedTextDocumentIdentifier {
    function create(uri: DocumentUri, version: integer): VersionedTextDocumentIdentifier
    function is(value: any): value is VersionedTextDocumentIdentifier
  }

  /** How a client introduced itself to Neovim. */
  export interface VimClientInfo {
    name: string
    version: { major?: number; minor?: number; patch?: number; prerelease?: string; commit?: string }
    type: 'remote' | 'embedder' | 'host'
    methods?: { [name: string]: Unchecked }
    attributes?: { [name: string]: Unchecked }
  }

  /** A user command, with the attributes that `:command` gave it. */
  export interface VimCommandDescription {
    name: string
    bang: boolean
    bar: boolean
    register: boolean
    definition: string
    count?: number | null
    script_id: number
    complete?: string
    nargs?: string
    range?: string
    complete_arg?: string
  }

  /** As `:help complete-items`, with more fields. */
  export interface VimCompleteItem {
    word: string
    abbr?: string
    menu?: string
    info?: string
    kind?: string
    icase?: number
    equal?: number
    dup?: number
    empty?: number
    user_data?: string
    deprecated?: boolean
    labelDetails?: CompletionItemLabelDetails
    sortText?: string
    filterText?: string
    insertText?: string
    isSnippet?: boolean
    documentation?: Documentation[]
  }

  /** What can pass between JavaScript and Vim script. */
  export type VimValue = number | boolean | string | number[] | { [key: string]: Unchecked }

  /** Where virtual text goes. By default, after the end of its line. */
  export interface VirtualTextOption {
    /** Puts it inside the line, before this byte column (from 1). Neovim can from 0.10. */
    col?: number
    /** Gives text above or below a line that line's indent. */
    indent?: boolean
    hl_mode?: 'combine' | 'replace' | 'blend'
    text_align?: 'after' | 'right' | 'below' | 'above'
    /** Only Neovim has this. */
    right_gravity?: boolean
    /** Only Neovim has this. */
    virt_text_win_col?: number
    /** Only Vim has this. */
    text_wrap?: 'wrap' | 'truncate'
  }

  export interface VisibleEvent {
    winid: number
    bufnr: number
    /** The first and the last line on screen, from 1. */
    region: [number, number]
  }

  export function wait(ms: number): Promise<void>

  /** Calls back when a file is written, replaced or removed, and with `immediate` also at once. */
  export function watchFile(
    file: string,
    onChange: () => void,
    immediate?: boolean,
    onError?: (error: Error) => void,
  ): Disposable

  export type WatchKind = uinteger

  export interface WillSaveEvent {
    document: LinesTextDocument
    reason: 1 | 2 | 3
    /** Holds the write up, until `coc.preferences.willSaveHandlerTimeout`. Edits that this gives are written too. */
    waitUntil(work: Thenable<TextEdit[] | unknown>): void
  }

  /** Messages, dialogs, floats, trees, terminals and the cursor. */
  export const window: WindowApi

  /** One of the editor's windows, floats and popups included. Its `id` is what `win_getid()` gives. */
  export interface Window extends BaseApi<Window> {
    /** The buffer that it shows. */
    get buffer(): Promise<Buffer>
    /** The tab page that it is on. */
    get tabpage(): Promise<Tabpage>
    /** The cursor's line (from 1) and byte column (from 0). */
    get cursor(): Promise<[number, number]>
    /** In screen lines. */
    get height(): Promise<number>
    /** In screen columns. */
    get width(): Promise<number>
    /** The screen row and column of its top left corner, from zero. */
    get position(): Promise<[number, number]>
    /** The first of `position`. */
    get row(): Promise<number>
    /** The second of `position`. */
    get col(): Promise<number>
    /** Whether it is still open. */
    get valid(): Promise<boolean>
    /** Its number on its tab page, which changes as windows come and go. */
    get number(): Promise<number>
    /** Shows another buffer in it. */
    setBuffer(buffer: Buffer): Promise<void>
    /** Moves the cursor to a line (from 1) and a byte column (from 0). */
    setCursor(pos: [number, number]): Promise<void>
    setCursor(pos: [number, number], isNotify: true): void
    /** Resizes it, as far as the layout allows. */
    setHeight(height: number): Promise<void>
    setHeight(height: number, isNotify: true): void
    /** Resizes it, as far as the layout allows. */
    setWidth(width: number): Promise<void>
    setWidth(width: number, isNotify: true): void
    /** A float's place and look. Only on Neovim. */
    getConfig(): Promise<NvimFloatOptions>
    /** Changes a float's place and look. Only on Neovim. */
    setConfig(options: NvimFloatOptions): Promise<void>
    setConfig(options: NvimFloatOptions, isNotify: true): void
    /** Closes it. With `force`, a buffer with unsaved changes is hidden. */
    close(force: boolean): Promise<void>
    close(force: boolean, isNotify: true): void
    /** Highlights ranges in this window alone, and gives the ids of the matches. */
    highlightRanges(hlGroup: string, ranges: Range[], priority?: number): Promise<number[]>
    highlightRanges(hlGroup: string, ranges: Range[], priority: number, isNotify: true): void
    /** Removes the matches whose highlight group fits a Vim pattern. */
    clearMatchGroup(hlGroup: string): void
    /** Removes matches by their ids. */
    clearMatches(ids: number[]): void
  }

  export type WindowApi = {
    /** These three give the item that the user chose, if any. */
    showInformationMessage: <T extends string | MessageItem = string>(
      message: string,
      ...items: T[]
    ) => Promise<T | undefined>
    showWarningMessage: <T extends string | MessageItem = string>(
      message: string,
      ...items: T[]
    ) => Promise<T | undefined>
    showErrorMessage: <T extends string | MessageItem = string>(
      message: string,
      ...items: T[]
    ) => Promise<T | undefined>
    showMessage: (message: string, type?: MsgTypes) => void
    /** Shows lines in the command area. What does not fit is in `:messages`. */
    echoLines: (lines: string[], _truncate?: boolean) => Promise<void>
    /** One with a lower priority stands further left. */
    createStatusBarItem: (priority?: number, options?: { progress?: boolean }) => StatusBarItem
    /** A name that is in use gives that channel. */
    createOutputChannel: (name: string) => OutputChannel
    /** By default it opens with `workspace.openOutputCommand`. */
    showOutputChannel: (name: string, commandOrPreserveFocus?: string | boolean, preserveFocus?: boolean) => void
    openLocalConfig: () => Promise<void>
  } & {
    /** The current window, unless its buffer is not attached. */
    readonly activeTextEditor: TextEditor | undefined
    /** Those of the current tab page. */
    readonly visibleTextEditors: readonly TextEditor[]
    /** A window whose buffer is not attached is passed over. */
    onDidChangeActiveTextEditor: Event<TextEditor | undefined>
    onDidChangeVisibleTextEditors: Event<readonly TextEditor[]>
    getCursorPosition: () => Promise<Position>
    moveTo: (position: Position) => Promise<void>
    /** The characters before the cursor in the current document. */
    getOffset(): Promise<number>
    /** From zero. */
    getCursorScreenPosition(): Promise<ScreenPosition>
    /** The last Visual area, for a mode as `visualmode()` gives it; or for `char` or `line`, the last operator's. */
    getSelectedRange(mode: string): Promise<Range | null>
    /** Selects a range in Visual mode. */
    selectRange: (selection: Range) => Promise<void>
    /** The first and the last line, from 1, of each window of the tab page that shows a buffer. */
    getVisibleRanges(bufnr: number, winid?: number): Promise<[number, number][]>
  } & {
    /** A list to filter and choose from. Gives `undefined` if the user cancels. */
    showQuickPick: ShowQuickPick
    /** Such a list, to follow and change. It opens with `show()`. */
    createQuickPick: <T extends QuickPickItem>(config?: QuickPickConfig<T>) => Promise<QuickPick<T>>
    /** A menu. Gives the index of the chosen item, or -1. A string for the options is the title. */
    showMenuPicker: (
      items: readonly (string | MenuItem)[],
      options?: MenuOption | string,
      token?: CancellationToken,
    ) => Promise<number>
    /** The same, in the middle of the screen. */
    showQuickpick: (items: readonly string[], title?: string) => Promise<number>
    /** Items to tick. Gives `undefined` if the user cancels. */
    showPickerDialog<T extends string | QuickPickItem>(
      items: readonly T[],
      title: string,
      token?: CancellationToken,
    ): Promise<T[] | undefined>
    /** Asks for yes or no. */
    showPrompt: (question: string) => Promise<boolean>
    /** Asks for a line of text. Gives `null` if the user cancels. */
    requestInput: (title: string, value?: string, options?: BaseInputOptions & { list?: boolean }) => Promise<string>
    createInputBox: (
      title: string,
      value?: string,
      options?: BaseInputOptions & { list?: boolean },
    ) => Promise<InputBox>
    /** Text with buttons. */
    showDialog: (config: DialogConfig) => Promise<Dialog | null>
    /** A note in the corner of the screen, which takes no keys. */
    showNotification: (config: NotificationConfig) => Promise<void>
    /** Shows progress until `task` ends. The token fires if the user cancels. */
    withProgress: <R>(
      options: ProgressOptions,
      task: (progress: Progress<ProgressReport>, token: CancellationToken) => Thenable<R>,
    ) => Promise<R>
    /** A tree, which opens with `show()`. */
    createTreeView: <T>(viewId: string, options: TreeViewOptions<T>) => TreeView<T>
    /** Starts a shell in a split. */
    createTerminal: (options: TerminalOptions) => Promise<Terminal>
    /** Starts a shell command in a terminal, and gives its buffer. */
    openTerminal: (command: string, options?: OpenTerminalOption) => Promise<number>
    /** Runs a shell command in a terminal, to its end. */
    runTerminalCommand: (command: string, cwd?: string, keepFocus?: boolean) => Promise<TerminalResult>
    /** Those of `createTerminal` that have not ended. */
    readonly terminals: readonly Terminal[]
    onDidOpenTerminal: Event<Terminal>
    onDidCloseTerminal: Event<Terminal>
  } & {
    createFloatFactory: (config?: FloatWinConfig) => FloatFactory
    /** What would turn a namespace's highlights into `items`, on all lines or on `[first, last]`. */
    diffHighlights(
      bufnr: number,
      namespace: string,
      items: ExtendedHighlightItem[],
      region?: [number, number],
      token?: CancellationToken,
    ): Promise<HighlightDiff | null>
    /** Applies the result of `diffHighlights`. With `notify`, it does not wait for the editor. */
    applyDiffHighlights(
      bufnr: number,
      namespace: string,
      priority: number,
      diff: HighlightDiff,
      notify?: boolean,
    ): Promise<void>
  }

  export interface WindowClientCapabilities {
    workDoneProgress?: boolean
    showMessage?: ShowMessageRequestClientCapabilities
    showDocument?: ShowDocumentClientCapabilities
  }

  export type WindowEvents = 'WinEnter' | 'WinLeave' | 'WinClosed'

  export type WindowMiddleware = NonNullable<Middleware['window']>

  /** @deprecated Use `PlacementOptions`. */
  export type Wishes = PlacementOptions

  export interface WorkDoneProgressBegin {
    kind: 'begin'
    title: string
    cancellable?: boolean
    message?: string
    percentage?: uinteger
  }

  export interface WorkDoneProgressEnd {
    kind: 'end'
    message?: string
  }

  export interface WorkDoneProgressOptions {
    workDoneProgress?: boolean
  }

  export interface WorkDoneProgressParams {
    workDoneToken?: ProgressToken
  }

  export interface WorkDoneProgressReport {
    kind: 'report'
    cancellable?: boolean
    message?: string
    percentage?: uinteger
  }

  /** Documents, folders, settings, files and mappings. */
  export const workspace: Workspace

  export type Workspace = {
    /** The editor's own API, the same on Vim and Neovim. */
    nvim: Neovim
    env: Env
    isVim: boolean
    isNvim: boolean
    floatSupported: boolean
    /** The release of coc.nvim whose API this is. */
    version: string
    /** The folder that Cocoon is installed in. */
    pluginRoot: string
    /** Whether the workspace's own settings may name programs to run. */
    readonly isTrusted: boolean
    readonly channelNames: readonly string[]
    /** Gives the folders that were added to 'runtimepath'. */
    onDidRuntimePathChange: Event<readonly string[]>
    /** Like Vim's `has()`, for versions only: `nvim-0.10.0` or `patch-9.1.100`. */
    has(feature: string): boolean
    /** The screen cells that a text takes. */
    getDisplayWidth: (text: string, _cache?: boolean) => number
    /** Calls a function that waits for the user, such as `input()`, without holding other calls up. */
    callAsync: <T>(name: string, args: Unchecked[]) => Promise<T>
    /** The form of a Windows path that a Vim built for Cygwin takes. */
    fixWin32unixFilepath: (file: string) => string
    /** The setting `fileSystemWatch.watchmanPath`. Cocoon's own watchers do not use it. */
    getWatchmanPath: () => string | null
    /** Opens a URI; by default with `coc.preferences.jumpCommand`. */
    jumpTo: (uri: string | Uri, position?: Position | null, command?: string) => Promise<void>
    /** Opens a web address in the browser, and anything else with `workspace.openResourceCommand`. */
    openResource: (uri: string) => Promise<void>
    /** Shows locations as the user has set references to be shown. */
    showLocations: (locations: Location[]) => Promise<void>
    getQuickfixList: (locations: Location[]) => Promise<readonly QuickfixItem[]>
    /** Its text is by default the location's first line. */
    getQuickfixItem(
      place: Location | LocationLink,
      text?: string,
      type?: string,
      module?: string,
    ): Promise<QuickfixItem>
  } & {
    /** The current buffer, as last reported. */
    readonly bufnr: number
    /** The current document, attached or not, with every change so far. */
    readonly document: Promise<Document>
    /** The attached documents. */
    readonly documents: readonly Document[]
    readonly textDocuments: readonly LinesTextDocument[]
    readonly filetypes: ReadonlySet<string>
    readonly languageIds: ReadonlySet<string>
    onDidOpenTextDocument: Event<LinesTextDocument & { bufnr: number }>
    onDidCloseTextDocument: Event<LinesTextDocument & { bufnr: number }>
    onDidSaveTextDocument: Event<LinesTextDocument & { bufnr: number }>
    onDidChangeTextDocument: Event<DidChangeTextDocumentParams>
    onWillSaveTextDocument: Event<WillSaveEvent>
    /** By buffer number or URI. Gives `null` if it is not loaded. */
    getDocument(key: number | string): Document
    getCurrentState(): Promise<EditerState>
    /** Loads a file into a hidden buffer. Rejects if it does not exist. */
    openTextDocument(uriOrPath: Uri | string): Promise<Document>
    /** Loads a URI that is not loaded: hidden, or with a command such as `edit`. */
    loadFile: (uri: string, command?: string) => Promise<Document>
    loadFiles: (uris: string[]) => Promise<(Document | undefined)[]>
    /** A line, from zero, of a buffer or else of the file. Empty if there is none. */
    getLine: (uri: string, line: number) => Promise<string>
    /** The text of a buffer, or else of the file. */
    readFile(uri: string): Promise<string>
    /** Those of a document; by default, of the current one. */
    getFormatOptions: (uri?: string) => Promise<FormattingOptions>
    /** How well a selector fits: 0 for not at all, 5 through a wildcard, 10 by name. */
    match: (selector: DocumentSelector, document: TextDocumentMatch) => number
    /** The places of each word that lies in a range. */
    computeWordRanges(
      key: string | number,
      range: Range,
      token?: CancellationToken,
    ): Promise<Record<string, Range[]> | null>
    /** Keeps an item for each attached document, from when it opens until it closes. */
    registerBufferSync: <T extends BufferSyncItem>(create: (document: Document) => T | undefined) => BufferSync<T>
    /** Supplies the text of buffers named `{scheme}:/...`, which cannot be changed. */
    registerTextDocumentContentProvider: (scheme: string, provider: TextDocumentContentProvider) => Disposable
  } & {
    /** The editor's working directory. */
    readonly cwd: string
    /** The current document's workspace folder, or else the first one, or else the working directory. */
    readonly root: string
    /** The same as `root`. */
    readonly rootPath: string
    readonly workspaceFolders: readonly WorkspaceFolder[]
    readonly folderPaths: readonly string[]
    /** The folder of `root`. */
    readonly workspaceFolder: WorkspaceFolder | null
    /** The innermost folder that holds a URI. */
    getWorkspaceFolder(uri: string | Uri): WorkspaceFolder | undefined
    onDidChangeWorkspaceFolders: Event<WorkspaceFoldersChangeEvent>
    /** These six are about the file operations of workspace edits. For changes on disk, create a watcher. */
    onDidCreateFiles: Event<FileCreateEvent>
    onDidRenameFiles: Event<FileRenameEvent>
    onDidDeleteFiles: Event<FileCreateEvent>
    onWillCreateFiles: Event<FileWillCreateEvent>
    onWillRenameFiles: Event<FileWillRenameEvent>
    onWillDeleteFiles: Event<FileWillDeleteEvent>
    /** Applies an edit whole or not at all. If it gives false, the user has been told why. */
    applyEdit: (edit: WorkspaceEdit, _metadata?: WorkspaceEditMetadata) => Promise<boolean>
    createFile: (file: string, options?: CreateFileOptions) => Promise<void>
    /** A buffer follows its file. */
    renameFile: (from: string, to: string, options?: RenameFileOptions) => Promise<void>
    deleteFile: (file: string, options?: DeleteFileOptions) => Promise<void>
    createFileSystemWatcher: (
      glob: GlobPattern,
      ignoreCreate?: boolean,
      ignoreChange?: boolean,
      ignoreDelete?: boolean,
    ) => FileSystemWatcher
    /** A path from its workspace folder, led by that folder's name if there are several. Any other stays as it is. */
    asRelativePath(pathOrUri: string | Uri, withFolder?: boolean): string
    /** Fills in `~`, `$NAME` and variables such as `${workspaceFolder}`. */
    expand: (text: string) => string
    /** The nearest file with one of these names, from the current file's folder upwards. */
    findUp(names: string | string[]): Promise<string | null>
    /** Searches the workspace folders. A string is matched against the path from the folder. */
    findFiles(
      include: GlobPattern,
      exclude?: GlobPattern | null,
      maxResults?: number,
      token?: CancellationToken,
    ): Promise<Uri[]>
  } & {
    /** The settings under a prefix; without a scope, those of the current file's folder, or else of the working directory. */
    getConfiguration: (section?: string, scope?: ConfigurationScope) => WorkspaceConfiguration
    onDidChangeConfiguration: Event<ConfigurationChangeEvent>
    /** The schema `vscode://schemas/settings/user` or `vscode://schemas/settings/folder`, extensions' settings included. */
    resolveJSONSchema(uri: string): Unchecked
  } & {
    registerAutocmd(
      { event, pattern, buffer, request, callback, thisArg, ...options }: Autocmd,
      disposables?: Disposable[],
    ): Disposable
    /** Maps `<Plug>(coc-{name})`. In Insert mode, a string that the callback gives is typed. */
    registerKeymap(modes: MapMode[], name: string, callback: Callback, options?: KeymapOption): Disposable
    /** Maps keys in one buffer, where 0 is the current one. `true` for the options means not to wait. */
    registerLocalKeymap(
      bufnr: number,
      mode: MapMode,
      lhs: string,
      callback: Callback,
      options?: KeymapOption | boolean,
    ): Disposable
    /** Maps keys to the string that the callback gives. It must not change text or windows. */
    registerExprKeymap: (
      mode: MapMode,
      lhs: string,
      callback: Callback,
      buffer?: number | boolean,
      cancel?: boolean,
    ) => Disposable
    /** Maps a key of Insert mode to the text and keys that the callback gives. It must not change text or windows. */
    registerInsertKeymap: (
      key: string,
      callback: (
        ...args: Unchecked[]
      ) => InsertKeymapResult | null | undefined | PromiseLike<InsertKeymapResult | null | undefined>,
      options?: InsertKeymapOption,
    ) => Disposable
    watchOption(
      name: string,
      callback: (oldValue: Unchecked, newValue: Unchecked) => unknown,
      disposables?: Disposable[],
    ): Disposable
    /** Watches `g:{name}`. Vim cannot, so there the callback is never called. */
    watchGlobal(
      name: string,
      callback?: (oldValue: Unchecked, newValue: Unchecked) => unknown,
      disposables?: Disposable[],
    ): Disposable
  } & {
    /** A list of recent things, in the file `name` of the data home. */
    createMru: (name: string) => Mru
    /** The file `{name}.json` of the data home. */
    createDatabase: (name: string) => JsonDB
    createFuzzyMatch: () => FuzzyMatch
    /** `id` is what the events `TaskStdout`, `TaskStderr` and `TaskExit` call it. */
    createTask: (id: string) => Task
    /** Runs a shell command, by default in the editor's working directory, and gives its output. */
    runCommand: (command: string, cwd?: string, seconds?: number) => Promise<string>
    /** The folder of a package that npm or yarn installed globally. Gives `null` if there is none. */
    resolveModule(name: string): Promise<string>
  }

  export class WorkspaceChange {
    constructor(workspaceEdit?: WorkspaceEdit)
    get edit(): WorkspaceEdit
    getTextEditChange(textDocument: OptionalVersionedTextDocumentIdentifier): TextEditChange
    getTextEditChange(uri: DocumentUri): TextEditChange
    createFile(uri: DocumentUri, options?: CreateFileOptions): void
    createFile(
      uri: DocumentUri,
      annotation: ChangeAnnotation | ChangeAnnotationIdentifier,
      options?: CreateFileOptions,
    ): ChangeAnnotationIdentifier
    renameFile(oldUri: DocumentUri, newUri: DocumentUri, options?: RenameFileOptions): void
    renameFile(
      oldUri: DocumentUri,
      newUri: DocumentUri,
      annotation?: ChangeAnnotation | ChangeAnnotationIdentifier,
      options?: RenameFileOptions,
    ): ChangeAnnotationIdentifier
    deleteFile(uri: DocumentUri, options?: DeleteFileOptions): void
    deleteFile(
      uri: DocumentUri,
      annotation: ChangeAnnotation | ChangeAnnotationIdentifier,
      options?: DeleteFileOptions,
    ): ChangeAnnotationIdentifier
  }

  export interface WorkspaceClientCapabilities {
    applyEdit?: boolean
    workspaceEdit?: WorkspaceEditClientCapabilities
    didChangeConfiguration?: DidChangeConfigurationClientCapabilities
    didChangeWatchedFiles?: DidChangeWatchedFilesClientCapabilities
    symbol?: WorkspaceSymbolClientCapabilities
    executeCommand?: ExecuteCommandClientCapabilities
    workspaceFolders?: boolean
    configuration?: boolean
    semanticTokens?: SemanticTokensWorkspaceClientCapabilities
    codeLens?: CodeLensWorkspaceClientCapabilities
    fileOperations?: FileOperationClientCapabilities
    inlineValue?: InlineValueWorkspaceClientCapabilities
    inlayHint?: InlayHintWorkspaceClientCapabilities
    diagnostics?: DiagnosticWorkspaceClientCapabilities
    foldingRange?: FoldingRangeWorkspaceClientCapabilities
    textDocumentContent?: TextDocumentContentClientCapabilities
  }

  /** The settings of a section as they were when it was asked for. They are also its plain properties. */
  export interface WorkspaceConfiguration {
    get<T>(key: string): T | undefined
    get<T>(key: string, defaultValue: T): T
    has(key: string): boolean
    inspect<T>(key: string): ConfigurationInspect<T> | undefined
    /** `true` is the user's file. Without a target it is the folder's file, if that exists, and else the session. */
    update(key: string, value: unknown, target?: ConfigurationTarget | boolean): Promise<void>
    readonly [key: string]: Unchecked
  }

  export type WorkspaceDiagnosticReport = { items: WorkspaceDocumentDiagnosticReport[] }

  export type WorkspaceDiagnosticReportPartialResult = { items: WorkspaceDocumentDiagnosticReport[] }

  export type WorkspaceDocumentDiagnosticReport =
    WorkspaceFullDocumentDiagnosticReport | WorkspaceUnchangedDocumentDiagnosticReport

  export interface WorkspaceEdit {
    changes?: { [uri: DocumentUri]: TextEdit[] }
    documentChanges?: (TextDocumentEdit | CreateFile | RenameFile | DeleteFile)[]
    changeAnnotations?: { [id: ChangeAnnotationIdentifier]: ChangeAnnotation }
  }
  export namespace WorkspaceEdit {
    function is(value: any): value is WorkspaceEdit
  }

  export interface WorkspaceEditClientCapabilities {
    documentChanges?: boolean
    resourceOperations?: ResourceOperationKind[]
    failureHandling?: FailureHandlingKind
    normalizesLineEndings?: boolean
    changeAnnotationSupport?: ChangeAnnotationsSupportOptions
    metadataSupport?: boolean
    snippetEditSupport?: boolean
  }

  export type WorkspaceEditMetadata = { isRefactoring?: boolean }

  export interface WorkspaceFolder {
    uri: URI
    name: string
  }
  export namespace WorkspaceFolder {
    function is(value: any): value is WorkspaceFolder
  }

  export interface WorkspaceFoldersChangeEvent {
    added: WorkspaceFolder[]
    removed: WorkspaceFolder[]
  }

  export interface WorkspaceFoldersInitializeParams {
    workspaceFolders?: WorkspaceFolder[] | null
  }

  export interface WorkspaceFoldersServerCapabilities {
    supported?: boolean
    changeNotifications?: string | boolean
  }

  export interface WorkspaceFolderWorkspaceMiddleware {
    workspaceFolders?: Around<RequestHandler0<WorkspaceFolder[] | null, void>>
    didChangeWorkspaceFolders?: NextSignature<WorkspaceFoldersChangeEvent, Promise<void>>
  }

  export type WorkspaceFullDocumentDiagnosticReport = FullDocumentDiagnosticReport & {
    uri: DocumentUri
    version: integer | null
  }

  export interface WorkspaceMiddleware {
    configuration?: Around<(params: ConfigurationParams, token: CancellationToken) => Unchecked>
    didChangeConfiguration?: Notice<string[] | undefined>
    didChangeWatchedFile?: Notice<FileEvent>
    [step: string]: ((...args: Unchecked[]) => Unchecked) | undefined
  }

  export type WorkspaceOptions = {
    workspaceFolders?: WorkspaceFoldersServerCapabilities
    fileOperations?: FileOperationOptions
    textDocumentContent?: TextDocumentContentOptions | TextDocumentContentRegistrationOptions
  }

  export interface WorkspaceProviderFeature<Provider> {
    getProviders(): Provider[] | undefined
  }

  export interface WorkspaceSymbol extends BaseSymbolInformation {
    location: Location | LocationUriOnly
    data?: LSPAny
  }
  export namespace WorkspaceSymbol {
    function create(name: string, kind: SymbolKind, uri: DocumentUri, range?: Range): WorkspaceSymbol
  }

  export interface WorkspaceSymbolClientCapabilities {
    dynamicRegistration?: boolean
    symbolKind?: ClientSymbolKindOptions
    tagSupport?: ClientSymbolTagOptions
    resolveSupport?: ClientSymbolResolveOptions
  }

  export interface WorkspaceSymbolOptions extends WorkDoneProgressOptions {
    resolveProvider?: boolean
  }

  export interface WorkspaceSymbolProvider {
    provideWorkspaceSymbols(query: string, token: CancellationToken): ProviderResult<WorkspaceSymbol[]>
    resolveWorkspaceSymbol?(item: WorkspaceSymbol, token: CancellationToken): ProviderResult<WorkspaceSymbol>
  }

  export type WorkspaceUnchangedDocumentDiagnosticReport = UnchangedDocumentDiagnosticReport & {
    uri: DocumentUri
    version: integer | null
  }

  export {}
}
