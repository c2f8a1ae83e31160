// Completes, explains and checks coc-settings.json.
import {
  type CompletionList,
  type Diagnostic,
  type ExtensionContext,
  extensions,
  type Hover,
  languages,
  type LinesTextDocument,
  workspace,
} from 'coc.nvim'
import { examine } from './service'

const SELECTOR = [{ pattern: '**/coc-settings.json' }]
const CHECK_AFTER_MS = 200

/** coc-json does all of this and more, for the filetypes that it knows. */
function isOurs(document: LinesTextDocument): boolean {
  const isServed = /^jsonc?$/.test(document.languageId) && extensions.all.some(({ id }) => id === 'coc-json')
  const isEnabled = workspace.getConfiguration('settings').get('enable')
  return workspace.match(SELECTOR, document) > 0 && Boolean(isEnabled) && !isServed
}

function examined(document: LinesTextDocument) {
  return isOurs(document) ? examine(document) : undefined
}

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const diagnostics = languages.createDiagnosticCollection('settings')
  const checked = new Set<string>()
  const check = async () => {
    const open = workspace.textDocuments.filter(isOurs)
    for (const uri of checked) if (!open.some(document => document.uri === uri)) diagnostics.delete(uri)
    checked.clear()
    for (const document of open) {
      checked.add(document.uri)
      diagnostics.set(document.uri, (await examine(document).faults()) as Diagnostic[])
    }
  }
  let timer: NodeJS.Timeout | undefined
  const checkSoon = () => {
    clearTimeout(timer)
    timer = setTimeout(check, CHECK_AFTER_MS)
  }
  const touched = ({ uri }: { uri: string }) => uri.endsWith('/coc-settings.json') && checkSoon()

  subscriptions.push(
    diagnostics,
    { dispose: () => clearTimeout(timer) },
    workspace.onDidOpenTextDocument(touched),
    workspace.onDidCloseTextDocument(touched),
    workspace.onDidChangeTextDocument(({ textDocument }) => touched(textDocument)),
    workspace.onDidChangeConfiguration(checkSoon),
    extensions.onDidLoadExtension(checkSoon),
    extensions.onDidUnloadExtension(checkSoon),
    languages.registerCompletionItemProvider(
      'settings',
      'SET',
      SELECTOR,
      {
        provideCompletionItems: async (document, position, _token, context) => {
          const before = document.lines[position.line]?.slice(0, position.character) ?? ''
          if (context?.triggerCharacter === ' ' && !before.endsWith('": ')) return undefined
          return (await examined(document)?.complete(position)) as CompletionList | undefined
        },
      },
      ['"', ':', '.', ' '],
    ),
    languages.registerHoverProvider(SELECTOR, {
      provideHover: async (document, position) => (await examined(document)?.hover(position)) as Hover | undefined,
    }),
  )
  await check()
}
