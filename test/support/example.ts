// An editor on examples/, as `npm start` opens it.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import semver from 'semver'
import { editorPath, root } from './editors'
import { type Launch, Terminal } from './terminal'

function isSupported(command: string): boolean {
  const banner = spawnSync(command, ['--version'], { encoding: 'utf8' }).stdout ?? ''
  const neovim = /^NVIM v(\d+\.\d+\.\d+)/.exec(banner)
  if (neovim) return semver.gte(neovim[1]!, '0.7.2')
  const [, version] = /^VIM - Vi IMproved (\d+\.\d+)/.exec(banner) ?? []
  const patch = /^Included patches: 1-(\d+)/m.exec(banner)?.[1] ?? '0'
  return (
    Boolean(version) &&
    semver.gte(`${version}.${patch}`, '9.0.1378') &&
    /\+job\b/.test(banner) &&
    /\+popupwin\b/.test(banner)
  )
}

/** The editor that is asked for, or one that is installed and new enough, or one unpacked from Debian. */
export function exampleLaunch(wanted?: string): Launch {
  const installed = (wanted ? [wanted] : ['nvim', 'vim']).find(isSupported)
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  process.on('exit', () => fs.rmSync(home, { recursive: true, force: true }))
  return {
    command: installed ?? editorPath(wanted === 'vim' ? 'vim' : 'nvim'),
    args: ['-u', 'vimrc', 'shapes.ts'],
    cwd: path.join(root, 'examples'),
    home,
    env: { PATH: path.join(root, 'node_modules/.bin') + path.delimiter + process.env.PATH },
  }
}

/** Types `circle.` on a new line, and waits for the server's menu and its documentation. */
export async function showMenu(editor: Terminal): Promise<void> {
  await editor.until("get(g:, 'coc_service_initialized') && CocHasProvider('completion')", 60_000)
  await editor.until("!empty(CocAction('documentSymbols'))", 60_000)
  await editor.type('Gocircle.', 50)
  await editor.see(/radius +m \[LS\]/, 60_000)
  await editor.see(/The area inside the edge[^]*The area inside the edge/, 60_000)
}

export const launchExample = async (launch: Launch) => new Terminal(launch, await Terminal.listen())
