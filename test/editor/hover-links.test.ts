import { completing } from '../support/protocol'
import { editorTest, type Session } from '../support/session'

const URL = 'https://example.org/guide'
const markdown = { kind: 'markdown', value: `see [the *new* guide](${URL}) &rarr; <https://example.org/b>` }
const hovering = { capabilities: { hoverProvider: true }, replies: { 'textDocument/hover': { contents: markdown } } }

const MARKS = "nvim_buf_get_extmarks(winbufnr(v:val), -1, 0, -1, {'details': v:true})"

async function expectAddress(e: Session) {
  await e.see('see the new guide →')
  if (e.editor === 'nvim') await e.until(`string(map(coc#float#get_float_win_list(), "${MARKS}")) =~# '${URL}'`)
  else await e.see(`the new guide: ${URL}`)
  await e.expect(() => e.screen().match(/https:/g)?.length, e.editor === 'nvim' ? 1 : 2)
}

editorTest("a hover has a link's address, as a hyperlink or else as text", async open => {
  const e = await open({ text: 'x\n', server: hovering })
  await e.action('doHover')
  await expectAddress(e)
})

editorTest("an item's documentation has a link's address", async open => {
  const e = await open({ server: completing([{ label: 'word', documentation: markdown }]) })
  await e.type('iwo')
  await expectAddress(e)
})

editorTest("the preview window lists a link's address", async open => {
  const e = await open({ text: 'x\n', server: hovering })
  await e.action('doHover', 'preview')
  await e.see(`the new guide: ${URL}`)
})
