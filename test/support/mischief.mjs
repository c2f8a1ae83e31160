// What the scripted server does when its script has a `mischief` seed: it offers much, and answers well, late, never,
// or with a good answer of which one part is wrong. It always keeps its copy of the text.
export const capabilities = {
  completionProvider: { triggerCharacters: ['.'], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  documentOnTypeFormattingProvider: { firstTriggerCharacter: ';', moreTriggerCharacter: ['\n'] },
  semanticTokensProvider: { legend: { tokenTypes: ['function', 'class'], tokenModifiers: ['static'] }, full: true },
  codeLensProvider: {},
  documentLinkProvider: {},
  ...Object.fromEntries(
    `hover definition documentHighlight documentFormatting documentSymbol inlayHint color linkedEditingRange
    inlineCompletion`
      .split(/\s+/)
      .map(feature => [`${feature}Provider`, true]),
  ),
}

const TEXTS = [
  'alpha',
  'alps',
  'be😀ta',
  '日本語',
  'a\nb',
  'a\r\nb',
  '',
  '\t',
  '%{x}',
  '\'|"\\',
  '\0',
  '\x1b:q\r',
  '\ud83d',
]
const JUNK = [null, undefined, -1, 1.5, 2 ** 40, true, 'text', [], [null], {}, 'long'.repeat(500)]
const SNIPPETS = ['f(${1:a}, ${2:b})$0', '${1:x} $1\n\t$0', '${1|a,b|}', '${1:${2:in}', '${1/(a/b/}']

export function mischief(seed, send, print) {
  const below = count => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) && Math.floor((seed / 2 ** 32) * count)
  const pick = choices => choices[below(choices.length)]
  const some = make => Array.from({ length: below(5) }, make)
  const text = () => pick(TEXTS)
  const position = () => ({ line: below(6), character: below(12) })
  const range = (start = position()) => ({ start, end: { ...start, character: start.character + below(4) } })
  const edit = () => ({ range: range(), newText: text() })
  const markup = () => ({ kind: 'markdown', value: `# ${text()}\n\`\`\`c\n${text()}\n\`\`\`\n*${text()}*` })
  const item = at =>
    pick([
      { label: text(), kind: below(27), detail: text(), documentation: markup() },
      { label: 'also', textEdit: { range: range(at), newText: text() }, additionalTextEdits: [edit()] },
      { label: 'absolute', insertText: pick(SNIPPETS), insertTextFormat: 2, commitCharacters: ['('] },
    ])

  /** By the last part of the method's name. */
  const answers = {
    completion: ({ position: at }) => ({ isIncomplete: !below(3), items: some(() => item(at)) }),
    resolve: given => ({ ...given, documentation: markup(), additionalTextEdits: some(edit).slice(3) }),
    inlineCompletion: () => some(() => ({ insertText: text() })),
    signatureHelp: () => ({ signatures: [{ label: `f(${text()})`, parameters: [{ label: [2, 4] }] }] }),
    hover: () => ({ contents: markup(), range: range() }),
    definition: ({ textDocument: { uri } }) => [{ uri, range: range() }],
    documentHighlight: () => some(() => ({ range: range(), kind: below(4) })),
    documentSymbol: () => some(() => ({ name: text(), kind: 12, range: range(), selectionRange: range() })),
    documentLink: () => some(() => ({ range: range() })),
    documentColor: () => some(() => ({ range: range(), color: { red: 1, green: 0, blue: 0.5, alpha: 1 } })),
    formatting: () => some(edit),
    onTypeFormatting: () => some(edit),
    inlayHint: () => some(() => ({ position: position(), label: text() })),
    codeLens: () => some(() => ({ range: range(), command: { title: text(), command: 'none' } })),
    linkedEditingRange: ({ position: at }) => ({ ranges: [range(at), range()] }),
    full: () => ({ data: some(() => [below(2), below(5), below(9), below(3), below(3)]).flat() }),
  }

  function spoil(value) {
    const keys = value && typeof value === 'object' ? Object.keys(value) : []
    if (!keys.length || !below(6)) return pick(JUNK)
    const key = pick(keys)
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: spoil(value[key]) })
  }
  const perhapsSpoilt = value => (below(3) ? value : spoil(value))

  return {
    /** Whether the request is dealt with. */
    answer({ id, method, params }) {
      const make = answers[method.split('/').at(-1)]
      if (!make) return false
      const reply = below(10)
        ? { result: perhapsSpoilt(make(params)) ?? null }
        : { error: { code: 1, message: text() } }
      if (below(12)) setTimeout(send, pick([0, 0, 0, 20, 300]), { id, ...reply })
      return true
    },
    changed({ uri, version }) {
      const diagnostics = some(() => ({ range: range(), message: text(), severity: below(5), source: text() }))
      if (!below(3)) send({ method: 'textDocument/publishDiagnostics', params: perhapsSpoilt({ uri, diagnostics }) })
      const documentChanges = [{ textDocument: { uri, version }, edits: [edit()] }]
      if (!below(40))
        send({ id: 'edit', method: 'workspace/applyEdit', params: perhapsSpoilt({ edit: { documentChanges } }) })
      if (!below(40)) print(pick(['A banner\n', 'Content-Length: 2\r\n\r\n{"cut":1}', 'Content-Length: x\r\n\r\n']))
      if (!below(300)) process.exit(1)
    },
  }
}
