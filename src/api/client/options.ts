// From what extensions write to what the core's client takes.
import { URI } from 'vscode-uri'
import type { Dictionary } from '../../base/json'
import { pathOf } from '../../base/uri'
import type { ClientOptions } from '../../lsp/client-options'
import type { Feature } from '../../lsp/library/features'
import { asSelector } from '../types'
import { CloseAction } from './enums'
import type { DynamicFeature, LanguageClientOptions, StaticFeature } from './types'

/** Options from before `disabledFeatures`. */
const SWITCHES = {
  disableWorkspaceFolders: 'workspaceFolders',
  disableDiagnostics: 'diagnostics',
  disableCompletion: 'completion',
}

type Step = (...args: unknown[]) => unknown

/** Extensions count on a list from `next`, also when the request was cancelled. */
function withList(args: unknown[]): unknown[] {
  const next = args.at(-1) as Step
  return [...args.slice(0, -1), async (...given: unknown[]) => (await next(...given)) ?? []]
}

/** Steps are looked up at each call, as extensions add some later. */
function adapted<T extends object>(steps: T): T {
  return new Proxy(steps, {
    get(_, name) {
      const step: unknown = Reflect.get(steps, name)
      if (typeof step !== 'function') return name === 'workspace' && step ? adapted(step) : step
      if (name === 'provideCompletionItem') return (...args: unknown[]): unknown => step.apply(steps, withList(args))
      // The library calls `catch` on what a step for a notification gives, and extensions often give nothing.
      const isNotice = /^(did|willSave$)/.test(String(name))
      return isNotice ? async (...args: unknown[]): Promise<unknown> => step.apply(steps, args) : step
    },
  })
}

export function clientOptions(given: LanguageClientOptions): ClientOptions {
  const { errorHandler, workspaceFolder, documentSelector, ...rest } = given
  const switchedOff = Object.entries(SWITCHES).flatMap(([name, feature]) =>
    (given as Dictionary)[name] ? feature : [],
  )
  const options = {
    ...rest,
    documentSelector: asSelector(documentSelector ?? []),
    middleware: adapted(given.middleware ?? {}),
    disabledFeatures: [...(given.disabledFeatures ?? []), ...switchedOff],
    maxRestartCount: given.connectionOptions?.maxRestartCount,
    traceOutputChannel: undefined,
    rootPath: workspaceFolder && pathOf(workspaceFolder.uri),
    workspaceFolder: workspaceFolder && { ...workspaceFolder, uri: URI.parse(workspaceFolder.uri), index: 0 },
    shouldRestart:
      errorHandler &&
      (async () => {
        const answer = await errorHandler.closed()
        return (typeof answer === 'object' ? answer.action : answer) === CloseAction.Restart
      }),
  }
  // The library's types describe VS Code's classes, where our converters pass protocol values.
  return options as unknown as ClientOptions
}

/** The library calls `clear` and `getState`, which an extension's feature lacks. */
export function libraryFeature(feature: StaticFeature | DynamicFeature<unknown>): Feature {
  const adapted: object = {
    fillInitializeParams: (params: object) => feature.fillInitializeParams?.(params),
    fillClientCapabilities(capabilities: Dictionary) {
      for (const group of ['experimental', 'workspace', 'window', 'textDocument']) capabilities[group] ??= {}
      feature.fillClientCapabilities?.(capabilities)
    },
    preInitialize: feature.preInitialize?.bind(feature),
    initialize: feature.initialize?.bind(feature) ?? (() => {}),
    getState: () => feature.getState?.() ?? { kind: 'static' },
    clear: () => feature.dispose?.(),
    ...('register' in feature && {
      register: feature.register.bind(feature),
      unregister: feature.unregister.bind(feature),
    }),
  }
  return Object.setPrototypeOf(adapted, feature)
}

/** What the library calls `clear`, extensions call `dispose`. */
export function disposable(feature: Feature): Feature {
  return 'dispose' in feature ? feature : Object.assign(feature, { dispose: () => feature.clear() })
}
