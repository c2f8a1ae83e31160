// workspace.nvim: the same calls give the same answers on every editor.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { probing } from '../support/probe'
import { range } from '../support/protocol'
import { editorTest } from '../support/session'
import { quote } from '../support/terminal'

editorTest('Vim script, variables, options and batches', async open => {
  const { e, run, gives, fails } = await probing(open)
  await gives(
    `return [await nvim.call('abs', -2), await nvim.eval('[1, v:null, {"a": v:true}]'), await nvim.command('')]`,
    [2, [1, null, { a: true }], null],
  )
  await gives(
    `return nvim.exec('let s:n = [1,\\n \\\\ 2]\\nlet plain = 3\\necho s:n\\necho g:plain', true)`,
    '[1, 2]\n3',
  )
  await gives(
    `await nvim.exec('function! Later(n, Done)\\n call timer_start(0, {-> a:Done(a:n ? v:null : "zero", a:n)})\\nendfunction\\n'
      + 'let g:d = {"n": 4}\\nfunction! g:d.plus(m)\\n return self.n + a:m\\nendfunction')
    await nvim.callTimer('setreg', ['a', 'timed'])
    return [await nvim.callAsync('Later', [7]), await failure(nvim.callAsync('Later', [0])), await nvim.eval('@a'),
      await nvim.callDictFunction('g:d', 'plus', 1), await nvim.callAsync('coc#util#with_callback', ['abs', [-3]])]`,
    [7, 'zero', 'timed', 5, 3],
  )
  await gives(
    `nvim.exVim('let g:said = 5'); await nvim.setDirectory(workspace.root + '/.git')
    return [await nvim.evalVim('g:said'), await nvim.callVim('abs', -1), await nvim.commandOutput('echo 2'), await nvim.call('getcwd'),
      await nvim.channelId > 0, (await nvim.runtimePaths).includes(workspace.pluginRoot), workspace.isNvim]`,
    [5, 1, '2', `${e.root}/.git`, true, true, !e.isVim],
  )
  await run(`nvim.echoError(new Error('told off'))`)
  await e.see('told off')
  await fails(`nvim.command('nonsense')`, /E492/)
  await fails(`nvim.callAsync('Missing')`, /E117/)
  await fails(`nvim.createBuffer(99).getVar('x')`, /Invalid buffer id/)
  await fails(`nvim.createWindow(1).cursor`, /Invalid window id/)

  await gives(
    `const seen = []
    for (const scope of [nvim, buffer, window, await nvim.tabpage]) {
      await scope.setVar('v', { in: buffer })
      seen.push(await scope.getVar('v'))
      scope.deleteVar('v')
      scope.deleteVar('v')
      seen.push(await scope.getVar('v'))
    }
    return seen`,
    Array(4)
      .fill([{ in: 1 }, null])
      .flat(),
  )
  await gives(
    `await buffer.setOption('expandtab', true); window.setOption('number', true, true); await nvim.setOption('report', 7)
    return [await buffer.getOption('expandtab'), await buffer.getOption('ts'), await window.getOption('number'),
      await nvim.getOption('report'), await nvim.getOption('ignorecase'), await nvim.getVvar('count1'),
      await nvim.getOption('expandtab')]`,
    [true, 8, true, 7, false, 1, true],
  )
  await gives(`return [nvim.hasFunction('nvim_eval'), nvim.hasFunction('nvim_nothing'), await nvim.strWidth('a世')]`, [
    true,
    false,
    3,
  ])

  // A request in the middle of a batch, and a batch inside a batch, keep their places.
  await gives(
    `nvim.setVar('order', [], true)
    const add = (n, notify) => nvim.call('eval', ['add(g:order, ' + n + ')[-1]'], notify)
    add(1); add(2, true)
    nvim.pauseNotification(); add(3, true); add(4)
    nvim.pauseNotification(); add(5, true); nvim.resumeNotification(false, true)
    return [await nvim.resumeNotification(true), await nvim.getVar('order')]`,
    [
      [[3, 5], null],
      [1, 2, 3, 4, 5],
    ],
  )
  await fails(
    `(nvim.pauseNotification(), nvim.command('nonsense', true), nvim.resumeNotification())`,
    /nvim_command.*E492/,
  )
  await gives(
    `const [results, error] = await nvim.callAtomic([['nvim_eval', ['1']], ['nvim_eval', ['(']]]); return [results, error[0]]`,
    [[1], 1],
  )
  await run(`nvim.pauseNotification(); nvim.setVar('forgotten', 1, true)`)
  await e.expect("get(g:, 'forgotten')", 1)

  await run(
    `nvim.command('Nonsense', true); nvim.pauseNotification(); nvim.call('Second', [], true); nvim.resumeNotification(false, true)`,
  )
  await e.until(() => /ERROR .*Nonsense/.test(e.log()) && /ERROR .*Second/.test(e.log()))
  fs.truncateSync(`${e.home}/log`)
})

