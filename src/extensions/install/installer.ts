// What the commands do: each decides what to install, and runs those orders side by side.
import fs from 'node:fs'
import satisfies from 'semver/functions/satisfies'
import { messageOf, UserError } from '../../base/errors'
import { CancellationToken, CancellationTokenSource } from '../../base/events'
import { asStrings } from '../../base/json'
import type { Context } from '../../ui/context'
import type { ExtensionHost } from '../host'
import { explain } from './causes'
import { install, type InstallRequest, type InstallResult } from './install'
import { Lockfile } from './lockfile'
import { updatePreferences } from './preferences'
import { Progress, type Row } from './progress'
import { installSettings } from './settings'
import { formatSource, isPackageName, parseSource, recordedSource, withoutCredentials } from './source'
import { ExtensionStore } from './store'
import { Tools } from './tools'

const MAX_CONCURRENT = 3

/** How to run: with a window or a tab page of progress, or with only a message at the end. */
export interface InstallOptions {
  view: 'window' | 'tab' | 'none'
  token?: CancellationToken
}

/** A request is worked out when its turn comes, so that a fault in one leaves the others alone. */
type Job = [label: string, plan: () => InstallRequest]

export class Installer {
  private readonly store: ExtensionStore
  private readonly lockfile: Lockfile
  private readonly progress: Progress
  private readonly running = new Set<CancellationTokenSource>()

  constructor(
    private readonly context: Context,
    private readonly host: Pick<ExtensionHost, 'home' | 'get' | 'loadInstalled' | 'unload'>,
  ) {
    this.store = new ExtensionStore(host.home)
    this.lockfile = new Lockfile(context.environment.configHome)
    this.progress = new Progress(context.editor)
    const interrupt = () => this.running.forEach(source => source.cancel())
    context.editor.on('installInterrupted', interrupt)
    context.lifetime.defer(interrupt)
  }

  add(specs: string[], installOptions: InstallOptions): Promise<void> {
    const jobs = [...new Set(specs)].map((spec): Job => [spec, () => this.requestFor(spec)])
    return this.run(jobs, installOptions)
  }

  /** Installs those of `specs` that are not there yet, and says whether there were any. */
  async addMissing(specs: string[], installOptions: InstallOptions): Promise<boolean> {
    const addresses = Object.entries(this.store.recorded).flatMap(([name, from]) => (this.has(name) ? [from] : []))
    const isMissing = (spec: string) => {
      try {
        const { name, source } = this.requestFor(spec)
        return name ? !this.has(name) : !addresses.includes(formatSource(source)) && !addresses.includes(spec)
      } catch {
        return true // Its own row will say what is wrong with it.
      }
    }
    const jobs = [...new Set(specs)].filter(isMissing).map(spec => this.lockedJob(spec))
    if (jobs.length) await this.run(jobs, installOptions)
    return jobs.length > 0
  }

  /** With `force`, even those that are up to date are installed anew. */
  async update(installOptions: InstallOptions, force = false): Promise<void> {
    const { held, recorded } = this.store
    const jobs = Object.keys(recorded).flatMap((name): Job[] => {
      const source = recordedSource(name, recorded[name], this.store.home)
      const isGone = 'path' in source && !fs.existsSync(source.path)
      return held.includes(name) || isGone ? [] : [[name, () => ({ name, source, onlyIfNewer: !force })]]
    })
    if (!jobs.length) return this.context.messages.info('There is no extension to update')
    await this.run(jobs, installOptions)
  }

  /** Updates, unless some editor has tried within `interval` milliseconds. */
  async updateEvery(interval: number): Promise<void> {
    const isDue = await this.store.withLock(() => {
      const { lastUpdate } = this.store.list.read()
      if (Date.now() - Number(lastUpdate) < interval || !Object.keys(this.store.recorded).length) return false
      this.store.list.change(list => (list.lastUpdate = Date.now()))
      return true
    })
    const { silent, inTab } = updatePreferences(this.context.settings)
    if (isDue) await this.update({ view: silent ? 'none' : inTab ? 'tab' : 'window' })
  }

  async restore(installOptions: InstallOptions): Promise<void> {
    const { names, file } = this.lockfile
    if (!names.length) throw new UserError(`No extension is recorded in ${file}`)
    const jobs = names.map((name): Job => {
      const plan = () => {
        const locked = this.lockfile.get(name)
        if (!locked) throw new UserError(`It has gone from ${file}`)
        return { name, source: locked.source, locked }
      }
      return [name, plan]
    })
    await this.run(jobs, installOptions)
    const others = Object.keys(this.store.recorded).filter(name => !names.includes(name))
    if (others.length) this.context.messages.warn(`Restored. Not in coc-lock.json, and kept: ${others.join(' ')}`)
  }

