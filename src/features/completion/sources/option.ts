import type { CompletionRequest } from '../source'

/** The request as Vim sources and extensions know it, with columns in bytes. */
export function legacyOption({
  document,
  line,
  position,
  start,
  input,
  syntax,
  tick,
  triggerCharacter,
  again,
}: CompletionRequest) {
  const rest = line.slice(position.character, document.keywords.wordEnd(line, position.character))
  return {
    bufnr: document.bufnr,
    filetype: document.languageId,
    filepath: document.path ?? '',
    changedtick: tick,
    line,
    linenr: position.line + 1,
    col: Buffer.byteLength(line.slice(0, start)),
    colnr: Buffer.byteLength(line.slice(0, position.character)) + 1,
    position,
    input,
    word: input + rest,
    followWord: rest,
    synname: syntax,
    triggerCharacter: triggerCharacter ?? '',
    triggerForInComplete: again,
  }
}
