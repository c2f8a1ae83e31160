// Which of a project's settings could run something. Nobody can list the settings of every server and extension, so
// this goes by the look of names and values, and errs towards holding one back.
import fs from 'node:fs'
import path from 'node:path'
import { type Dictionary, isDictionary } from '../../base/json'
import { findProgram } from '../../base/programs'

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

const MOST_LOOKUPS = 500

export interface Surroundings {
  folder: string
  /** Whether the user's own settings have a server of that name. */
  hasServer(name: string): boolean
  /** Whether a value is one of the choices that its setting declares. */
  isChoice(key: string, value: unknown): boolean
}

/** Tells whether a word is a file of the project or a program. One too many to look up is taken for one. */
function fileTest(folder: string): (word: string) => boolean {
  let left = MOST_LOOKUPS
  return word => left-- <= 0 || fs.existsSync(path.join(folder, word)) || findProgram(word) !== undefined
}

function namesCode(text: string, isFile: (word: string) => boolean): boolean {
  const [word = ''] = text.trim().split(/\s/)
  if (/[\\/|;&$`\n]|%[{!]|^-|^~.|\.\w+$/.test(text)) return true
  return word !== '' && isFile(word)
}

function isRisky(key: string, value: unknown, surroundings: Surroundings & { isFile(word: string): boolean }): boolean {
  if (/^trust\b/.test(key)) return true
  const [section, server = ''] = key.split('.')
  if (key === 'languageserver' && isDictionary(value)) return false
  if (section === 'languageserver' && !(surroundings.hasServer(server) && SERVER_OPTION.test(key))) {
    return !(key === `languageserver.${server}.enable` && value === false)
  }
  // The first part names the extension or the server, which says nothing about the setting.
  const name = key.replace(/^languageserver\.[^.]+\.settings\.|^coc\.source\.[^.]+\.|^[^.]+\.(?=.)/, '')
  if (ENVIRONMENT.test(name)) return true
  if (value === true) return RISKY_SWITCH.test(name) && !key.startsWith('suggest.')
  // An extension that does not check a switch takes anything else for true.
  const isOn = value && !INERT_NAME.test(key) && !surroundings.isChoice(key, value)
  if (isOn && RISKY_SWITCH.test(name.split('.').at(-1)!) && !key.startsWith('suggest.')) return true
  if (Array.isArray(value)) return value.some(item => isRisky(key, item, surroundings))
  if (isDictionary(value))
    return Object.entries(value).some(([inner, item]) => isRisky(`${key}.${inner}`, item, surroundings))
  if (typeof value !== 'string' || surroundings.isChoice(key, value) || INERT_NAME.test(key)) return false
  return RISKY_NAME.test(name.replace(/floatConfig/i, '')) || namesCode(value, surroundings.isFile)
}

export interface Screened {
  /** The content without what is held. */
  harmless: Dictionary
  /** By dotted key; one in a language block starts with that block's name and a space. */
  held: [key: string, value: unknown][]
}

export function screen(content: Dictionary, given: Surroundings): Screened {
  const surroundings = { ...given, isFile: fileTest(given.folder) }
  const held: Screened['held'] = []
  const sift = (written: Dictionary, prefix: string, block: string): Dictionary =>
    Object.fromEntries(
      Object.entries(written).flatMap(([name, value]) => {
        if (isDictionary(value) && Object.keys(value).length > 0) {
          const isBlock = !prefix && !block && name.startsWith('[')
          const kept = isBlock ? sift(value, '', `${name} `) : sift(value, `${prefix}${name}.`, block)
          return Object.keys(kept).length > 0 ? [[name, kept]] : []
        }
        if (!isRisky(prefix + name, value, surroundings)) return [[name, value]]
        held.push([block + prefix + name, value])
        return []
      }),
    )
  const harmless = sift(content, '', '')
  return { harmless, held }
}
