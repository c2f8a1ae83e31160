// Decides whether a key opens a session, and for which sources.
import { asStrings } from '../../base/json'
import type { Keystroke } from '../../editor/tasks/windows'
import type { Document } from '../../workspace/document'
import { beforeCursor, type Trigger } from './session'
import type { SuggestOptions } from './settings'
import type { CompletionRequest } from './source'
import type { ActiveSource } from './sources'

/** Keeps a line that is one huge word from being scanned at every key. */
const MAX_INPUT_LENGTH = 200

export function requestAt(
  document: Document,
  { cursor, tick, syntax }: Keystroke,
  options: SuggestOptions,
  from?: number,
): CompletionRequest {
  const line = document.textDocument.line(cursor.line)
  const tail = line.slice(Math.max(cursor.character - MAX_INPUT_LENGTH, 0), cursor.character)
  const word = tail.slice(document.keywords.wordStart(tail, tail.length))
  const start = from ?? cursor.character - (options.asciiCharactersOnly ? /[ -~]*$/.exec(word)![0] : word).length
  const input = line.slice(start, cursor.character)
  return {
    document,
    version: document.version,
    tick,
    position: cursor,
    line,
    start,
    input,
    again: false,
    syntax,
    options,
  }
}

/** Whether the user has ruled this input out. A pattern that is no regular expression rules nothing out. */
export function isDisabled({ input, options }: CompletionRequest, { bufferVariables }: Keystroke): boolean {
  const matches = (pattern: string) => {
    try {
      return new RegExp(pattern).test(input)
    } catch {
      return false
    }
  }
  return input !== '' && (asStrings(bufferVariables.blacklist).includes(input) || options.ignoreRegexps.some(matches))
}

export function triggeredAt(request: CompletionRequest, sources: ActiveSource[]): ActiveSource[] {
  const before = beforeCursor(request)
  return sources.filter(({ source, triggerCharacters }) => {
    const byCharacter = triggerCharacters?.some(character => character && before.endsWith(character)) ?? false
    return source.triggers?.(before, byCharacter) ?? byCharacter
  })
}

const forWords = (sources: ActiveSource[]) => sources.filter(({ source }) => !source.triggerOnly)

export function automaticTrigger(
  { input, options }: CompletionRequest,
  sources: ActiveSource[],
  triggered: ActiveSource[],
): Trigger | undefined {
  const others = options.autoTrigger === 'always' ? forWords(sources).filter(active => !triggered.includes(active)) : []
  const inWord = input.length >= Math.max(options.minTriggerInputLength, 1)
  const asked = inWord ? [...triggered, ...others] : triggered
  if (options.autoTrigger === 'none' || asked.length === 0) return undefined
  return { asked, triggered, reserve: inWord ? [] : others, needsNoInput: triggered.length > 0 }
}

export function manualTrigger(request: CompletionRequest, sources: ActiveSource[], only: unknown): Trigger {
  const triggered = triggeredAt(request, sources)
  const asked = only
    ? sources.filter(({ source }) => [only].flat().includes(source.name))
    : triggered.length && !request.input
      ? triggered
      : [...new Set([...triggered, ...forWords(sources)])]
  const reserve = only ? [] : forWords(sources).filter(active => !asked.includes(active))
  return { asked, triggered, reserve, needsNoInput: true }
}
