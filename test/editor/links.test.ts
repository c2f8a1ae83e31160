import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

editorTest(
  'links are shown and listed, and only known schemes open',
  async open => {
    const web = "http://127.0.0.1/a?b=$(c);d&e='f'"
    const server = {
      capabilities: { documentLinkProvider: { resolveProvider: true } },
      replies: {
        'textDocument/documentLink': [
          { range: range(0, 0, 0, 3), tooltip: 'Follow it' },
          { range: range(1, 0, 1, 3), target: 'unknown:thing' },
          { range: range(3, 0, 3, 4), target: '$ROOT/b%20c.txt#L2' },
        ],
        'documentLink/resolve': { range: range(0, 0, 0, 3), target: web },
      },
    }
    const e = await open({
      text: 'web\nodd\n(see http://127.0.0.1/x_(y)).\nfile\n',
      files: { 'b c.txt': 'one\ntwo\n', opened: '' },
      server,
      settings: { 'links.highlight': true, 'links.tooltip': true },
      vimrc: `highlight CocLink cterm=underline gui=underline\nlet g:coc_open_url_command = 'printf "%s\\n" >> opened'`,
    })
    await e.until(() => e.cell(3, 0).isUnderline())
    await e.type('l')
    await e.see('Follow it')
    assert.equal(((await e.action('links')) as { target: string }[])[0]!.target, web)
    assert.equal(await e.action('openLink'), true)
    await e.expect(() => e.read('opened'), `${web}\n`)
    await e.command('normal! j')
    assert.equal(await e.action('openLink'), false)
    await e.see('not unknown:thing')
    await e.command('normal! j')
    assert.equal(await e.action('openLink'), false)
    await e.command('normal! fx')
    await e.action('openLink')
    await e.expect(() => e.read('opened'), `${web}\nhttp://127.0.0.1/x_(y)\n`)
    await e.command('normal! G0')
    await e.action('openLink', 'split')
    await e.expect("[expand('%'), line('.'), winnr('$')]", ['b c.txt', 2, 2])
  },
  NEWEST,
)
