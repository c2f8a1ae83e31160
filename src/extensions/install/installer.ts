// What the commands do: each decides what to install, and runs those orders side by side.
import { messageOf, UserError } from '../../base/errors'
import { CancellationToken, CancellationTokenSource } from '../../base/events'
import { asStrings } from '../../base/json'
import type { Context } from '../../ui/context'
import { explain } from './causes'
import type { InstallContext, InstallResult, Kind } from './kind'
import { lockfileIn } from './lockfile'
import { updatePreferences } from './preferences'
import { Progress, type Row } from './progress'
import { installSettings } from './settings'
import { isPackageName, withoutCredentials } from './source'
import { Tools } from './tools'

const MAX_CONCURRENT = 3

/** How to run: with a window or a tab page of progress, or with only a message at the end. */
export interface InstallOptions {
  view: 'window' | 'tab' | 'none'
  token?: CancellationToken
}

/** A job is worked out when its turn comes, so that a fault in one leaves the others alone. */
interface Job {
  kind: Kind
  /** Without the kind's prefix. */
  spec: string
  /** What the user wrote, if that lacks the prefix. */
  label?: string
  run(context: InstallContext): Promise<InstallResult>
}

export class Installer {
  private readonly progress: Progress
  private readonly running = new Set<CancellationTokenSource>()

  /** The first of `kinds` is the one without a prefix. */
  constructor(
    private readonly context: Context,
    private readonly kinds: readonly [Kind, ...Kind[]],
  ) {
    this.progress = new Progress(context.editor)
    const interrupt = () => this.running.forEach(source => source.cancel())
    context.editor.on('installInterrupted', interrupt)
    context.lifetime.defer(interrupt)
  }

  /** What has a prefix, by its full name. Extensions are for their host to list. */
  get prefixed(): { id: string; version: string; root: string; isLocked: boolean }[] {
    return this.kinds
      .filter(kind => !kind.isHosted)
      .flatMap(({ prefix, store }) =>
        Object.entries(store.recorded).map(([name, version]) => ({
          id: prefix + name,
          version: String(version),
          root: store.folderOf(name),
          isLocked: store.held.includes(name),
        })),
      )
  }

  add(specs: string[], installOptions: InstallOptions): Promise<void> {
    const jobs = [...new Set(specs)].map((given): Job => {
      const [kind, spec] = this.split(given)
      const label = given.startsWith(kind.prefix) ? undefined : given
      return { kind, spec, label, run: context => kind.install(spec, context) }
    })
    return this.run(jobs, installOptions, true)
  }

  /** Installs those of `specs` that are not there yet, and says whether there were any. */
  async addMissing(specs: string[], installOptions: InstallOptions): Promise<boolean> {
    const jobs = [...new Set(specs)].filter(spec => this.isMissing(spec)).map(spec => this.lockedJob(spec))
    if (jobs.length) await this.run(jobs, installOptions)
    return jobs.length > 0
  }

  /** With `force`, even those that are up to date are installed anew. */
  async update(installOptions: InstallOptions, force = false): Promise<void> {
    const jobs = this.kinds.flatMap(kind =>
      kind.updatable
        .filter(name => !kind.store.held.includes(name))
        .map((spec): Job => ({ kind, spec, run: context => kind.update(spec, force, context) })),
    )
    if (!jobs.length) return this.context.messages.info('There is no extension to update')
    await this.run(jobs, installOptions)
  }

  /** Updates, unless some editor has tried within `interval` milliseconds. */
  async updateEvery(interval: number): Promise<void> {
    const { store } = this.kinds[0]
    const isDue = await store.withLock(() => {
      const { lastUpdate } = store.list.read()
      const isEmpty = this.kinds.every(kind => !Object.keys(kind.store.recorded).length)
      if (Date.now() - Number(lastUpdate) < interval || isEmpty) return false
      store.list.change(list => (list.lastUpdate = Date.now()))
      return true
    })
    const { silent, inTab } = updatePreferences(this.context.settings)
    if (isDue) await this.update({ view: silent ? 'none' : inTab ? 'tab' : 'window' })
  }

  async restore(installOptions: InstallOptions): Promise<void> {
    const { environment, messages } = this.context
    const jobs = this.kinds.flatMap(kind =>
      kind.lock.names.map((spec): Job => ({ kind, spec, run: context => kind.restore(spec, context) })),
    )
    if (!jobs.length) throw new UserError(`No extension is recorded in ${lockfileIn(environment.configHome)}`)
    await this.run(jobs, installOptions)
    const others = this.kinds.flatMap(({ prefix, names, lock }) =>
      names.flatMap(name => (lock.names.includes(name) ? [] : prefix + name)),
    )
    if (others.length) messages.warn(`Restored. Not in coc-lock.json, and kept: ${others.join(' ')}`)
  }

  async remove(names: string[]): Promise<void> {
    for (const [kind, name] of names.map(given => this.requireRecorded(given))) {
      const { store, lock } = kind
      await kind.unload(name, () =>
        store.withScratch(scratch =>
          store.withLock(() => {
            store.replace(name, scratch)
            lock.remove(name)
          }),
        ),
      )
    }
    this.context.messages.info(`Uninstalled ${names.join(', ')}`)
  }

