// Gathers what a snippet needs from the editor, and renders it for one place.
import type { Range } from 'vscode-languageserver-protocol'
import { UserError } from '../../base/errors'
import { parse, walk } from '../../base/snippet/parse'
import { indentOf, type Layout, MAX_LENGTH, render, type RenderOptions } from '../../base/snippet/render'
import { Transformer } from '../../base/snippet/transform'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { indenter } from './indent'
import type { InsertOptions } from './options'
import type { Script } from './script'
import { valueOf } from './variables'

export interface Expansion {
  layout: Layout
  script?: Script
}

/** A `preview` changes nothing, and runs no shell command. UltiSnips' code needs a `script`. */
export async function expand(
  { editor, folders }: Pick<Context, 'editor' | 'folders'>,
  document: Document,
  range: Range,
  body: string,
  { insertTextMode, literal, ultisnip }: InsertOptions,
  script?: Script,
  preview = false,
): Promise<Expansion> {
  if (body.length > MAX_LENGTH) throw new UserError(`A snippet may have at most ${MAX_LENGTH} characters`)
  const dialect = ultisnip ? 'ultisnips' : 'textmate'
  const written = ultisnip?.trimTrailingWhitespace ? body.replace(/(?<![ \t])[ \t]+$/gm, '') : body
  const nodes = literal ? [body.replace(/\r\n?/g, '\n')] : parse(written, dialect)
  const registers = [...walk(nodes)].some(node => node.kind === 'variable' && /^(CLIPBOARD|YANK)$/.test(node.name))

  const line = document.textDocument.line(range.start.line)
  const word = document.wordRangeAt(range.end)
  const variableContext = {
    file: document.path ?? '',
    folder: folders.rootOf(document),
    line,
    lineIndex: range.start.line,
    word: word ? document.textDocument.getText(word) : '',
    now: new Date(),
    ...(await editor.request('snippet.bufferOptions', document.bufnr, registers, !preview && !literal)),
  }
  const tabs = ultisnip?.noExpand
    ? { ...variableContext, expandtab: false, shiftwidth: variableContext.tabstop }
    : variableContext
  const renderOptions: RenderOptions = {
    dialect,
    indent: insertTextMode === 1 ? text => text : indenter(indentOf(line.slice(0, range.start.character)), tabs),
    transformer: new Transformer(dialect),
    variable: name => valueOf(name, variableContext),
    output: () => '',
  }
  return {
    script,
    layout: script ? await script.render(nodes, renderOptions, range, preview) : render(nodes, renderOptions),
  }
}
