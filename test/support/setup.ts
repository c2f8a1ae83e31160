// Neovim after `require('cocoon').setup()`.
import type { Open, Session, Setup } from './session'
import { quote } from './terminal'

/** A Vim expression for a Lua one. */
export const lua = (expression: string) => `luaeval(${quote(expression)})`

export const CLIENT = 'vim.lsp.get_clients({ name = "cocoon" })[1]'
export const ATTACHED = lua('#vim.lsp.get_clients({ bufnr = 0, name = "cocoon" })')

/** `options` and `init`, which follows the call, are Lua. */
export type LuaSetup = Setup & { options?: string; init?: string }

export function withSetup({ options = '', init = '', ...setup }: LuaSetup): Setup {
  return { ...setup, vimrc: `${setup.vimrc ?? ''}\nlua << EOF\nrequire('cocoon').setup(${options})\n${init}\nEOF` }
}

/** Waits for the client too. */
export async function openAttached(open: Open, setup: LuaSetup): Promise<Session> {
  const e = await open(withSetup({ text: 'old\nold\n', ...setup }))
  await e.until(ATTACHED)
  return e
}

/** A plugin's `vim.notify`, which collects the messages in `g:notes`. */
export const NOTIFIER = `vim.g.notes = {}
  vim.notify = function(text, level) vim.g.notes = vim.list_extend(vim.g.notes, { { text, level } }) end`
