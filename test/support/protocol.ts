// Shorthands for the protocol values that tests hand to the scripted server.
import { range } from '../../src/base/position'
import type { Script } from './session'

export { range }

export const edit = (newText: string, ...place: Parameters<typeof range>) => ({ range: range(...place), newText })

/** A server with one capability and its reply. */
export function providing(capability: string, method: string, reply: unknown, value: unknown = true): Script {
  return { capabilities: { [capability]: value }, replies: { [method]: reply } }
}

/** A server that answers every completion request with these items, and is triggered by a dot. */
export function completing(items: object[], { list, replies, ...script }: Script & { list?: object } = {}): Script {
  return {
    capabilities: { completionProvider: { triggerCharacters: ['.'], resolveProvider: true } },
    replies: { 'textDocument/completion': { isIncomplete: false, items, ...list }, ...replies },
    ...script,
  }
}

export const snippet = (label: string, insertText: string) => ({ label, insertText, insertTextFormat: 2 })

/** A workspace edit of `a.demo`. */
export const editing = (...edits: object[]) => ({ changes: { '$ROOT/a.demo': edits } })
