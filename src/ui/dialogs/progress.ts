import { CancellationTokenSource, type Emitter } from '../../base/events'
import { type Disposable, Scope } from '../../base/lifetime'
import type { Notifications } from './notifications'
import { notificationSettings } from './settings'
import type { DialogContext, ProgressOptions, ProgressReport } from './types'

export interface ProgressEvent extends ProgressOptions {
  /** The same for all events of one piece of work. */
  id: number
  kind: 'begin' | 'report' | 'end'
  message: string
  percent: number
  cancel(): void
}

let lastId = 0

/** Work under way, in the status line or in a notification. `coc#notify#do_action()` cancels it in either. */
export class Progress implements Disposable {
  private readonly scope = new Scope()
  private readonly source = new CancellationTokenSource()
  readonly token = this.source.token
  private message = ''
  private percent = 0
  private draw = () => {}
  private announce: (kind: ProgressEvent['kind']) => void = () => {}

  constructor(
    context: DialogContext,
    options: ProgressOptions,
    notifications: () => Promise<Notifications>,
    progressed: Emitter<ProgressEvent>,
  ) {
    const { title = '', cancellable, source } = options
    const { statusLineProgress, disabledProgressSources } = context.settings.read(notificationSettings)
    const muted = disabledProgressSources.some(
      name => name === '*' || name === source || `languageserver.${name}` === source,
    )
    if (muted && !cancellable) return
    const id = ++lastId
    const cancel = () => this.cancel()
    this.announce = kind =>
      progressed.fire({ ...options, id, kind, message: this.message, percent: this.percent, cancel })
    this.announce('begin')
    this.scope.defer(() => this.announce('end'))
    if (statusLineProgress) {
      const item = this.scope.add(context.status.create())
      this.draw = () => item.set([title, this.text].filter(Boolean).join(' ') || 'Working', true)
      this.draw()
      if (!cancellable) return
    }
    const buttons = cancellable ? [{ index: 0, text: 'Cancel' }] : []
    const callback = (index: number) => index === 0 && this.cancel()
    void notifications().then(all => {
      if (this.scope.disposed) return
      const notice = all.show({ kind: 'progress', title, source, buttons, callback }, statusLineProgress)
      this.scope.add(notice)
      if (!statusLineProgress) this.draw = () => notice.update(this.text, this.percent)
      this.draw()
    })
  }

  readonly report = ({ message, increment }: ProgressReport): void => {
    if (this.scope.disposed) return
    this.message = message ?? this.message
    this.percent = Math.min(this.percent + (Number(increment) || 0), 100)
    this.draw()
    this.announce('report')
  }

  dispose(): void {
    this.scope.dispose()
  }

  private get text(): string {
    return [this.message, this.percent > 0 && `${Math.round(this.percent)}%`].filter(Boolean).join(' ')
  }

  private cancel(): void {
    this.source.cancel()
    this.dispose()
  }
}
