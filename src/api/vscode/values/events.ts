import type * as vscode from 'vscode'
import { Emitter } from '../../../base/events'

export { CancellationError } from '../../../base/errors'
export { CancellationTokenSource } from '../../../base/events'

export class Disposable implements vscode.Disposable {
  #callOnDispose: (() => unknown) | undefined

  constructor(callOnDispose: () => unknown) {
    this.#callOnDispose = callOnDispose
  }

  static from(...parts: { dispose(): unknown }[]): Disposable {
    return new Disposable(() => parts.forEach(part => part?.dispose?.()))
  }

  dispose(): unknown {
    const call = this.#callOnDispose
    this.#callOnDispose = undefined
    return call?.()
  }
}

/** Its state is private, so that a subclass can name its own members freely. */
export class EventEmitter<T> implements vscode.EventEmitter<T> {
  readonly #emitter = new Emitter<T>()
  readonly event: vscode.Event<T> = this.#emitter.event

  fire(data: T): void {
    this.#emitter.fire(data)
  }

  dispose(): void {
    this.#emitter.dispose()
  }
}
