// Members of the extension API that are in no typings of coc.nvim, called as published extensions call them.
import { probing } from '../support/probe'
import { editorTest, NEWEST } from '../support/session'

for (const [code, wanted] of [
  ['return nvim.getLine()', 'one'],
  ["return (await nvim.callFunction('getcurpos')).slice(1, 3)", [1, 1]],
  ["return [nvim.getArgs('a'), nvim.getArgs([1, 2]), nvim.getArgs()]", [['a'], [1, 2], []]],
  ['return (await nvim.getWindows()).map(one => one.equals(window))', [true]],
  ["await buffer.insert(['a', 'b'], 1); return buffer.lines", ['one', 'a', 'b', 'two']],
  ["await buffer.replace(['a', 'b'], 1); return buffer.lines", ['one', 'a', 'b']],
  ['await buffer.remove(1, 5); return buffer.lines', ['one']],
]) {
  editorTest(
    `an extension runs: ${code}`,
    async open => {
      const { gives } = await probing(open, { text: 'one\ntwo\n' })
      await gives(code, wanted)
    },
    NEWEST,
  )
}

editorTest(
  'nvim.executeLua() runs Lua',
  async open => {
    const { gives } = await probing(open)
    await gives("return nvim.executeLua('return 1 + ...', [2])", 3)
  },
  ['nvim'],
)

for (const method of ['outWrite', 'outWriteLine', 'errWrite', 'errWriteLine']) {
  editorTest(
    `nvim.${method}() shows a message`,
    async open => {
      const { e, run } = await probing(open)
      await run(`setTimeout(() => nvim.${method}('spoken\\n'))`)
      await e.until("execute('messages') =~# 'spoken'")
    },
    ['vim'],
  )
}
