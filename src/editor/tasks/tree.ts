// The windows of tree views. The core decides what they show; the editor's half draws it and reports keys.
import type { Highlight } from './drawing'

export interface TreeWindowOptions {
  /** Becomes `w:cocViewId`. Another tree of that kind in the tab page is closed. */
  viewId: string
  /** Opens the split. */
  command: string
  /** A float in place of the split. It is as high as its lines, up to `height`. */
  float?: { width: number; height: number; position?: 'center' | 'cursor' }
  bufhidden: string
  winfixwidth: boolean
  /** Whether the cursor moves into a split. */
  focus: boolean
  /** The keys, in the notation of mappings, with what each reports. */
  keys: [key: string, action: string][]
  /** More keys for the filter, likewise. */
  filterKeys: [key: string, action: FilterKey][]
}

/** `count` lines from `first` become `lines`. */
export interface TreePatch {
  first: number
  count: number
  lines: string[]
  /** Those of the new lines. */
  highlights: Highlight[]
  /** The line for the cursor. */
  cursor?: number
  /** A narrower split grows to this, up to `g:coc_max_treeview_width`. */
  width?: number
}

/** Where a tree is on the screen, from zero, border included. */
export interface TreeGeometry {
  row: number
  col: number
  width: number
  height: number
  cursorRow: number
  screen: [rows: number, columns: number]
  /** Of the window that the tree came from. */
  filetype: string
}

export type FilterKey = 'type' | 'erase' | 'clear' | 'older' | 'newer' | 'next' | 'previous' | 'accept' | 'cancel'

export interface TreeInput {
  /** For `tree.served`. */
  serial: number
  /** From `keys`, or `click`; while `filtering`, a `FilterKey`. */
  action: string
  filtering: boolean
  /** What was typed. */
  text: string
  line: number
  character: number
}

declare module '../protocol' {
  interface Tasks {
    /** Opens a tree's window, and gives its id. */
    'tree.open'(id: number, options: TreeWindowOptions): number
    'tree.draw'(id: number, patch: TreePatch): void
    'tree.focus'(id: number): void
    /** Goes from the current tree to the window that it came from. A float closes. */
    'tree.leave'(id?: number): void
    'tree.close'(id: number): void
    /** The window of that kind of tree in the current tab page, or 0. */
    'tree.find'(viewId: string): number
    'tree.geometry'(id: number): TreeGeometry | null
    /** The editor waits a moment for this after each input, so that keys typed ahead meet its result. */
    'tree.served'(serial: number): void
  }

  interface Events {
    treeInput: [id: number, input: TreeInput]
    /** The line of the cursor, or -1 when it leaves the tree. */
    treeMoved: [id: number, line: number]
    /** The tree's buffer came into a window, or left its last one (0). */
    treeShown: [id: number, winid: number]
    /** The tree's buffer is gone. */
    treeGone: [id: number]
  }
}
