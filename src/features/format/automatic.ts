// Decides when formatting runs by itself. The work itself is loaded on first use.
import { Latest } from '../../base/async'
import type { Disposable } from '../../base/lifetime'
import type { Focus } from '../../editor/tasks/windows'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { isListed } from '../../workspace/selector'
import type { Formatting } from './format'
import { formatSettings } from './settings'

const mayFormat = (document: Document) => !document.info.variables.disable_autoformat

export function formatOnSave(
  context: Pick<Context, 'edits' | 'providers' | 'settings'>,
  formatting: () => Promise<Formatting>,
) {
  const { edits, providers, settings } = context
  edits.saving.participate({
    name: 'Formatting on save',
    order: 2,
    budget(document) {
      if (!providers.has('format', document) && !providers.has('formatRange', document)) return 0
      const { formatOnSave, formatOnSaveFiletypes, formatOnSaveTimeout } = settings.read(formatSettings, document)
      const isOn = formatOnSaveFiletypes ? isListed(formatOnSaveFiletypes, document) : formatOnSave
      return isOn ? formatOnSaveTimeout : 0
    },
    run: async (document, ...rest) => mayFormat(document) && (await formatting()).beforeSave(document, ...rest),
  })
  providers.onDidChange(kind => ['format', 'formatRange'].includes(kind) && edits.saving.review())
}

export function formatOnType(
  {
    editor,
    documents,
    providers,
    settings,
    log,
  }: Pick<Context, 'documents' | 'editor' | 'log' | 'providers' | 'settings'>,
  formatting: () => Promise<Formatting>,
) {
  const latest = new Latest()
  let triggers = new Set<string>()
  let listening: Disposable | undefined
  const typed = (character: string, { bufnr, cursor }: Focus) => {
    const document = triggers.has(character) ? documents.get(bufnr) : undefined
    if (!document?.attached || !mayFormat(document)) return
    const { formatOnType, formatOnTypeFiletypes } = settings.read(formatSettings, document)
    if (!formatOnType || (formatOnTypeFiletypes && !isListed(formatOnTypeFiletypes, document))) return
    const [place, token] = [{ character, position: cursor, version: document.version }, latest.start()]
    formatting()
      .then(loaded => loaded.typed(document, place, token))
      .catch((error: unknown) => log.warn('Formatting on type failed:', error))
  }
  editor.on('enterPressed', focus => typed('\n', focus))
  providers.onDidChange(kind => {
    if (kind !== 'formatOnType') return
    triggers = new Set(providers.all(kind).flatMap(({ triggerCharacters = [] }) => triggerCharacters))
    listening ??= editor.on('keystroke', keystroke => typed(keystroke.typed, keystroke))
  })
}

/** `coc#on_enter()` cannot wait for the core, so a buffer knows beforehand where the setting is off. */
export function shareBracketSetting({
  editor,
  documents,
  settings,
}: Pick<Context, 'documents' | 'editor' | 'settings'>): void {
  const off = new Set<number>()
  const share = (document: Document) => {
    const { bufnr } = document
    const isOn = settings.read(formatSettings, document).bracketEnterImprove
    if (isOn && !off.delete(bufnr)) return
    if (!isOn) off.add(bufnr)
    editor.notify('core.setBufferVariable', bufnr, 'cocoon_open_brackets', Number(isOn))
  }
  documents.onDidOpen(share)
  settings.onDidChange(() => documents.all.forEach(share))
}
