import type { BufferUpdate } from './tasks/buffers'
import type { Keystroke } from './tasks/windows'

/** The events whose first argument is a keystroke. */
export const WITH_KEYSTROKE = new Set(['keystroke', 'insertEntered', 'completionWanted'])

/** A keystroke as typing.vim sends it. A list is quicker than a dictionary both to write and to read. */
export type PackedKeystroke = [
  mode: string,
  own: number,
  winid: number,
  bufnr: number,
  line: number,
  character: number,
  tick: number,
  typed: string,
  syntax: string,
  rows: number,
  columns: number,
  disable: unknown,
  sources: unknown,
  blacklist: unknown,
  keywords: unknown,
  update: BufferUpdate | null,
]

export function unpackKeystroke(key: PackedKeystroke): Keystroke {
  return {
    mode: key[0],
    own: key[1] !== 0,
    winid: key[2],
    bufnr: key[3],
    cursor: { line: key[4], character: key[5] },
    tick: key[6],
    typed: key[7],
    syntax: key[8],
    room: [key[9], key[10]],
    bufferVariables: { disable: key[11], sources: key[12], blacklist: key[13], keywords: key[14] },
    update: key[15] ?? undefined,
  }
}
