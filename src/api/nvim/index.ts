// `workspace.nvim`: the editor's own API, the same on Neovim and Vim.
import type { Workspace } from '../../workspace/workspace'
import { Buffer } from './buffer'
import { Calls } from './calls'
import { Neovim } from './neovim'
import { Tabpage, Window } from './window'

export { Buffer, Neovim, Tabpage, Window }
export type { BaseApi } from './scoped'
export type * from './types'

/** The API functions that give a handle, or a list of them. */
const HANDLES = [
  [/^nvim_(get_current_buf|list_bufs|create_buf|win_get_buf)$/, Buffer],
  [/^nvim_(get_current_win|list_wins|open_win|tabpage_get_win|tabpage_list_wins)$/, Window],
  [/^nvim_(get_current_tabpage|list_tabpages|win_get_tabpage)$/, Tabpage],
] as const

export function createNeovim({ editor, log }: Pick<Workspace, 'editor' | 'log'>): Neovim {
  const calls: Calls = new Calls(editor, log, (method, result) => {
    const Kind = HANDLES.find(([methods]) => methods.test(method))?.[1]
    if (!Kind) return result
    return Array.isArray(result) ? result.map(id => new Kind(calls, Number(id))) : new Kind(calls, Number(result))
  })
  return new Neovim(calls)
}
