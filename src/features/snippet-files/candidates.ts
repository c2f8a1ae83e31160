import { snippetText } from '../../base/snippet/render'
import type { Candidates, CompletionRequest } from '../completion'
import type { Snippet } from './read'

const SNIPPET_KIND = 15

/** Where the input of a prefix such as `#include` or `else if` starts: before the word, if its first part stands there. */
function startOf(prefix: string, { line, start, document }: CompletionRequest): number {
  const last = line[start - 1]
  if (last === undefined) return start
  for (let at = prefix.lastIndexOf(last); at >= 0; at = at > 0 ? prefix.lastIndexOf(last, at - 1) : -1) {
    const from = start - at - 1
    const continuesWord = from > 0 && document.keywords.at(line, from - 1) && document.keywords.at(prefix, 0)
    if (from >= 0 && !continuesWord && line.startsWith(prefix.slice(0, at + 1), from)) return from
  }
  return start
}

export function snippetCandidates(snippets: readonly Snippet[], request: CompletionRequest): Candidates<Snippet> {
  const { line, start, document } = request
  const startFor = ({ prefix }: Snippet) => startOf(prefix, request)
  // A member is no place for a statement, unless the prefix has the dot too.
  const isMember = /(?:\.|->|::)$/.test(line.slice(Math.max(start - 2, 0), start))
  return {
    items: isMember ? snippets.filter(snippet => startFor(snippet) < start) : snippets,
    yieldsToServer: true,
    filterText: ({ prefix }) => prefix,
    start: startFor,
    describe: snippet => ({
      label: snippet.prefix,
      text: snippet.body,
      snippet: true,
      kind: SNIPPET_KIND,
      start: startFor(snippet),
      after: 0,
    }),
    documentation: ({ name, description, body }) => [
      { filetype: 'txt', content: description || name },
      { filetype: document.info.filetype, content: snippetText(body) },
    ],
  }
}
