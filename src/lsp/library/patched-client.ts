// The library's client with every patch of this folder applied. docs/architecture.md lists them.
import { BaseLanguageClient, CloseAction, type DynamicFeature, ErrorAction } from 'vscode-languageclient'
import type { MessageSignature } from 'vscode-languageserver-protocol'
import { isCancellation } from '../../base/cancellation'
import { CancellationError } from '../../base/errors'
import type { CancellationToken } from '../../base/events'
import { Scope } from '../../base/lifetime'
import { disabledMethods, RETRIED } from '../capabilities'
import type { ClientOptions } from '../client-options'
import type { Host } from '../host'
import { PullDiagnosticsFeature } from '../pull/feature'
import { replaceConverters } from './converters'
import { chooseFeatures, type Feature } from './features'
import { FileEventThrottle } from './file-events'
import { LogChannel, traceSetting } from './log-channel'
import { keepHeldChanges, keepInOrder } from './message-order'
import { patchMiddleware } from './middleware'
import { bindHost, whileConstructing } from './vscode/binding'

const builtinFeatures = new WeakMap<PatchedClient, Feature[]>()

/** It never restarts a server or shows an error itself: `Supervisor` does. */
export abstract class PatchedClient extends BaseLanguageClient {
  abstract readonly phase: string
  /** The library calls `stop` when `initialize` fails, before the start has had its failure reported. */
  protected initializeFailed = false
  private readonly lifetime: Scope

  constructor(
    protected readonly host: Host,
    readonly id: string,
    name: string,
    protected readonly options: ClientOptions,
  ) {
    bindHost(host)
    const lifetime = new Scope()
    const outputChannel = new LogChannel(options.outputChannel ?? host.output.open(options.outputChannelName ?? id))
    const followTrace = () => outputChannel.setTracing(traceSetting(host.settings.get(id)) !== 'off')
    followTrace()
    lifetime.add(host.settings.onDidChange(followTrace))
    const constructed = whileConstructing(lifetime)
    super(id, name, {
      ...options,
      outputChannel,
      diagnosticPullOptions: undefined,
      middleware: patchMiddleware(id, options, method => this.getFeature(method as never) as DynamicFeature<unknown>),
      initializationFailedHandler: error => {
        options.initializationFailedHandler?.(error)
        this.initializeFailed = true
        return false
      },
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => ({ action: CloseAction.DoNotRestart, handled: true, message: 'The connection closed.' }),
      },
    })
    constructed()
    this.lifetime = lifetime
    const named = { ...options, diagnosticCollectionName: options.diagnosticCollectionName ?? id }
    replaceConverters(this, id, named)
    Object.assign(this, { _fileEventDelayer: new FileEventThrottle() })
    const ours = [new PullDiagnosticsFeature(this, host, named)]
    this.registerFeatures(
      chooseFeatures(id, builtinFeatures.get(this)!, ours, disabledMethods(options.disabledFeatures)),
    )
    builtinFeatures.delete(this)
    keepInOrder(this)
    keepHeldChanges(this, host.documents)
  }

  /** The library registers its own features before our fields exist, so those wait for the constructor. */
  override registerFeature(feature: Feature): void {
    if (this.options) super.registerFeature(feature)
    else builtinFeatures.set(this, [...(builtinFeatures.get(this) ?? []), feature])
  }

  /**
   * The library refuses an edit whose version is not the present one, and gives no reason. But ccls says 0 for a file
   * that has not been edited, and `Edits` carries a late edit over what was typed since.
   */
  override validateWorkspaceEdit(): boolean {
    return true
  }

  /** For most methods the library takes ContentModified to mean "none", which would wipe what is drawn. */
  override handleFailedRequest<T>(
    type: MessageSignature,
    token: CancellationToken | undefined,
    error: unknown,
    ...rest: [fallback: T, showNotification?: boolean, throwOnCancel?: boolean]
  ): T {
    if (RETRIED.includes(type.method) && isCancellation(error) && !token?.isCancellationRequested)
      throw new CancellationError()
    return super.handleFailedRequest(type, token, error, ...rest)
  }

  override async dispose(timeout?: number): Promise<void> {
    this.lifetime.dispose()
    await super.dispose(timeout)
  }
}