  /** Keeps a package from updates, or lets it have them again. */
  async toggleLock(given: string): Promise<void> {
    const [{ store }, name] = this.requireRecorded(given)
    await store.withLock(() =>
      store.list.change(list => {
        const locked = asStrings(list.locked)
        list.locked = locked.includes(name) ? locked.filter(other => other !== name) : [...locked, name]
      }),
    )
  }

  async recover(): Promise<void> {
    for (const kind of this.kinds) for (const name of await kind.store.recover()) await kind.load(name)
  }

  private split(given: string): [kind: Kind, spec: string] {
    const named = this.kinds.find(({ prefix }) => prefix && given.startsWith(prefix))
    const kind = named ?? this.kinds.find(one => one.claims?.(given)) ?? this.kinds[0]
    const spec = given.slice(named?.prefix.length)
    return [kind, kind.canonical?.(spec) ?? spec]
  }

  private isMissing(given: string): boolean {
    const [kind, spec] = this.split(given)
    try {
      return !kind.isInstalled(spec)
    } catch {
      return true // Its own row will say what is wrong with it.
    }
  }

  private requireRecorded(given: string): [kind: Kind, name: string] {
    const [kind, name] = this.split(given)
    if (isPackageName(name) && kind.names.includes(name)) return [kind, name]
    const root = kind.foreignPlace?.(name)
    throw new UserError(root ? `${given} was not installed by :CocInstall; it is ${root}` : `${given} is not installed`)
  }

  /** What is installed without being asked for comes at its locked version, if that fits. */
  private lockedJob(given: string): Job {
    const [kind, spec] = this.split(given)
    const run = (context: InstallContext) => {
      const name = kind.lockedName(spec)
      return name ? kind.restore(name, context) : kind.install(spec, context)
    }
    return { kind, spec, run }
  }

  /** Rejects, once all have ended, if any failed. */
  private async run(
    jobs: Job[],
    { view, token = CancellationToken.None }: InstallOptions,
    isRequested = false,
  ): Promise<void> {
    const { progress } = this
    const cancellation = new CancellationTokenSource()
    token.onCancellationRequested(() => cancellation.cancel())
    this.running.add(cancellation)
    progress.begin()
    const rows: Row[] = []
    const waiting: { job: Job; row: Row }[] = []
    const enlist = (job: Job) => {
      const row = progress.add(withoutCredentials(job.label ?? job.kind.prefix + job.spec))
      rows.push(row)
      waiting.push({ job, row })
    }
    jobs.forEach(enlist)
    if (view !== 'none') progress.show(view === 'tab')

    const changed: { row: Row; load(): Promise<void> }[] = []
    const isListed = (name: string) => rows.some(({ label }) => label === name || label.startsWith(`${name}@`))
    const needed: string[] = []
    const work = async () => {
      for (let next = waiting.shift(); next; next = waiting.shift()) {
        const { job, row } = next
        try {
          const { name, summary, isNew, needs = [] } = await this.runJob(job, row, cancellation.token, isRequested)
          progress.update(row, { label: job.kind.prefix + name, state: 'done', text: summary })
          if (isNew) changed.push({ row, load: async () => job.kind.load(name) })
          needed.push(...needs)
        } catch (error) {
          this.fail(row, error)
        }
      }
    }
    while (waiting.length) {
      await Promise.all(Array.from({ length: MAX_CONCURRENT }, work))
      // Only now, as what is needed may be in one of the files that were given.
      for (const spec of needed.splice(0)) if (!isListed(spec) && this.isMissing(spec)) enlist(this.lockedJob(spec))
    }
    this.running.delete(cancellation)
    // Last and together, so that each finds the extensions that it needs.
    await Promise.all(changed.map(({ row, load }) => load().catch(error => this.fail(row, error))))

    const failed = rows.filter(row => row.state === 'failed')
    if (failed.length) throw new UserError(failed.map(row => `${row.label}: ${row.text}`).join('; '))
    const news = changed.map(({ row }) => `${row.label} ${row.text}`).join(', ')
    if (view === 'none' && news) this.context.messages.info(news)
  }

  private fail(row: Row, error: unknown): void {
    if (!(error instanceof UserError)) this.context.log.error(`Installing ${row.label} failed:`, error)
    this.progress.update(row, {
      state: 'failed',
      text: error instanceof UserError ? error.message : explain(messageOf(error)),
    })
  }

  private runJob(job: Job, row: Row, token: CancellationToken, isRequested: boolean): Promise<InstallResult> {
    const { context } = this
    const checkWanted = () => {
      if (token.isCancellationRequested) throw new UserError('Interrupted')
    }
    checkWanted()
    return job.kind.store.withScratch(scratch =>
      job.run({
        scratch,
        token,
        isRequested,
        checkWanted,
        tools: new Tools(context, token),
        allowsScripts: name => context.settings.read(installSettings).allowScripts.includes(name),
        report: text => this.progress.update(row, { text }),
        warn: text => context.messages.warn(text),
      }),
    )
  }
}
