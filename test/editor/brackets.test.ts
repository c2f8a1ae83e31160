// suggest.autoBrackets. test/unit/brackets.test.ts has the places where none are added.
import { completing } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const TIDY = { label: 'tidyUp', kind: 3 }

const bracketed = (text, script = {}) => ({
  text,
  server: completing([TIDY], script),
  settings: { 'suggest.autoBrackets': true },
  // As a pairing plugin does.
  vimrc: 'inoremap ( ()<C-g>U<Left>',
})

async function accept(e, keys, then) {
  await e.type(keys)
  await e.expect("[get(coc#pum#info(), 'word'), get(cocoon#completion#menu#held(), 'tick') == b:changedtick]", [
    'tidyUp',
    1,
  ])
  await e.burst(`<C-y>${then}`)
}

editorTest('dot repeats a call with its brackets, and one undo takes each back', async open => {
  const e = await open(bracketed('a \nb \n'))
  await accept(e, 'Ati', '1<Esc>j.')
  await e.expectLines('a tidyUp(1)', 'b tidyUp(1)')
  await e.type('uu')
  await e.expectLines('a ', 'b ')
})

editorTest(
  'a macro replays the brackets',
  async open => {
    const e = await open(bracketed('a \nb \n'))
    await accept(e, 'qqAti', '1<Esc>jq@q')
    await e.expectLines('a tidyUp(1)', 'b tidyUp(1)')
  },
  NEWEST,
)

editorTest(
  'a block insert repeats the brackets',
  async open => {
    const e = await open(bracketed('a ;\nb ;\n'))
    await accept(e, '$<C-v>jIti', '1<Esc>')
    await e.expectLines('a tidyUp(1);', 'b tidyUp(1);')
  },
  NEWEST,
)

editorTest(
  'a call that the server writes when it resolves the item takes the place of the brackets',
  async open => {
    const e = await open(
      bracketed('', {
        capabilities: { completionProvider: { resolveProvider: true } },
        replies: { 'completionItem/resolve': { ...TIDY, insertText: 'tidyUp(${1:room})', insertTextFormat: 2 } },
        held: ['completionItem/resolve'],
      }),
    )
    await accept(e, 'iti', '')
    await e.expectLines('tidyUp()')
    await e.release('completionItem/resolve')
    await e.expectLines('tidyUp(room)')
  },
  ['nvim'],
)
