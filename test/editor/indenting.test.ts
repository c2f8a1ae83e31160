// An accepted word beside the editors' own indent scripts.
import { completing, snippet } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

function setup(file: string, text: string, item: object, vimrc = '') {
  return {
    file,
    text: `${text}\n`,
    server: completing([item]),
    entry: { filetypes: ['*'] },
    settings: { 'coc.source.around.enable': false },
    vimrc: `filetype plugin indent on | syntax on | set expandtab shiftwidth=2 softtabstop=2\n${vimrc}`,
  }
}

async function accept(e, keys: string, then = '<C-y>') {
  await e.type(keys)
  await e.until('coc#pum#has_item_selected() && cocoon#completion#menu#held().tick == b:changedtick')
  await e.burst(then)
}

const PYTHON = 'try:\n    y()'

for (const [file, text, typed, label, wanted] of [
  ['a.py', PYTHON, 'exc', 'exceptions', '    exceptions'],
  ['a.py', PYTHON, 'exc', 'except', 'except'],
  ['a.py', 'if a:\n    y()', 'el', 'elsewhere', '    elsewhere'],
  ['a.rb', 'def a\n  y', 'en', 'endpoint', '  endpoint'],
  ['a.rb', 'def a\n  y', 'en', 'end', 'end'],
  ['a.lua', 'if a then\n  y()', 'en', 'endpoint', '  endpoint'],
  ['a.lua', 'if a then\n  y()', 'el', 'elseif', 'elseif'],
  ['a.sh', 'if a; then\n  y', 'f', 'figlet', '  figlet'],
  ['a.sh', 'if a; then\n  y', 'f', 'fi', 'fi'],
  ['a.vim', 'while a\n  call Y()', 'en', 'endwhile', 'endwhile'],
  ['a.cc', 'void a() {\n  y();', 'st', 'std::vector', '  std::vector'],
  ['a.c', 'void a() {\n  switch (a) {\n    case 1:\n      y();', 'de', 'default:', '    default:'],
]) {
  const lines = text.split('\n')
  editorTest(`${label} in ${file} is indented as a whole, also by dot and a macro`, async open => {
    const e = await open(setup(file, text, { label }))
    await accept(e, `Gqqo${typed}`, '<C-y><Esc>q')
    await e.expect('[getline(1, "$"), reg_recording()]', [[...lines, wanted], ''])
    for (const again of ['.', '@q']) {
      await e.type('u')
      await e.expectLines(...lines)
      await e.type(`G${again}`)
      await e.expectLines(...lines, wanted)
    }
  })
}

editorTest('a line that the typed letters moved goes back for the whole word', async open => {
  const e = await open(setup('a.lua', 'if a then\n  y()', { label: 'endpoint' }))
  await accept(e, 'Goend')
  await e.expect('getline(3)', '  endpoint')
})

editorTest('a key in YAML stays where the user has put it', async open => {
  const e = await open(setup('a.yaml', 'a:\n  b: 1', { label: 'image', insertText: 'image: latest' }))
  await e.type('Go<Esc>')
  await accept(e, 'iim')
  await e.expect('getline(3)', 'image: latest')
})

editorTest('a keyword that was tried first is indented when it is accepted', async open => {
  const e = await open({
    ...setup('a.vim', 'while a\n  call Y()', { label: 'endwhile' }),
    settings: { 'suggest.noselect': true },
  })
  await e.type('Goendw')
  await e.see('[LS]')
  await e.burst('<C-n>')
  await e.expect('getline(3)', '  endwhile')
  await e.burst('<C-y>')
  await e.expect("[getline(3), &indentkeys =~# 'endtry']", ['endwhile', 1])
})

editorTest('a block insert repeats a word that starts like a keyword', async open => {
  const e = await open(setup('a.py', `${PYTHON}\n    z()`, { label: 'exceptions.' }))
  await accept(e, 'j^<C-v>jIexc', '<C-y><Esc>')
  await e.expectLines('try:', '    exceptions.y()', '    exceptions.z()')
})

editorTest(
  'a snippet that starts like a keyword stays in its block',
  async open => {
    const e = await open(setup('a.py', PYTHON, snippet('exceptions', 'exceptions($1)')))
    await accept(e, 'Goexc')
    await e.expect('getline(3)', '    exceptions()')
  },
  NEWEST,
)

editorTest('an item with blanks is neither wrapped nor taken for an abbreviation', async open => {
  const e = await open(setup('a.demo', '', { label: 'teh long name' }, 'set textwidth=10\niabbrev teh the'))
  await accept(e, 'qqote', '<C-y><Esc>q')
  await e.expectLines('', 'teh long name')
  await e.type(':set textwidth=0<CR>.@q')
  await e.expectLines('', 'teh long name', 'teh long name', 'teh long name')
})
