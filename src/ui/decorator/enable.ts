// When a feature that works unasked is on. This much is loaded at start, and the feature when it is first wanted.
import { Scope } from '../../base/lifetime'
import type { ProviderKind } from '../../languages/provider-types'
import type { Document } from '../../workspace/document'
import { isListed } from '../../workspace/selector'
import { harmless, nullable, type Section, strings } from '../../workspace/settings/declare'
import type { Context } from '../context'

/** The older way to turn a feature on. */
export const filetypesSetting = (prefix: string, more = {}) =>
  nullable(
    strings([], `If set, it decides in place of ${prefix}.enable. "*" stands for all filetypes.`, {
      ...harmless,
      deprecationMessage: `Set ${prefix}.enable for a language.`,
      ...more,
    }),
  )

export function isEnabled(
  values: { enable: boolean; filetypes?: readonly string[] | null },
  document: Document,
): boolean {
  return values.filetypes ? isListed(values.filetypes, document) : values.enable
}

/** Calls `load` once, when a document first has both a provider of one of the kinds and settings that want it. */
export function loadWhenWanted<T>(
  { providers, documents, settings }: Pick<Context, 'providers' | 'documents' | 'settings'>,
  kinds: ProviderKind[],
  section: Section<T>,
  wants: (values: T, document: Document) => boolean,
  load: () => unknown,
): void {
  const waiting = new Scope()
  const check = (document: Document) => {
    if (kinds.some(kind => providers.has(kind, document)) && wants(settings.read(section, document), document)) {
      waiting.dispose()
      load()
    }
  }
  waiting.add(documents.onDidOpen(check))
  waiting.add(providers.onDidChange(kind => kinds.includes(kind) && documents.all.forEach(check)))
  waiting.add(settings.onDidChange(() => documents.all.forEach(check)))
}