editorTest('buffers, windows, tab pages, mappings and autocommands', async open => {
  const { e, run, gives, fails } = await probing(open, { text: 'one\ntwö\nthree\n' })
  await gives(
    `return [await buffer.length, await buffer.name, await buffer.getOffset(2), await buffer.getLines({ start: -3, end: 9, strictIndexing: false })]`,
    [3, `${e.root}/a.demo`, 9, ['twö', 'three']],
  )
  await fails(`buffer.getLines({ start: 0, end: 9 })`, /out of bounds/)
  await fails(`buffer.setLines(['a\\nb'])`, /newlines/)
  await gives(
    `const other = await nvim.createNewBuffer(false, true), seen = []
    for (const [lines, start, end] of [[['a', 'b', 'c'], 0, -1], [['x'], 0, 0], [[], 1, 3], [['y', 'z'], 1, 2], [[], 0, -1]]) {
      await other.setLines(lines, { start, end })
      seen.push((await other.lines).join())
    }
    await other.append('end')
    await other.setName('a name|%')
    other.setKeymap('n', 'g |', ':let g:hit = "a|b"<CR>', { silent: true, nowait: true, special: true })
    return [seen, await other.lines, await other.name, (await other.getKeymap('n')).length, await buffer.getKeymap('n')]`,
    [['a,b,c', 'x,a,b,c', 'x,c', 'x,y,z', ''], ['', 'end'], `${e.root}/a name|%`, 1, []],
  )
  await run(`await nvim.command('vsplit'); await nvim.setBuffer((await nvim.buffers).at(-1))`)
  await e.type('g |')
  await e.expect("get(g:, 'hit')", 'a|b')

  await gives(
    `const first = await nvim.tabpage, [, right] = await nvim.windows
    await window.setWidth(20)
    await nvim.command('0tabnew')
    const added = await nvim.tabpage
    await right.setCursor([2, 1])
    await right.setVar('far', 1)
    const seen = [await first.number, (await right.tabpage).equals(first), (await first.window).equals(window),
      await right.cursor, await right.number, await right.getVar('far'), await window.width, (await right.buffer).id]
    await window.close(true)
    await nvim.setTabpage(first)
    await (await added.window).close(true)
    await nvim.command('set showtabline=0 | redraw')
    return [...seen, await window.valid, await added.valid, (await nvim.tabpages).length, await right.position]`,
    [2, true, true, [2, 1], 2, 1, 20, 1, false, false, 1, [0, 0]],
  )
  await fails(`window.setCursor([9, 0])`, /outside buffer|out of range/)
  await gives(
    `await nvim.setLine('changed'); await nvim.command('normal! ma'); const line = await nvim.line
    const mark = await buffer.mark('a'); await nvim.deleteCurrentLine(); return [line, mark, await buffer.lines]`,
    ['changed', [2, 1], ['one', 'three']],
  )
  await gives(
    `const group = await nvim.createAugroup('probe')
    await nvim.setVar('fired', [])
    const on = (n, more) => nvim.createAutocmd('User', { pattern: 'Probe', command: 'call add(fired, ' + n + ')', ...more })
    const ids = [await on(1, { group }), await on(2, { group }), await on(3, { once: true }), await on(4)]
    await nvim.command('doautocmd User Probe')
    nvim.deleteAutocmd(ids[0]); nvim.deleteAutocmd(ids[3])
    await nvim.command('doautocmd User Probe')
    await nvim.createAugroup('probe')
    await nvim.command('silent doautocmd User Probe')
    return nvim.getVar('fired')`,
    [1, 2, 3, 4, 2],
  )
  await run(`await nvim.feedKeys(await nvim.replaceTermcodes('ggIa<lt><CR><Esc>', true, true, true), 'n', false)`)
  await e.expectLines('a<', 'one', 'three')
  await gives(
    `for (const scope of [nvim, buffer]) scope.setKeymap('n', 'Z', 'x'), scope.deleteKeymap('n', 'Z')
    await nvim.command('split'); await nvim.setWindow(window); await window.setHeight(4)
    return [await nvim.call('maparg', 'Z'), await nvim.call('winheight', 0), await nvim.createTabpage((await nvim.tabpage).id).number]`,
    ['', 4, 1],
  )

  if (e.isVim) return fails('nvim.uis', /not available in Vim/)
  await gives(
    `const float = await nvim.openFloatWindow(buffer, false, { relative: 'editor', row: 1, col: 1, width: 5, height: 1 })
    await float.setConfig({ width: 7 })
    await nvim.exec('highlight Mine guifg=#0000ff\\ncommand -buffer Mine echo')
    const [id, pid] = [await nvim.channelId, workspace.env.pid]
    return [(await float.getConfig()).width, Object.keys(await buffer.getCommands()), 'CocList' in await nvim.getCommands(),
      await nvim.getColorByName('Blue'), (await nvim.colorMap()).Blue, (await nvim.getHighlightByName('Mine')).foreground,
      (await nvim.getHighlightById(await nvim.call('hlID', 'Mine'))).foreground, (await nvim.getChanInfo(id)).mode,
      (await nvim.chans).some(one => one.id === id), (await nvim.getProc(pid)).pid === pid, (await nvim.getProcChildren(pid)).length > 0,
      (await nvim.uis).length, (await nvim.parseExpression('1', '', false)).ast.type, await nvim.subscribe('a'), await nvim.unsubscribe('a')]`,
    [7, ['Mine'], true, 255, 255, 255, 255, 'rpc', true, true, true, 1, 'Integer', null, null],
  )
})

