import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const command = (e, ...args) => e.action('runCommand', ...args)

editorTest(
  'colours are shown, picked and rewritten',
  async open => {
    const server = {
      capabilities: { colorProvider: true },
      replies: {
        'textDocument/documentColor': [{ range: range(0, 2, 0, 9), color: { red: 1, green: 0, blue: 0, alpha: 1 } }],
        'textDocument/colorPresentation': [{ label: 'rgb(9 )' }, { label: '#00ff00' }],
      },
    }
    const e = await open({ text: 'c #ff0000\n', server, vimrc: 'set notermguicolors' })
    await command(e, 'document.toggleColors')
    await e.expect(() => e.cell(0, 3).getBgColor(), 196)
    await e.command('colorscheme default')
    await e.expect("synIDattr(hlID('CocColorff0000'), 'bg', 'gui')", '#ff0000')
    await e.type('w:CocCommand editor.action.pickColor<CR>')
    await e.see('Colour')
    await e.type('<C-u>#0f0<CR>')
    await e.expectLines('c #00ff00')
    const { color } = e.received('textDocument/colorPresentation')[0].params
    assert.deepEqual(color, { red: 0, green: 1, blue: 0, alpha: 1 })
    await e.type(':CocCommand editor.action.colorPresentation<CR>')
    await e.see('rgb(9 )')
    await e.type('1')
    await e.expectLines('c rgb(9 )')
  },
  NEWEST,
)