  async remove(names: string[]): Promise<void> {
    for (const name of names) this.requireRecorded(name)
    for (const name of names) {
      if (this.host.get(name)?.kind === 'installed') await this.host.unload(name)
      await this.store.withScratch(scratch =>
        this.store.withLock(() => {
          this.store.replace(name, scratch)
          this.lockfile.set(name)
        }),
      )
    }
    this.context.messages.info(`Uninstalled ${names.join(', ')}`)
  }

  /** Keeps an extension from updates, or lets it have them again. */
  async toggleLock(name: string): Promise<void> {
    this.requireRecorded(name)
    await this.store.withLock(() =>
      this.store.list.change(list => {
        const locked = asStrings(list.locked)
        list.locked = locked.includes(name) ? locked.filter(other => other !== name) : [...locked, name]
      }),
    )
  }

  async recover(): Promise<void> {
    for (const name of await this.store.recover()) await this.host.loadInstalled(name)
  }

  private has(name: string): boolean {
    return this.store.has(name) || this.host.get(name) !== undefined
  }

  private requireRecorded(name: string): void {
    if (isPackageName(name) && Object.hasOwn(this.store.recorded, name)) return
    const root = this.host.get(name)?.root
    throw new UserError(root ? `${name} was not installed by :CocInstall; it is ${root}` : `${name} is not installed`)
  }

  private requestFor(spec: string): InstallRequest {
    const source = parseSource(spec, this.context.folders.cwd)
    return { source, name: source.kind === 'registry' ? source.name : undefined }
  }

  /** What is installed without being asked for comes at its locked version, if that fits. */
  private lockedJob(spec: string): Job {
    const plan = (): InstallRequest => {
      const request = this.requestFor(spec)
      const { source } = request
      const locked = this.lockfile.names
        .flatMap(name => this.lockfile.get(name) ?? [])
        .find(({ name, version, source: from }) =>
          source.kind === 'registry'
            ? name === source.name && (source.range === 'latest' || satisfies(version, source.range))
            : formatSource(from) === formatSource(source),
        )
      return locked ? { name: locked.name, source: locked.source, locked } : request
    }
    return [spec, plan]
  }

  /** Rejects, once all have ended, if any failed. */
  private async run(jobs: Job[], { view, token = CancellationToken.None }: InstallOptions): Promise<void> {
    const { progress } = this
    const cancellation = new CancellationTokenSource()
    token.onCancellationRequested(() => cancellation.cancel())
    this.running.add(cancellation)
    progress.begin()
    const rows: Row[] = []
    const waiting: { plan: () => InstallRequest; row: Row }[] = []
    const enlist = ([label, plan]: Job) => {
      rows.push(progress.add(withoutCredentials(label)))
      waiting.push({ plan, row: rows.at(-1)! })
    }
    jobs.forEach(enlist)
    if (view !== 'none') progress.show(view === 'tab')

    const changed: Row[] = []
    const isListed = (name: string) => rows.some(({ label }) => label === name || label.startsWith(`${name}@`))
    const work = async () => {
      for (let job = waiting.shift(); job; job = waiting.shift()) {
        try {
          const { manifest, summary, isNew } = await this.runJob(job.plan(), job.row, cancellation.token)
          progress.update(job.row, { label: manifest.name, state: 'done', text: summary })
          if (isNew) changed.push(job.row)
          for (const needed of manifest.dependencies.filter(isPackageName)) {
            if (!isListed(needed) && !this.has(needed)) enlist(this.lockedJob(needed))
          }
        } catch (error) {
          this.fail(job.row, error)
        }
      }
    }
    await Promise.all(Array.from({ length: MAX_CONCURRENT }, work))
    this.running.delete(cancellation)
    // Last and together, so that each finds the extensions that it needs.
    await Promise.all(changed.map(row => this.host.loadInstalled(row.label).catch(error => this.fail(row, error))))

    const failed = rows.filter(row => row.state === 'failed')
    if (failed.length) throw new UserError(failed.map(row => `${row.label}: ${row.text}`).join('; '))
    const news = changed.map(row => `${row.label} ${row.text}`).join(', ')
    if (view === 'none' && news) this.context.messages.info(news)
  }

  private fail(row: Row, error: unknown): void {
    if (!(error instanceof UserError)) this.context.log.error(`Installing ${row.label} failed:`, error)
    this.progress.update(row, {
      state: 'failed',
      text: error instanceof UserError ? error.message : explain(messageOf(error)),
    })
  }

  private runJob(request: InstallRequest, row: Row, token: CancellationToken): Promise<InstallResult> {
    const { context, store, lockfile } = this
    const checkWanted = () => {
      if (token.isCancellationRequested) throw new UserError('Interrupted')
    }
    checkWanted()
    return store.withScratch(scratch =>
      install(request, {
        store,
        lockfile,
        scratch,
        checkWanted,
        tools: new Tools(context, token),
        allowsScripts: name => context.settings.read(installSettings).allowScripts.includes(name),
        report: text => this.progress.update(row, { text }),
        warn: text => context.messages.warn(text),
      }),
    )
  }
}
