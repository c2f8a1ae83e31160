// The values that `Neovim`, `Buffer`, `Window` and `Tabpage` take and give.

/** A value that the caller knows the shape of. The public API leaves it unchecked. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any

/** What can pass between JavaScript and Vim script. */
export type VimValue = number | boolean | string | number[] | { [key: string]: Unchecked }

/** How a client introduced itself to Neovim. */
export interface VimClientInfo {
  name: string
  version: { major?: number; minor?: number; patch?: number; prerelease?: string; commit?: string }
  type: 'remote' | 'embedder' | 'host'
  methods?: { [name: string]: Unchecked }
  attributes?: { [name: string]: Unchecked }
}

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

/** One of Neovim's channels. */
export interface ChanInfo {
  id: number
  stream: 'stdio' | 'stderr' | 'socket' | 'job'
  mode: 'bytes' | 'terminal' | 'rpc'
  pty?: number
  buffer?: number
  client?: VimClientInfo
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

/** What an extended mark has besides its start. */
export interface ExtmarkDetails {
  end_col: number
  end_row: number
  priority: number
  hl_group?: string
  virt_text?: [string, string][]
  virt_lines?: [string, string][][]
}

/** A process, as the operating system reports it. */
export interface NvimProc {
  ppid: number
  name: string
  pid: number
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

/** Narrows a search for signs. */
export interface SignPlacedOption {
  /** `*` stands for every group. */
  group?: string
  id?: number
  lnum?: number
}

/** A sign in a buffer. */
export interface SignItem {
  group: string
  id: number
  lnum: number
  name: string
  priority: number
}

/** A highlight within one line. The line and the byte columns count from zero. */
export interface HighlightItem {
  hlGroup: string
  lnum: number
  colStart: number
  /** The column after the text, or -1 for the end of the line. */
  colEnd: number
}

/** A highlight, and how it meets its surroundings. */
export interface ExtendedHighlightItem extends HighlightItem {
  /** Mixes with the highlights under it. */
  combine?: boolean
  /** Text typed at its start joins it. */
  start_incl?: boolean
  /** Text typed at its end joins it. */
  end_incl?: boolean
}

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

/** What `Buffer.clearHighlight()` clears. By default, everything. */
export interface BufferClearHighlight {
  srcId?: number
  lineStart?: number
  lineEnd?: number
}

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

export interface AugroupOption {
  /** Whether an existing group loses its autocommands. It does by default. */
  clear?: boolean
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
