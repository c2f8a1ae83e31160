// Vim plugins that Debian packages, unpacked into a cache on first use.
import { execFileSync } from 'node:child_process'
import path from 'node:path'
import { root } from './editors'
import { quote } from './terminal'

/** Folders of `/usr/share`. `scripts/get-plugins` names their packages. */
const FOLDERS = {
  airline: 'vim-airline',
  ale: 'vim-ale',
  fugitive: 'vim-fugitive',
  gitgutter: 'vim-gitgutter',
  solarized: 'vim-solarized',
  supertab: 'vim-scripts/supertab',
  surround: 'vim-scripts/surround',
  ultisnips: 'vim-ultisnips',
}

let unpacked: string | undefined

export function pluginsRoot(): string {
  const script = path.join(root, 'scripts/get-plugins')
  return (unpacked ??= execFileSync(script, { encoding: 'utf8', stdio: ['ignore', 'pipe', 2] }).trim())
}

/** The lines of a vimrc that load these plugins, as a plugin manager would. */
export function loading(...names: (keyof typeof FOLDERS)[]): string {
  const folders = names.map(name => path.join(pluginsRoot(), 'usr/share', FOLDERS[name]))
  const after = folders.map(folder => path.join(folder, 'after'))
  return `let &runtimepath = ${quote(`${folders.join()},`)} . &runtimepath . ${quote(`,${after.join()}`)}
    filetype plugin indent on
    syntax on`
}
