// Renames whose versions and columns each real server states in its own way.
import { ccls, clangd, serving, SLOW_MS } from '../support/real-servers'
import { editorTest, NEWEST } from '../support/session'

async function renameCount(open, setup) {
  const e = await open({ ...setup, vimrc: 'filetype plugin indent on' })
  await serving(e, 'documentSymbol')
  await e.until("!empty(CocAction('documentSymbols'))", SLOW_MS)
  await e.command("call search('count', 'b')")
  await e.action('rename', 'total')
  return e
}

editorTest('ccls renames in a file that has not been edited', async open => {
  const e = await renameCount(open, ccls({ text: 'int count;\nint get() { return count; }\n' }))
  await e.expectLines('int total;', 'int get() { return total; }')
})

const text = '/* 😀😀 é */ int count;\nint get() { /* 日本😀😀😀😀😀😀 */ return count; }\n'

for (const [name, setup] of Object.entries({
  ccls: ccls({ text }),
  clangd: clangd({ text }),
  'clangd in UTF-8': clangd({ text, entry: { args: ['--offset-encoding=utf-8'] } }),
  'clangd in UTF-32': clangd({ text, entry: { positionEncoding: 'utf-32' } }),
})) {
  editorTest(
    `${name} renames after an emoji`,
    async open => {
      const e = await renameCount(open, setup)
      await e.expect('getline(1, "$")', text.replaceAll('count', 'total').trimEnd().split('\n'))
    },
    NEWEST,
  )
}
