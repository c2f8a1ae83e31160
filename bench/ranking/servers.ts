// What real language servers offer at the moments that the ranking benchmark replays.
import { spawn } from 'node:child_process'
import path from 'node:path'
import { type CompletionItem, type CompletionList, createProtocolConnection } from 'vscode-languageserver-protocol/node'
import { fileUri } from '../../src/base/uri'
import { root } from '../../test/support/editors'
import type { Language, Moment } from './corpus'

interface Server {
  name: string
  languageId: string
  command: [string, ...string[]]
  initializationOptions?(folder: string): object
}

const npmCommand = (name: string) => path.join(root, 'node_modules/.bin', name)

export const SERVERS: Record<Language, Server> = {
  JavaScript: {
    name: 'typescript-language-server',
    languageId: 'javascript',
    command: [npmCommand('typescript-language-server'), '--stdio'],
    initializationOptions: () => ({
      disableAutomaticTypingAcquisition: true,
      tsserver: { path: path.join(root, 'node_modules/typescript/lib/tsserver.js'), useSyntaxServer: 'never' },
    }),
  },
  Python: { name: 'pyright', languageId: 'python', command: [npmCommand('pyright-langserver'), '--stdio'] },
  C: {
    name: 'clangd',
    languageId: 'c',
    // By default clangd offers mere words until it has parsed the headers.
    command: ['clangd', '--completion-parse=always', '--background-index=false'],
    initializationOptions: folder => ({ fallbackFlags: [`-I${folder}`, `-I${folder}/../include`] }),
  },
}

/** An item that matches the input. A member's `text` may start with its dot. */
export interface Offer {
  text: string
  sortText?: string
  preselect?: boolean
}

export const nameOf = ({ text }: Offer) => text.replace(/^\./, '')

function offerOf({ label, filterText, sortText, preselect }: CompletionItem): Offer {
  return { text: filterText ?? label.trim(), sortText: sortText ?? label, preselect: preselect === true }
}

/**
 * For each moment, the items that start with the first letters of its identifier: a list for each of the rising
 * `lengths`. The server's copy of the file ends with those letters.
 */
export async function askServer(
  language: Language,
  folder: string,
  moments: Moment[],
  lengths: number[],
): Promise<Offer[][][]> {
  const { name, command, languageId, initializationOptions } = SERVERS[language]
  const child = spawn(command[0], command.slice(1), { stdio: ['pipe', 'pipe', 'ignore'] })
  await new Promise((resolve, reject) => {
    child.on('spawn', resolve)
    child.on('error', cause =>
      reject(new Error(`Install ${name}, or leave the servers out with --no-servers`, { cause })),
    )
  })
  const connection = createProtocolConnection(child.stdout, child.stdin)
  connection.onClose(() => connection.dispose())
  connection.listen()
  let openUri: string | undefined
  let version = 0

  async function complete({ file, lines }: Moment, input: string): Promise<CompletionList> {
    const uri = fileUri(file)
    const text = `${lines.join('\n')}${input}\n`
    if (uri === openUri) {
      const change = { textDocument: { uri, version: ++version }, contentChanges: [{ text }] }
      await connection.sendNotification('textDocument/didChange', change)
    } else {
      if (openUri) await connection.sendNotification('textDocument/didClose', { textDocument: { uri: openUri } })
      await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId, version, text } })
      openUri = uri
    }
    const position = { line: lines.length - 1, character: lines.at(-1)!.length + input.length }
    const answer = await connection.sendRequest<CompletionList | CompletionItem[] | null>('textDocument/completion', {
      textDocument: { uri },
      position,
      context: { triggerKind: 1 },
    })
    return answer && 'items' in answer ? answer : { isIncomplete: false, items: answer ?? [] }
  }

  try {
    await connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: fileUri(folder),
      workspaceFolders: [{ uri: fileUri(folder), name: path.basename(folder) }],
      capabilities: { textDocument: { completion: { completionItem: { preselectSupport: true } } } },
      initializationOptions: initializationOptions?.(folder),
    })
    await connection.sendNotification('initialized', {})
    const answers: Offer[][][] = []
    for (const moment of moments) {
      const lists: Offer[][] = []
      let list: CompletionList | undefined
      for (const length of lengths) {
        const input = moment.wanted.slice(0, length)
        if (!list || list.isIncomplete) list = await complete(moment, input)
        lists.push(list.items.map(offerOf).filter(offer => nameOf(offer).toLowerCase().startsWith(input.toLowerCase())))
      }
      answers.push(lists)
    }
    return answers
  } finally {
    connection.dispose()
    child.kill()
  }
}
