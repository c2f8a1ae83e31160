import assert from 'node:assert/strict'
import fs from 'node:fs'
import { editorTest, NEWEST } from '../support/session'
import { quote } from '../support/terminal'

const js = (code: string) => `CocJsEval(${quote(code)})`

editorTest('scripts share variables, await, print and fail as Vim commands do', async open => {
  const files = {
    'lib/main.js': 'const { twice } = require("./twice")\nlet fromFile = twice(await buffer.length)\n',
    'lib/twice.js': 'exports.twice = n => n * 2',
    'broken.js': '\n\nnull.x',
    'heredoc.vim':
      'let code =<< END\nfunction next() { return ++total }\nclass Box {}\nnext()\nEND\nlet g:got = CocJsEval(code)',
  }
  const e = await open({ text: 'abc\nxyz\nend\n', files })
  await e.command('CocJs let total = 39; const { id } = await nvim.buffer, text = "a|b"')
  await e.command('source heredoc.vim')
  await e.command('CocJsFile lib/main.js')
  assert.deepEqual(await e.eval(js('{ all: [got = next(), id, text, fromFile, typeof Box, window.id] }')), {
    all: [41, 1, 'a|b', 6, 'function', 1000],
  })
  assert.deepEqual(await e.eval(`[g:got, ${js('require("coc.nvim") === coc')}, ${js('undefined')}]`), [40, true, null])

  await e.type(':CocJs console.log("seen", { n: 1 })<CR>')
  await e.see('seen { n: 1 }')
  await assert.rejects(e.command('CocJs missing()'), /ReferenceError: missing is not defined/)
  await assert.rejects(e.command('CocJs 1 +'), /SyntaxError/)
  await assert.rejects(e.command('CocJsFile broken.js'), /TypeError.*broken\.js, line 3/)
  await assert.rejects(e.eval(js('await nvim.command("nonsense")')), /E492/)

  await e.type(':CocJsDo linenr === 2 ? 0 : `${line}\\n${linenr}`<CR>')
  await e.expectLines('abc', '1', 'xyz', 'end', '3')
  await e.type(':2,3CocJsDo ""<CR>')
  await e.expectLines('abc', '', '', 'end', '3')
  await assert.rejects(e.command('CocJsDo linenr < 4 ? "lost" : missing'), /ReferenceError/)
  await assert.rejects(e.command('1CocJsDo await buffer.append("more"); "stale"'), /buffer changed/)
  await e.expectLines('abc', '', '', 'end', '3', 'more')
  await e.command('undo 1')
  await e.expectLines('abc', '1', 'xyz', 'end', '3')
  await e.type('u')
  await e.expectLines('abc', 'xyz', 'end')
})

editorTest('CTRL-C ends a script, and the core goes on', async open => {
  const e = await open()
  await e.command('CocJs function spin() { for (;;) try { while (true); } catch {} }')
  for (const [index, stuck] of ['while (true);', 'spin()', 'await new Promise(() => {})'].entries()) {
    await e.type(`:CocJs await nvim.call('writefile', [[], 'started${index}']); ${stuck}<CR>`)
    await e.until(() => fs.existsSync(`${e.root}/started${index}`))
    await e.type('<C-c>')
    await e.expect('cocoon#rpc#channel#is_waiting()', 0)
    await e.expect(js(`let n = 0; for (; n < 3; ) n++; n + ${index}`), 3 + index)
  }
})

editorTest(
  'a script defines commands, functions and autocommands',
  async open => {
    const script = `
      defineFunction('Sum', (...numbers) => numbers.reduce((a, b) => a + b))
      const command = await defineCommand('Put', ({ words, bang, line2 }) => buffer.append([words.join('+'), bang + '' + line2]))
      defineAutocmd('BufWritePre', ({ file }) => buffer.append(file), { pattern: '*.demo', wait: true })
      defineAutocmd('User', ({ match }) => nvim.setVar('heard', match), { pattern: 'Ping' })`
    const e = await open({ text: 'first\n', files: { 'mine.js': script } })
    await e.command('CocJsFile mine.js | CocJsFile mine.js')
    assert.equal(await e.eval('Sum(1, 2, 3)'), 6)
    await e.command('Put! a b')
    await e.command('write | doautocmd User Ping')
    assert.equal(e.read('a.demo'), 'first\na+b\ntrue1\na.demo\n')
    await e.expect("get(g:, 'heard')", 'Ping')
    await assert.rejects(e.command('CocJs defineCommand("x | quit", print)'), /not a name for a command/)
    await e.command('CocJs command.dispose()')
    await e.expect("exists(':Put')", 0)

    await e.command("call coc#config('script.enable', v:false)")
    await assert.rejects(e.command('CocJs 1'), /turned off/)
    await e.action('toggleExtension', 'cocoon-script')
    await assert.rejects(e.command('CocJs 1'), /cocoon-script is turned off/)
    await e.expect("[exists('*Sum'), exists('#User#Ping')]", [0, 0])
  },
  NEWEST,
)
