// Version 1 of trust.json has one digest for a folder, of the settings that looked as if they could run something. The
// digest can only be checked by picking the same settings again, so these rules must not change. They decide nothing else.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { type Dictionary, isDictionary } from '../../base/json'
import { findProgram } from '../../base/programs'
import type { Declarations } from './declarations'
import { lookUp } from './tree'

/** Text under such a name is taken for a program, an argument, an environment, code, or keys for the editor. */
const RISKY_NAME =
  /command|cmd|path|exec|bin|arg[sv]?$|argument|flag|env|plugin|module|runtime|script|shell|tool|sdk|home|dir|lib|require|load|import|server|program|interpreter|config(?:file)?$|proxy|registry|mapping|segments|key(?:map)?s?$|\bkey\./i
/** So is switching on something of such a name. */
const RISKY_SWITCH = /local(?!e|i[sz])|trust|(?<!de)script|plugin|unsafe|insecure|exec|build|macro|install/i
/** Text under such a name is only shown or compared. */
const INERT_NAME =
  /(?:patterns|filetypes|syntaxes|characters|exts|regexps|sign|icon|indicator|shortcut|separator|title|textPrefix|words|ignoredFolders|\.format|TextFormat|formatItems|KindLabels\.\w+)$/i
/** Anything at all under such a name is a variable of an environment. */
const ENVIRONMENT = /env(?:ironment|vars|variables)?\./i
/** What a project may change about a server that the user has. Naming any other could start a preset. */
const SERVER_OPTION = /^languageserver\.[^.]+\.(?:settings\b|trace\b|disable|formatterPriority)/

const MAX_LOOKUPS = 500

interface Probes {
  isFile(word: string): boolean
  /** Whether the user's own settings have a server of that name. */
  hasServer(name: string): boolean
  /** Whether a value is one of the choices that its setting declares. */
  isChoice(key: string, value: unknown): boolean
}

/** Tells whether a word is a file of the project or a program. One too many to look up is taken for one. */
function fileTest(folder: string): (word: string) => boolean {
  let left = MAX_LOOKUPS
  return word => left-- <= 0 || fs.existsSync(path.join(folder, word)) || findProgram(word) !== undefined
}

function namesCode(text: string, isFile: (word: string) => boolean): boolean {
  const [word = ''] = text.trim().split(/\s/)
  if (/[\\/|;&$`\n]|%[{!]|^-|^~.|\.\w+$/.test(text)) return true
  return word !== '' && isFile(word)
}

function isRisky(key: string, value: unknown, probes: Probes): boolean {
  if (/^trust\b/.test(key)) return true
  const [section, server = ''] = key.split('.')
  if (key === 'languageserver' && isDictionary(value)) return false
  if (section === 'languageserver' && !(probes.hasServer(server) && SERVER_OPTION.test(key))) {
    return !(key === `languageserver.${server}.enable` && value === false)
  }
  // The first part names the extension or the server, which says nothing about the setting.
  const name = key.replace(/^languageserver\.[^.]+\.settings\.|^coc\.source\.[^.]+\.|^[^.]+\.(?=.)/, '')
  if (ENVIRONMENT.test(name)) return true
  if (value === true) return RISKY_SWITCH.test(name) && !key.startsWith('suggest.')
  // An extension that does not check a switch takes anything else for true.
  const isOn = value && !INERT_NAME.test(key) && !probes.isChoice(key, value)
  if (isOn && RISKY_SWITCH.test(name.split('.').at(-1)!) && !key.startsWith('suggest.')) return true
  if (Array.isArray(value)) return value.some(item => isRisky(key, item, probes))
  if (isDictionary(value))
    return Object.entries(value).some(([inner, item]) => isRisky(`${key}.${inner}`, item, probes))
  if (typeof value !== 'string' || probes.isChoice(key, value) || INERT_NAME.test(key)) return false
  return RISKY_NAME.test(name.replace(/floatConfig/i, '')) || namesCode(value, probes.isFile)
}

/** `baseline` is the user's own settings. */
export function version1Digest(
  folder: string,
  content: Dictionary,
  { schemas }: Declarations,
  baseline: Dictionary,
): string {
  const probes: Probes = {
    isFile: fileTest(folder),
    hasServer: name => lookUp(baseline, `languageserver.${name}`) !== undefined,
    isChoice: (key, value) => [schemas.get(key)?.enum ?? []].flat().includes(value),
  }
  const riskyIn = (written: Dictionary, prefix: string, block: string): [string, unknown][] =>
    Object.entries(written).flatMap(([name, value]) => {
      if (!isDictionary(value) || Object.keys(value).length === 0)
        return isRisky(prefix + name, value, probes) ? [[block + prefix + name, value]] : []
      const isBlock = !prefix && !block && name.startsWith('[')
      return isBlock ? riskyIn(value, '', `${name} `) : riskyIn(value, `${prefix}${name}.`, block)
    })
  return createHash('sha256')
    .update(JSON.stringify(riskyIn(content, '', '')))
    .digest('hex')
}
