// Runs an extension: a sandbox, a facade of its own, and the context for its `activate`.
import { pathToFileURL } from 'node:url'
import { format } from 'node:util'
import { messageOf, UserError } from '../base/errors'
import { stampOf } from '../base/files'
import type { LogLevel } from '../base/log'
import type { Extension, Runner } from '../extensions/extension'
import { runInSandbox } from '../extensions/sandbox'
import type { SandboxHost } from '../extensions/sandbox/host'
import { divertStandardOutput } from '../extensions/sandbox/modules'
import { Watchdog } from '../extensions/watchdog'
import { createContext } from './extension-context'
import type { CreateFacade } from './facade'
import { createModule } from './module'
import { Owner } from './owner'
import { type Core, createRuntime } from './runtime'

const createCocFacade: CreateFacade = (runtime, owner, extension, log) => ({
  modules: { 'coc.nvim': createModule(runtime, owner) },
  context: createContext(runtime, extension, log),
})

/** An exception from one of Node's callbacks has only its stack to say whose it is. */
function blameUncaught({ host, context }: Core): void {
  const culpritOf = (error: unknown) => {
    const stack = String(Object(error).stack)
    return host.all.find(({ files }) =>
      [...files.keys()].some(file => stack.includes(file) || stack.includes(pathToFileURL(file).href)),
    )
  }
  process.on('uncaughtExceptionMonitor', error => {
    const culprit = culpritOf(error)
    // After the core's own report, so that this one stays on screen.
    if (culprit) setTimeout(() => host.report(`The extension ${culprit.id}`, error), 20)
  })
  process.on('unhandledRejection', error => {
    const culprit = culpritOf(error)
    if (culprit) context.log.error(`The extension ${culprit.id} left a rejection unhandled: ${messageOf(error)}`)
  })
}

function entryPoints(exported: unknown, { entry }: Extension, owner: Owner) {
  const module: { activate?: unknown; deactivate?: unknown } = Object(exported)
  const { activate = exported } = module
  if (typeof activate !== 'function') throw new UserError(`${entry} exports no function "activate"`)
  owner.claim(activate)
  return {
    activate: (context: object): unknown => owner.run(() => activate.call(exported, context)),
    deactivate: (): unknown => owner.run(() => typeof module.deactivate === 'function' && module.deactivate()),
  }
}

export async function createRunner(core: Core): Promise<Runner> {
  const [runtime, file] = await Promise.all([createRuntime(core), core.context.editor.request('watchdog.runningFile')])
  const watchdog = new Watchdog(file, core.context.log)
  blameUncaught(core)
  divertStandardOutput(core.context.log.write.bind(core.context.log))
  return async (extension, scope) => {
    const { id, entry, files, manifest } = extension
    watchdog.supervise(extension)
    const log = (level: LogLevel, ...parts: unknown[]) => core.context.log.write(level, '[%s] %s', id, format(...parts))
    const owner = new Owner(id, scope, {
      tell: error => core.host.report(`The extension ${id}`, error),
      log: error => log('error', error),
      time: () => core.context.profile.start('extension', `${id}: listeners`),
      run: work => watchdog.run(id, work),
    })
    const sandboxHost: SandboxHost = {
      scope,
      log,
      run: code => owner.run(code),
      call: owner.call,
      loading: file => files.set(file, stampOf(file)),
    }
    const loaded = core.context.profile.start('extension', `${id}: loading`)
    const createFacade = manifest.api === 'vscode' ? (await import('./vscode')).createVsCodeFacade : createCocFacade
    const { modules, context } = await createFacade(runtime, owner, extension, log)
    const { exports: exported } = await runInSandbox(entry, modules, sandboxHost)
    loaded()
    const { activate, deactivate } = entryPoints(exported, extension, owner)
    const unsubscribe = () => {
      for (const subscription of context.subscriptions.splice(0)) owner.guard(() => subscription?.dispose())()
    }
    scope.defer(unsubscribe)
    return {
      async activate() {
        const activated = core.context.profile.start('extension', `${id}: activating`)
        const exports = await activate(context)
        activated()
        return exports
      },
      async deactivate() {
        await deactivate()
        unsubscribe()
      },
    }
  }
}
