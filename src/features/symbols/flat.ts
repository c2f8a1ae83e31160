import type { Range } from 'vscode-languageserver-protocol'
import type { CancellationToken } from '../../base/events'
import type { Providers } from '../../languages/providers'
import { valuesUnlessFailed } from '../../languages/request'
import { getDocumentSymbols, isDeprecated, kindName, type SymbolNode } from '../../languages/symbols'
import { byteColumn } from '../../ui/locations/quickfix'
import type { Document } from '../../workspace/document'

/** An entry of `CocAction('documentSymbols')`. */
export interface FlatSymbol {
  /** The symbol's name. */
  text: string
  /** As `kindName` gives it. */
  kind: string
  /** How many symbols enclose it. */
  level: number
  /** The line and the byte column of its name, from 1. */
  lnum: number
  col: number
  range: Range
  selectionRange: Range
  detail?: string
  containerName?: string
  deprecated?: boolean
}

/** All of a document's symbols in the order of the text, each before those inside it. */
export async function flatSymbols(
  providers: Providers,
  document: Document,
  token: CancellationToken,
): Promise<FlatSymbol[]> {
  const flatten = (node: SymbolNode, level: number): FlatSymbol[] => {
    const { name, range, selectionRange, detail, containerName } = node
    const { start } = selectionRange
    const symbol: FlatSymbol = {
      text: name,
      kind: kindName(node.kind),
      level,
      lnum: start.line + 1,
      col: byteColumn(document.textDocument.line(start.line), start),
      range,
      selectionRange,
      ...(detail && { detail }),
      ...(containerName && { containerName }),
      ...(isDeprecated(node) && { deprecated: true }),
    }
    return [symbol, ...node.children.flatMap(child => flatten(child, level + 1))]
  }
  return valuesUnlessFailed(await getDocumentSymbols(providers, document, token)).flatMap(node => flatten(node, 0))
}
