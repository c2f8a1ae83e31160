import { UserError } from '../../base/errors'
import type { ListOptions } from './types'

const FLAGS: Record<string, Partial<ListOptions>> = {
  '--top': { position: 'top' },
  '--tab': { position: 'tab' },
  '--normal': { mode: 'normal' },
  '--no-sort': { sort: false },
  '--strict': { matcher: 'strict' },
  '--regex': { matcher: 'regex' },
  '--ignore-case': { ignorecase: true },
  '--number-select': { numberSelect: true },
  '--interactive': { interactive: true },
  '--auto-preview': { autoPreview: true },
  '--no-quit': { noQuit: true },
  '--first': { first: true },
  '--reverse': { reverse: true },
}

const SHORT_OPTIONS: Record<string, string> = {
  '-S': '--strict',
  '-R': '--regex',
  '-N': '--number-select',
  '-I': '--interactive',
  '-A': '--auto-preview',
}

export const OPTION_NAMES = [...Object.keys(FLAGS), '--input=', '--height='].sort()

/** The words of `:CocList`: options, then a name, then the list's own arguments. */
export function splitWords(words: readonly string[]): { flags: string[]; name: string; args: string[] } {
  const at = words.findIndex(word => !word.startsWith('-'))
  if (at < 0) return { flags: [...words], name: 'lists', args: [] }
  return { flags: words.slice(0, at), name: words[at]!, args: words.slice(at + 1) }
}

function parseOption(flag: string): Partial<ListOptions> {
  const [, name, value = ''] = /^--(input|height)=(.*)$/s.exec(flag) ?? []
  if (name === 'input') return { input: value }
  if (name && /^[1-9]\d*$/.test(value)) return { height: Number(value) }
  if (name) throw new UserError(`The height of a list must be a number above 0, not "${value}"`)
  const option = flag.startsWith('-') && FLAGS[SHORT_OPTIONS[flag] ?? flag]
  if (!option) throw new UserError(`Unknown option "${flag}"; see :help coc-list-options`)
  return option
}

export function parseOptions(flags: readonly string[]): ListOptions {
  const defaults: ListOptions = {
    position: 'bottom',
    reverse: false,
    input: '',
    ignorecase: false,
    interactive: false,
    sort: true,
    mode: 'insert',
    matcher: 'fuzzy',
    autoPreview: false,
    numberSelect: false,
    noQuit: false,
    first: false,
  }
  return flags.reduce((options, flag) => ({ ...options, ...parseOption(flag) }), defaults)
}
