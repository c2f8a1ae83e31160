// Agrees with a server on the units in which columns are counted.
import type { ClientCapabilities, InitializeResult } from 'vscode-languageserver-protocol'
import { POSITION_ENCODINGS, type PositionEncoding } from './columns'

/** UTF-16 comes first, as it needs no converting. `offsetEncoding` is clangd's name, from before LSP 3.17 had one. */
export function offerEncodings(capabilities: ClientCapabilities, named: PositionEncoding | undefined): void {
  const offered = named ? [named] : [...POSITION_ENCODINGS]
  capabilities.general = { ...capabilities.general, positionEncodings: offered }
  Object.assign(capabilities, { offsetEncoding: offered })
}

/**
 * Gives the server's choice, or `named` if it states none, and leaves the result saying UTF-16: that is what everything
 * above the wire sees. A `positionEncoding` that was not offered stays, for the library to refuse.
 */
export function takeEncoding(
  result: InitializeResult & { offsetEncoding?: unknown },
  named: PositionEncoding | undefined,
): PositionEncoding {
  const { capabilities } = result
  const stated = capabilities.positionEncoding ?? result.offsetEncoding
  const encoding = POSITION_ENCODINGS.find(known => known === stated)
  if (encoding && capabilities.positionEncoding) capabilities.positionEncoding = 'utf-16'
  if (encoding && result.offsetEncoding) result.offsetEncoding = 'utf-16'
  return encoding ?? named ?? 'utf-16'
}
