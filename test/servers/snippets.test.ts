import { clangd, serving, SLOW_MS } from '../support/real-servers'
import { editorTest, NEWEST, type Session } from '../support/session'

const text = 'int sum(int a, int b);\nint twice(int n);\nint main() {\n\n}\n'

async function accept(e: Session, keys: string, row: RegExp) {
  await e.type(keys)
  await e.see(row, SLOW_MS)
  await e.type('<C-y>')
}

async function parsed(e: Session) {
  await serving(e)
  await e.action('documentSymbols')
}

editorTest('calls from clangd nest', async open => {
  const e = await open(clangd({ text }))
  await parsed(e)
  await accept(e, '4Gireturn su', /sum\(int a, int b\)~/)
  await e.expect('[getline(4), mode()]', ['return sum(int a, int b)', 's'])
  await accept(e, 'twi', /twice\(int n\)~/)
  await accept(e, 'su', /sum\(int a, int b\)~/)
  await e.burst('1<C-j>2<C-j><C-j><C-j>3<C-j>;')
  await e.expect('[getline(4), coc#jumpable()]', ['return sum(twice(sum(1, 2)), 3);', 0])
})

editorTest(
  'argument snippets can be turned off, for all servers or for one',
  async open => {
    for (const off of [
      { settings: { 'suggest.snippetsSupport': false } },
      { entry: { disableSnippetCompletion: true } },
    ]) {
      const e = await open(clangd({ text, ...off }))
      await parsed(e)
      await accept(e, '4Gireturn twi', /twice\(int n\).*\[LS\]/)
      await e.type('(')
      await e.expect('[getline(4), coc#jumpable()]', ['return twice(', 0])
    }
  },
  NEWEST,
)
