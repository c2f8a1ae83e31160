// Accepting an item while a server is still at work on the list, or on the item.
import { completing, edit, snippet } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const COMPLETION = 'textDocument/completion'
const RESOLVE = 'completionItem/resolve'
const WORDS = "map(copy(get(cocoon#completion#menu#held(), 'rows', [])), 'v:val.word')"
const enter = (accept = 'confirm') => `inoremap <expr> <CR> coc#pum#visible() ? coc#pum#${accept}() : "\\<CR>"`

const resolving = (resolved: object, held = [RESOLVE]) =>
  completing([{ label: 'reset' }], { replies: { [RESOLVE]: { label: 'reset', ...resolved } }, held })

for (const [title, resolved, wanted] of [
  ['brackets', snippet('reset', 'reset()$0'), 'x.reset()!;'],
  ['a placeholder', snippet('reset', 'reset(${1:a})'), 'x.reset(!);'],
  ['another word', { insertText: 'Reset' }, 'x.Reset!;'],
  ['an earlier start', { textEdit: edit('?.reset', 0, 1, 0, 2) }, 'x?.reset!;'],
]) {
  for (const late of [false, true]) {
    editorTest(
      `resolving ${late ? 'after' : 'before'} accepting gives an item ${title}`,
      async open => {
        const e = await open({ text: 'x;\n', server: resolving(resolved, late ? [RESOLVE] : []) })
        await e.type('a.')
        await e.until(
          late ? 'coc#pum#visible()' : "has_key(get(cocoon#completion#menu#held(), 'rows', [{}])[0], 'resolved')",
        )
        await e.type('<C-y>')
        if (late) {
          await e.expectLines('x.reset;')
          await e.release(RESOLVE)
        }
        await e.until("getline(1) !~# '^x\\.\\(reset\\)\\=;$'")
        if (title === 'a placeholder') await e.expect('mode()', 's')
        await e.type('!')
        await e.expectLines(wanted)
      },
      NEWEST,
    )
  }
}

editorTest(
  'resolving before accepting gives an item a later end',
  async open => {
    const e = await open({ text: 'x;\n', server: resolving({ textEdit: edit('reset', 0, 2, 0, 3) }, []) })
    await e.type('a.')
    await e.until("has_key(get(cocoon#completion#menu#held(), 'rows', [{}])[0], 'resolved')")
    await e.type('<C-y>')
    await e.expectLines('x.reset')
  },
  NEWEST,
)

editorTest('dot repeats what resolving added', async open => {
  const e = await open({ server: resolving({ ...snippet('reset', 'reset()$0'), detail: 'resolved' }, []) })
  await e.type('ox.')
  await e.see('resolved')
  await e.burst('<C-y>;<Esc>.')
  await e.expectLines('', 'x.reset();', 'x.reset();')
})

for (const [then, wanted] of [
  [';', 'x.reset();'],
  ['<Esc>', 'x.reset()'],
  ['(1', 'x.reset(1'],
  ['All', 'x.resetAll'],
]) {
  editorTest(
    `brackets that come late, after ${then} was typed, give ${wanted}`,
    async open => {
      const server = resolving({ ...snippet('reset', 'reset()$0'), additionalTextEdits: [edit('import\n', 0, 0)] })
      const e = await open({ text: '\nx\n', server })
      await e.type('GA.')
      await e.until('coc#pum#visible()')
      await e.burst(`<C-y>${then}`)
      await e.expect(() => e.serverText(), `\nx.reset${then.replace('<Esc>', '')}\n`)
      await e.release(RESOLVE)
      await e.expectLines('import', '', wanted)
    },
    NEWEST,
  )
}

editorTest(
  'a resolved range that counts the letters typed since takes nothing behind the cursor',
  async open => {
    const server = completing([{ label: 'a' }, { label: 'reset' }], {
      replies: { [RESOLVE]: { textEdit: edit('reset()', 0, 4, 0, 6) } },
      held: [RESOLVE],
    })
    const e = await open({ text: 'f(x)\n', server })
    await e.type('$i.')
    await e.see('reset')
    await e.burst('re<C-y>')
    await e.expectLines('f(x.reset)')
    await e.release(RESOLVE)
    await e.expectLines('f(x.reset())')
  },
  NEWEST,
)

