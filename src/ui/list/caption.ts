// The words around a list's items: its prompt and its status line.
import { printable } from '../../base/cells'
import type { ListFrame, ListSize, Origin } from '../../editor/tasks/list'
import type { Context } from '../context'
import type { Line } from '../dialogs/line'
import type { Spinner } from '../status'
import type { Filter } from './filter'
import type { Loader } from './loader'
import type { Selection } from './selection'
import { listSettings } from './settings'
import type { Request } from './types'
import type { Caption } from './view'

interface State {
  request: Request
  origin: Origin
  line: Line
  filter: Filter
  loader: Loader
  selection: Selection
  spinner: Spinner
  view: { room: ListSize }
  hasKeys: boolean
  errorMessage: string
}

const HINT = 'i filter  <Tab> actions  ? help'

function promptOf(
  { cells, settings }: Pick<Context, 'cells' | 'settings'>,
  { request, line, view, errorMessage }: State,
): ListFrame['prompt'] {
  const { mode, matcher, interactive } = request.options
  const label = interactive ? 'INTERACTIVE' : matcher.toUpperCase()
  const indicator = ` ${printable(settings.read(listSettings).indicator)} `
  const room = Math.max(view.room.columns - cells.width(label + indicator) - 1, 1)
  const { text, spans } = line.render(room, cells)
  const [start, end] = spans.at(-1)!
  const note = errorMessage || (mode === 'normal' ? HINT : '')
  return [
    [label, 'CocListMode'],
    [indicator, 'CocListSearch'],
    [text.slice(0, start), 'None'],
    [text.slice(start, end), mode === 'insert' ? 'CocPromptCursor' : 'None'],
    [text.slice(end), 'None'],
    [cells.fit(note && ` ${note}`, room - cells.width(text)), errorMessage ? 'CocErrorSign' : 'CocDisabled'],
  ]
}

export function captionOf(context: Pick<Context, 'cells' | 'settings'>, state: State): Caption {
  const { request, origin, filter, loader, selection, spinner } = state
  const mode = selection.anchor === undefined ? request.options.mode : 'visual'
  return {
    notice: loader.loading || filter.busy ? 'Loading…' : filter.items.length ? 'No matches' : 'No results',
    prompt: state.hasKeys ? promptOf(context, state) : [],
    status: {
      name: request.list.name,
      args: request.args.join(' '),
      cwd: origin.cwd,
      mode: mode.toUpperCase(),
      loading: loader.loading ? spinner.frame : '',
      total: filter.items.length,
      matched: selection.count,
      line: Math.min(selection.rank + 1, selection.count),
    },
  }
}
