import { randomInt, randomUUID } from 'node:crypto'
import path from 'node:path'
import type { SnippetBufferOptions } from '../../editor/tasks/snippet'

/** Where and when a snippet is inserted. */
export interface VariableContext extends SnippetBufferOptions {
  file: string
  folder: string
  /** The line, its index, and the word at the snippet's place. */
  line: string
  lineIndex: number
  word: string
  now: Date
}

const pad = (value: number, length = 2) => String(value).padStart(length, '0')
const named = (options: Intl.DateTimeFormatOptions) => (variableContext: VariableContext) =>
  variableContext.now.toLocaleString('en', options)

function zoneOffset({ now }: VariableContext): string {
  const minutes = Math.abs(now.getTimezoneOffset())
  return `${now.getTimezoneOffset() > 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`
}

/** 'commentstring' has one kind of comment; 'comments' may know the other. */
function commentMarks({ commentstring, comments }: VariableContext) {
  const [before = '', after = ''] = commentstring.split('%s').map(part => part.trim())
  const listed = (flags: RegExp) =>
    comments
      .split(/(?<!\\),/)
      .map(part => /^([^:]*):(.*)/.exec(part) ?? [])
      .filter(([, given]) => given !== undefined && flags.test(given))
      .map(([, , mark]) => mark!)
  return {
    line: after ? (listed(/^b?$/).find(mark => mark === '//') ?? before) : before,
    start: after ? before : (listed(/^s[^O]*$/)[0] ?? ''),
    end: after || (listed(/^e[^O]*$/)[0] ?? ''),
  }
}

const VARIABLES: Record<string, (variableContext: VariableContext) => string | number> = {
  VISUAL: variableContext => variableContext.selected,
  TM_SELECTED_TEXT: variableContext => variableContext.selected,
  SELECTION: variableContext => variableContext.selected,
  CLIPBOARD: variableContext => variableContext.clipboard,
  YANK: variableContext => variableContext.yanked,
  TM_CURRENT_LINE: variableContext => variableContext.line,
  TM_CURRENT_WORD: variableContext => variableContext.word,
  TM_LINE_INDEX: variableContext => variableContext.lineIndex,
  TM_LINE_NUMBER: variableContext => variableContext.lineIndex + 1,
  CURSOR_INDEX: () => 0,
  CURSOR_NUMBER: () => 1,
  TM_FILENAME: ({ file }) => path.basename(file),
  TM_FILENAME_BASE: ({ file }) => path.parse(file).name,
  TM_DIRECTORY: ({ file }) => file && path.dirname(file),
  TM_DIRECTORY_BASE: ({ file }) => file && path.basename(path.dirname(file)),
  TM_FILEPATH: ({ file }) => file,
  RELATIVE_FILEPATH: ({ file, folder }) => file && path.relative(folder, file),
  WORKSPACE_NAME: ({ folder }) => path.basename(folder),
  WORKSPACE_FOLDER: ({ folder }) => folder,
  CURRENT_YEAR: ({ now }) => now.getFullYear(),
  CURRENT_YEAR_SHORT: ({ now }) => pad(now.getFullYear() % 100),
  CURRENT_MONTH: ({ now }) => pad(now.getMonth() + 1),
  CURRENT_MONTH_NAME: named({ month: 'long' }),
  CURRENT_MONTH_NAME_SHORT: named({ month: 'short' }),
  CURRENT_DATE: ({ now }) => pad(now.getDate()),
  CURRENT_DAY_NAME: named({ weekday: 'long' }),
  CURRENT_DAY_NAME_SHORT: named({ weekday: 'short' }),
  CURRENT_HOUR: ({ now }) => pad(now.getHours()),
  CURRENT_MINUTE: ({ now }) => pad(now.getMinutes()),
  CURRENT_SECOND: ({ now }) => pad(now.getSeconds()),
  CURRENT_SECONDS_UNIX: ({ now }) => Math.floor(now.getTime() / 1000),
  CURRENT_TIMEZONE_OFFSET: zoneOffset,
  RANDOM: () => pad(randomInt(1e6), 6),
  RANDOM_HEX: () => randomUUID().slice(0, 6),
  UUID: () => randomUUID(),
  LINE_COMMENT: variableContext => commentMarks(variableContext).line,
  BLOCK_COMMENT_START: variableContext => commentMarks(variableContext).start,
  BLOCK_COMMENT_END: variableContext => commentMarks(variableContext).end,
}

/** Empty if the variable has no value here; `undefined` if there is no such variable. */
export function valueOf(name: string, variableContext: VariableContext): string | undefined {
  return Object.hasOwn(VARIABLES, name) ? String(VARIABLES[name]!(variableContext)) : undefined
}
