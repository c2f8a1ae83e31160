import path from 'node:path'
import type { Context } from '../ui/context'
import type { Hooks } from '../workspace/hooks'

/** Facts about the editor. */
export interface Env {
  /** The folders of 'runtimepath', with commas between them. */
  readonly runtimepath: string
  readonly guicursor: string
  /** The folder `extensions` of the data home. */
  readonly extensionRoot: string
  /** The editor's process. */
  readonly pid: number
  readonly columns: number
  readonly lines: number
  readonly cmdheight: number
  /** `g:coc_filetype_map`. */
  readonly filetypeMap: Record<string, string>
  readonly isVim: boolean
  readonly isCygwin: boolean
  readonly isMacvim: boolean
  readonly isiTerm: boolean
  /** Such as `0.11.2` on Neovim, and `9011230` on Vim. */
  readonly version: string
  readonly progpath: string
  readonly terminal: boolean
  /** Neovim's floating windows. */
  readonly floating: boolean
  /** Vim's text properties. */
  readonly textprop: boolean
  readonly virtualText: boolean
  readonly sign: boolean
  readonly pumevent: boolean
  readonly dialog: boolean
}

export async function followEnvironment(
  { editor, environment }: Pick<Context, 'editor' | 'environment'>,
  hooks: Hooks,
): Promise<Env> {
  // Extensions find the user's folders through these.
  Object.assign(process.env, { COC_VIMCONFIG: environment.configHome, COC_DATA_HOME: environment.dataHome })
  const isVim = editor.channel.kind === 'vim'
  const [major, minor = '', patch = ''] = environment.version.split('.')
  const asked = await editor.request('editor.environment')
  const env = {
    ...asked,
    ...{ isVim, floating: !isVim, textprop: isVim, virtualText: true, sign: true, pumevent: true, dialog: true },
    isCygwin: Boolean(asked.isCygwin),
    isMacvim: Boolean(asked.isMacvim),
    terminal: Boolean(asked.terminal),
    isiTerm: process.env.TERM_PROGRAM === 'iTerm.app',
    extensionRoot: path.join(environment.dataHome, 'extensions'),
    pid: environment.pid,
    filetypeMap: environment.filetypeMap,
    version: isVim ? `${major}${minor.padStart(2, '0')}${patch.padStart(4, '0')}` : environment.version,
  }
  editor.on('runtimePaths', paths => Object.assign(env, { runtimepath: paths.join(',') }))
  hooks.autocmd({ events: ['VimResized'], arglist: ['&columns', '&lines'] }, (columns, lines) =>
    Object.assign(env, { columns, lines }),
  )
  return env as Env
}
