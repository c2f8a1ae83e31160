// The suggestion of a next edit: its preview, or a hint that says where it is.
import type { Decorations } from './drawing'

export interface NextEditDisplay {
  bufnr: number
  tick: number
  /** Whether the decorations show the edit itself. */
  isPreview: boolean
  decorations: Pick<Decorations, 'highlights' | 'texts'>
}

declare module '../protocol' {
  interface Tasks {
    /** It is drawn while its buffer is the current one and at that tick, and no inline completion shows. */
    'nextedit.show'(display: NextEditDisplay): void
    'nextedit.hide'(): void
  }

  interface Events {
    /** A preview has been drawn. */
    nextEditPreviewed: []
  }
}