editorTest(
  'a word that has wrapped still gets what resolving adds',
  async open => {
    const e = await open({ server: resolving(snippet('reset', 'reset($1)')), vimrc: 'set textwidth=10' })
    await e.type('ione two r')
    await e.see('reset')
    await e.type('<C-y>')
    await e.expectLines('one two', 'reset')
    await e.release(RESOLVE)
    await e.expectLines('one two', 'reset()')
  },
  NEWEST,
)

editorTest(
  'a range that counts the letters typed while the server worked takes nothing behind the cursor',
  async open => {
    const items = [{ label: 'reset', filterText: '.reset', textEdit: edit('reset', 0, 10, 0, 13) }]
    const e = await open({ text: 'reset(abc)\n', server: completing(items, { held: [COMPLETION] }) })
    await e.type('$i.res')
    await e.expect(WORDS, ['reset'])
    await e.release(COMPLETION)
    await e.see(/^~ {9}reset +\[LS\]\n~$/m)
    await e.type('<C-y>')
    await e.expectLines('reset(abc.reset)')
  },
  NEWEST,
)

const slow = completing([{ label: 'os' }], { held: [COMPLETION] })

for (const accept of ['confirm', 'select_confirm']) {
  editorTest(`while a server answers, ${accept}() takes no buffer word that the input is scattered in`, async open => {
    const e = await open({ text: 'occurs\n', server: slow, vimrc: enter(accept) })
    await e.type('oo')
    await e.expect(WORDS, ['occurs'])
    await e.burst('s<CR>')
    await e.expectLines('occurs', 'os', '')
  })
}

editorTest('while a server answers, no buffer word is selected, but CTRL-Y takes the first', async open => {
  const e = await open({ text: 'ostrich\n', server: slow, vimrc: enter() })
  for (const key of ['<CR>', '<C-y>']) {
    await e.type('oos')
    await e.expect(`[${WORDS}[-1:], coc#pum#info().index]`, [['ostrich'], -1])
    await e.burst(key === '<CR>' ? '<CR><Esc>' : 't<C-y><Esc>')
  }
  await e.expectLines('ostrich', 'os', 'ostrich')
})

editorTest('once the server has answered, all buffer words that match are there', async open => {
  const e = await open({ text: 'occurs\n', server: slow })
  await e.type('oos')
  await e.until(() => e.received(COMPLETION).length)
  await e.release(COMPLETION)
  await e.expect(`[${WORDS}, coc#pum#info().index]`, [['os', 'occurs'], 0])
})

for (const [word, first, rest] of [
  ['étagère', 'e', 'ta'],
  ['привет', 'p', 'ri'],
  ['getValue', 'g', 'V'],
]) {
  editorTest(`keys that outrun the menu match ${word} as the core does`, async open => {
    const e = await open({ text: `${word}\n`, vimrc: enter() })
    await e.type(`o${first}`)
    await e.until('coc#pum#visible()')
    await e.eval(`feedkeys("${rest}\\<CR>;", 't')`)
    await e.expectLines(word, `${word};`)
  })
}

editorTest('with nothing selected, keys that outrun the menu accept the first row that they match', async open => {
  const server = completing([{ label: 'alpha' }, { label: 'beta' }])
  const e = await open({ server, settings: { 'suggest.noselect': true }, vimrc: enter('select_confirm') })
  await e.type('ix.')
  await e.see('beta')
  await e.eval(`feedkeys("be\\<CR>", 't')`)
  await e.expectLines('x.beta')
})

editorTest(
  'if the core does not say which rows still match, Enter is a line break',
  async open => {
    const e = await open({ text: 'getValue\n', vimrc: enter() })
    await e.type('og')
    await e.until('coc#pum#visible()')
    const core = Number(await e.eval('g:coc_process_pid'))
    process.kill(core, 'SIGSTOP')
    try {
      await e.type('V<CR>')
      await e.expectLines('getValue', 'gV', '')
    } finally {
      process.kill(core, 'SIGCONT')
    }
  },
  NEWEST,
)
