// Never run. It must compile against the typings of coc.nvim and against ours, errors included.
import * as coc from 'coc.nvim'
import { BasicList, type ExtensionContext, LanguageClient, languages, window, workspace } from 'coc.nvim'

const Count = new coc.RequestType<{ uri: string }, number, void>('demo/count')

class Client extends LanguageClient {
  async count(document: coc.Document): Promise<string> {
    return (await this.sendRequest(Count, { uri: document.uri })).toFixed()
  }
}

class Files extends BasicList {
  readonly name = 'files'

  constructor() {
    super()
    this.addLocationActions()
    this.addAction('echo', item => this.nvim.command(`echo ${item.label.length}`, true))
  }

  async loadItems({ cwd }: coc.ListContext): Promise<coc.ListItem[]> {
    return [{ label: cwd, location: coc.Uri.file(cwd).toString() }]
  }
}

const middleware: coc.Middleware = {
  async provideCompletionItem(document, position, context, token, next) {
    const found = await next(document, position, context, token)
    return (Array.isArray(found) ? found : found?.items)?.filter(item => item.kind !== coc.CompletionItemKind.Text)
  },
  handleDiagnostics: (uri, all, next) =>
    next(
      uri,
      all.filter(({ message }) => !message.includes('unused')),
    ),
}

export async function activate({ subscriptions, globalState, asAbsolutePath }: ExtensionContext): Promise<void> {
  const server: coc.ServerOptions = { module: asAbsolutePath('server.js'), transport: coc.TransportKind.ipc }
  const client = new Client('demo', 'Demo', server, { documentSelector: [{ language: 'demo' }], middleware })
  const width: number = workspace.getConfiguration('demo').get('width', 80)
  subscriptions.push(
    coc.services.registerLanguageClient(client),
    coc.listManager.registerList(new Files()),
    coc.events.on('BufEnter', bufnr => globalState.update('last', bufnr + 1)),
    workspace.onDidChangeTextDocument(({ contentChanges }) => contentChanges[0].text.trim()),
    languages.registerHoverProvider(['demo'], {
      provideHover: (document, { line }) => ({ contents: document.lineAt(line).text.slice(0, width) }),
    }),
    coc.commands.registerCommand('demo.count', async () => {
      const choice = await window.showInformationMessage(await client.count(await workspace.document), 'Again')
      const buffer: coc.Buffer = await workspace.nvim.buffer
      if (choice) await buffer.setLines([choice], { start: 0, end: -1 })
    }),
  )

  // @ts-expect-error A provider must provide.
  languages.registerHoverProvider(['demo'], {})
  // @ts-expect-error A position has a character.
  await window.moveTo({ line: 1 })
  // @ts-expect-error There is no such member.
  void workspace.nothing
}
