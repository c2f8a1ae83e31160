// Which key does what in a list, in the notation of `list.insertMappings`.
import type { ValuesOf } from '../../workspace/settings/declare'
import { keyName } from '../dialogs/keyboard'
import { LINE_KEYS } from '../dialogs/line'
import type { listSettings } from './settings'
import type { ListMode } from './types'

const BOTH = {
  '<cr>': 'do:defaultaction',
  '<tab>': 'do:chooseaction',
  '<c-c>': 'do:stop',
  '<c-l>': 'do:refresh',
  '<down>': 'do:next',
  '<up>': 'do:previous',
  '<scrollwheeldown>': 'do:next',
  '<scrollwheelup>': 'do:previous',
  '<c-f>': 'normal!:\\<C-f>',
  '<c-b>': 'normal!:\\<C-b>',
  '<pagedown>': 'normal!:\\<C-f>',
  '<pageup>': 'normal!:\\<C-b>',
}

const DEFAULTS: Record<ListMode, Record<string, string>> = {
  insert: {
    ...BOTH,
    ...Object.fromEntries(Object.entries(LINE_KEYS).map(([key, edit]) => [key, `prompt:${edit}`])),
    '<c-o>': 'do:togglemode',
    '<c-s>': 'do:switch',
    '<c-v>': 'prompt:paste',
    '<c-r>': 'prompt:insertregister',
    '<c-n>': 'prompt:next',
    '<c-p>': 'prompt:previous',
  },
  normal: {
    ...BOTH,
    ...Object.fromEntries([...'iIoOaA/'].map(key => [key, 'do:togglemode'])),
    '<c-a>': 'do:selectall',
    '<c-o>': 'do:jumpback',
    '<c-e>': 'do:previewdown',
    '<c-y>': 'do:previewup',
    ' ': 'do:toggle',
    p: 'do:previewtoggle',
    q: 'do:exit',
    '?': 'do:help',
    t: 'action:tabe',
    d: 'action:drop',
    s: 'action:split',
    r: 'action:refactor',
  },
}

export function mappingsOf(mode: ListMode, settings: ValuesOf<typeof listSettings>): Map<string, string> {
  const own =
    mode === 'normal'
      ? settings.normalMappings
      : { [settings.nextKeymap]: 'do:next', [settings.previousKeymap]: 'do:previous', ...settings.insertMappings }
  const entries = [...Object.entries(DEFAULTS[mode]), ...Object.entries(own)]
  return new Map(entries.map(([key, mapping]) => [keyName(key), mapping]))
}