editorTest('highlights, marks, virtual text and signs', async open => {
  const { e, run, gives } = await probing(open, {
    text: 'h😀llo wörld\n  second\nthird\n',
    vimrc: 'let g:coc_text_prop_offset = 5000',
  })
  const spans = `(await buffer.getHighlights('k')).map(h => [h.hlGroup, h.lnum, h.colStart, h.colEnd].join())`
  await gives(`buffer.highlightRanges('k', 'Error', [range(0, 3, 1, 4), range(7, 0, 8, 0)]); return ${spans}`, [
    'Error,0,5,15',
    'Error,1,0,4',
  ])
  if (e.isVim) await e.expect('prop_list(1)[0].id', 5001)
  await gives(
    `const srcId = (await nvim.createNamespace('old'), (await nvim.namespaces)['coc-old'])
    await buffer.addHighlight({ srcId, hlGroup: 'Error', line: 2 })
    const added = await buffer.getHighlights('old')
    buffer.clearHighlight({ srcId })
    return [added.map(item => item.colEnd), await buffer.getHighlights('old')]`,
    [[5], []],
  )
  await gives(
    `const item = (lnum, colEnd) => ({ hlGroup: 'NotYetDefined', lnum, colStart: 1, colEnd })
    buffer.updateHighlights('k', [item(1, 99), item(2, -1)], { start: 1 })
    buffer.updateHighlights('k', [], { changedtick: 12345 })
    return [${spans}, (await buffer.getHighlights('k', 1, 1)).length]`,
    [['Error,0,5,15', 'NotYetDefined,1,1,8', 'NotYetDefined,2,1,5'], 1],
  )
  await gives(`buffer.clearNamespace(await nvim.createNamespace('k'), 0, 2); return ${spans}`, ['NotYetDefined,2,1,5'])
  await gives(
    `const ns = await nvim.createNamespace('marks')
    buffer.setExtMark(ns, 1, 2, { id: 5, end_line: 2, end_col: 3, hl_group: 'Error' })
    buffer.setExtMark(ns, 0, 0, { id: 2, virt_text: [['stale', 'Comment']] })
    buffer.setExtMark(ns, 2, 1, { id: 2 })
    await buffer.setLines(['top'], { start: 0, end: 0 })
    const [, , { end_row, end_col }] = await buffer.getExtMarkById(ns, 5, { details: true })
    const seen = [await buffer.getExtMarks(ns, 0, -1), await buffer.getExtMarks(ns, -1, 0, { limit: 1 }), end_row, end_col]
    buffer.deleteExtMark(ns, 5)
    return [...seen, await buffer.getExtMarkById(ns, 5)]`,
    [
      [
        [5, 2, 2],
        [2, 3, 1],
      ],
      [[2, 3, 1]],
      3,
      3,
      [],
    ],
  )
  await run(`const ns = await nvim.createNamespace('text')
    buffer.setVirtualText(ns, 0, [['after', 'Comment'], ['wards', 'Error']])
    buffer.setVirtualText(ns, 2, [['below', 'Comment']], { text_align: 'below', indent: true })
    nvim.redrawVim()`)
  await e.see(/^top afterwards\s*\n.*\n {2}second\s*\n {2}below/m)
  assert.doesNotMatch(e.screen(), /stale/)
  await run(`buffer.clearNamespace(-1); nvim.redrawVim()`)
  await e.seeNo(/afterwards|below/)

  await gives(
    `const ids = await window.highlightRanges('Error', Array.from({ length: 9 }, () => range(1, 1, 1, 3)))
    window.highlightRanges('Search', [range(0, 0, 0, 1)], 5, true)
    window.clearMatches([ids[0]])
    const seen = (await nvim.call('getmatches')).map(match => [match.group, match.pos1])
    window.clearMatchGroup('^Err')
    return [seen, (await nvim.call('getmatches')).length]`,
    [
      [
        ['Search', [1, 1, 1]],
        ['Error', [2, 2, 4]],
      ],
      1,
    ],
  )
  await gives(
    `await nvim.call('sign_define', ['probe', { text: '>' }])
    buffer.placeSign({ name: 'probe', group: 'g', lnum: 2, priority: 7 })
    const signs = await buffer.getSigns({ group: '*' })
    buffer.unplaceSign({ group: 'g' })
    return [signs, await buffer.getSigns({ group: '*' })]`,
    [[{ id: 1, name: 'probe', group: 'g', lnum: 2, priority: 7 }], []],
  )
})

