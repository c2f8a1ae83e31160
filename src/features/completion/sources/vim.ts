// Sources written in Vim script, in `autoload/coc/source/{name}.vim`.
import fs from 'node:fs'
import path from 'node:path'
import { messageOf } from '../../../base/errors'
import { asNumber, asString, asStrings, isDictionary } from '../../../base/json'
import type { Events } from '../../../editor/protocol'
import type { Context } from '../../../ui/context'
import { sourceSettings } from '../settings'
import type { CompletionSource } from '../source'
import type { Sources } from '../sources'
import { legacyOption } from './option'
import { vimCandidates, type VimItem } from './vim-items'

function scriptsIn(runtimePath: string): string[] {
  const folder = path.join(runtimePath, 'autoload/coc/source')
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : []
  return names.filter(name => /^\w+\.vim$/.test(name)).map(name => path.join(folder, name))
}

/** Finds the scripts on 'runtimepath', now and whenever that grows, and makes a source of each. */
export class VimSources {
  private readonly found = new Set<string>()
  private readonly waiting = new Map<number, (...answer: Events['sourceAnswered']) => void>()
  private lastId = 0

  constructor(
    private readonly context: Pick<Context, 'documents' | 'editor' | 'environment' | 'messages' | 'windows'>,
    private readonly sources: Sources,
  ) {
    context.editor.on('sourceAnswered', (...answer) => this.waiting.get(answer[0])?.(...answer))
    context.editor.on('runtimePaths', paths => this.search(paths))
    this.search(context.environment.runtimePaths)
  }

  private search(runtimePaths: string[]): void {
    for (const file of runtimePaths.flatMap(scriptsIn)) {
      const name = path.basename(file, '.vim')
      if (this.found.has(name)) continue
      this.found.add(name)
      this.load(name, file).catch((error: unknown) => {
        this.context.messages.error(`The source ${name} did not load: ${messageOf(error)} (${file})`)
      })
    }
  }

  private async load(name: string, filepath: string): Promise<void> {
    const { editor, windows, documents } = this.context
    const loaded = await editor.request('source.load', name, filepath)
    if (!loaded) return
    const { options: given, functions } = loaded
    const options = isDictionary(given) ? given : {}
    const filetypes = Array.isArray(options.filetypes) ? asStrings(options.filetypes) : undefined
    const accept = functions.includes('on_complete')
      ? (item: VimItem) => editor.request('source.call', name, 'on_complete', [item])
      : undefined
    const source: CompletionSource = {
      name,
      filepath,
      type: 'remote',
      triggerOnly: Boolean(options.triggerOnly),
      settings: sourceSettings(name, {
        filetypes,
        priority: asNumber(options.priority) ?? 9,
        shortcut: asString(options.shortcut),
        triggerCharacters: asStrings(options.triggerCharacters),
        firstMatch: Boolean(options.firstMatch),
      }),
      refresh: functions.includes('refresh') ? () => editor.request('source.call', name, 'refresh', []) : undefined,
      complete: (request, token) =>
        new Promise((resolve, reject) => {
          const id = ++this.lastId
          token.onCancellationRequested(() => this.waiting.delete(id))
          this.waiting.set(id, (_, start, items, error) => {
            this.waiting.delete(id)
            if (error) reject(new Error(error))
            else resolve(vimCandidates({ items, start, accept, snippets: Boolean(options.isSnippet) }))
          })
          editor.notify('source.complete', name, id, legacyOption(request))
        }),
    }
    this.sources.add(source)

    const enter = ({ bufnr }: { bufnr: number }) => {
      const document = documents.get(bufnr)
      if (!document?.attached || !this.sources.serving(document).some(active => active.source === source)) return
      editor.notify('source.call', name, 'on_enter', [{ bufnr, uri: document.uri, languageId: document.languageId }])
    }
    if (!functions.includes('on_enter')) return
    windows.onDidEnterBuffer(enter)
    enter(windows.focus)
  }
}
