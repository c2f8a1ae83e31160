import type { Formatter } from '../../languages/format'
import type { Document } from '../../workspace/document'
import type { Settings } from '../../workspace/settings/settings'
import { formatSettings } from './settings'

/** The formatter that the user has named for a document, or else the best one. */
export function chooseFormatter(
  settings: Settings,
  document: Document,
  formatters: Formatter[],
): Formatter | undefined {
  const { formatterExtension } = settings.read(formatSettings, document)
  const names = [formatterExtension, `languageserver.${formatterExtension}`]
  return formatters.find(({ name }) => names.includes(name)) ?? formatters[0]
}