editorTest('the Vim functions that extensions call', async open => {
  const e = await open({
    text: 'a😀b\n',
    files: { 'sub/marker.txt': '', 'b c.txt': 'other\n' },
    vimrc: 'autocmd User Mine let g:fired = 1',
  })
  await e.command('call coc#cursor#move_to(0, 3)')
  await e.expect('[col("."), coc#cursor#position()]', [6, [0, 3]])
  await e.expect(`[coc#compat#call('nvim_eval', ['1']), coc#api#call('buf_line_count', [0])]`, [1, [null, 1]])
  await e.command(`call coc#highlight#match_ranges(0, 0, [${JSON.stringify(range(0, 1, 0, 3))}], 'Search', 9)`)
  await e.expect('getmatches()[0].pos1', [1, 2, 4])
  await e.expect(`[coc#highlight#clear_match_group(0, '^Sea'), getmatches()][1]`, [])

  await e.command(`call coc#util#do_autocmd('Mine') | call coc#util#do_autocmd('None')`)
  await e.eval(`execute(['augroup mine_a', 'autocmd User Gone echo', 'augroup END', "call coc#clearGroups('mine_')"])`)
  await e.expect(`[g:fired, coc#rpc#ready(), exists('#User#Gone'), exists('#User#Mine')]`, [1, 1, 0, 1])
  await e.command(`call coc#util#timer('setline', [1, 'later'])`)
  await e.expectLines('later')

  await e.command(`call coc#ui#preview_info(['old'], 'diff') | call coc#ui#preview_info(['+new'], 'diff')`)
  await e.expect(`[winnr('$'), &previewwindow, getbufline(winbufnr(1), 1), getwinvar(1, '&filetype')]`, [
    2,
    0,
    ['+new'],
    'diff',
  ])
  await e.command(`call coc#window#close(win_getid(1)) | call coc#util#open_file('edit', 'b c.txt')`)
  await e.expect('[winnr("$"), getline(1)]', [1, 'other'])

  const terminal = (cmd: string) =>
    e.command(
      `let g:terminal = coc#util#open_terminal({'cmd': ${quote(cmd)}, 'cwd': 'sub', 'keepfocus': 1, 'Callback': {status, _, lines -> extend(g:, {'ended': [status, lines[0]]})}})`,
    )
  await terminal('ls | cat')
  await e.expect("[get(g:, 'ended'), winnr('$')]", [[0, 'marker.txt'], 1])
  await terminal('echo broken; exit 3')
  await e.expect("[g:ended, getbufvar(g:terminal, '&buftype')]", [[3, 'broken'], 'terminal'])
})
