import assert from 'node:assert/strict'
import { test } from 'node:test'
import { layerFaults } from '../../scripts/editor/layers'

const SCRIPTS = {
  'autoload/coc.vim': 'function! coc#status() abort',
  'autoload/cocoon/ui/float.vim': 'function! cocoon#ui#float#hide() abort',
  'autoload/cocoon/base/vim9/text.vim': 'export def Bytes()',
  'autoload/cocoon/rpc/task.vim': "      \\ 'float': 'ui',\nfunction! cocoon#rpc#task#run() abort",
}

for (const [line, fault] of [
  ['call cocoon#base#vim9#text#Bytes()'],
  ['" Unlike cocoon#ui#float#hide(), this is a comment.'],
  ['call cocoon#ui#float#hide()', '"sync" calls up to cocoon#ui#float#hide'],
  ["call call('coc#status', [])", '"sync" calls up to coc#status'],
  ["call cocoon#rpc#task#run('float.hide')", '"sync" calls up to float.hide'],
  [`call luaeval("require('cocoon.ui.paste')")`, '"sync" calls up to cocoon.ui.paste'],
  ['let [s:one, two] = [s:three, s:one]', 's:three is never set'],
  ['call cocoon#base#text#gone()', 'cocoon#base#text#gone does not exist'],
]) {
  test(`the check of layers ${fault ? 'refuses' : 'accepts'}: ${line}`, () => {
    const file = 'autoload/cocoon/sync/buffers.vim'
    assert.deepEqual(layerFaults({ ...SCRIPTS, [file]: line }), fault ? [`${file}:1: ${fault}`] : [])
  })
}
