import assert from 'node:assert/strict'
import { editorTest, NEWEST, writeFiles } from '../support/session'

const extension = (name: string, more = {}) =>
  JSON.stringify({ name, version: '1.0.0', engines: { coc: '*' }, ...more })
const FAULTS = "map(CocAction('diagnosticList'), 'v:val.lnum . \" \" . v:val.message')"

editorTest(
  ':CocConfig completes, explains and checks settings, until coc-json comes',
  async open => {
    const properties = { 'mine.flavour': { type: 'string', enum: ['sweet', 'sour'], description: 'How it tastes.' } }
    const e = await open({
      runtime: {
        'package.json': extension('coc-mine', { contributes: { configuration: { properties } } }),
        'index.js': 'exports.activate = () => {}',
      },
      config: {
        'coc-settings.json': '{\n  // A comment.\n  "suggest": { "noselect": false },\n  "a.servers.own": 1,\n}\n',
      },
    })
    const state = "filter(CocAction('extensionStats', 1), 'v:val.id ==# \"cocoon-settings\"')[0].state"
    assert.equal(await e.eval(state), 'loaded')
    await e.command('CocConfig')
    await e.expect(state, 'activated')
    await e.type('Go<Esc>ddO"mine.fla', 30)
    await e.see('mine.flavour')
    await e.type('<C-y>')
    await e.until("getline('.') =~# '^\\s*\"mine.flavour\": '")
    await e.type('<Esc>S"mine.flavour": ', 30)
    await e.until("coc#pum#visible() && getline('.') =~# ': $'")
    await e.see('"sour"')
    await e.type('<Esc>')

    await e.command(`call setline('.', '  "mine.flavour": "salty", "suggest.noselct": true') | call cursor('.', 6)`)
    await e.expect(FAULTS, [
      '5 Value is not accepted. Valid values: "sweet", "sour".',
      '5 There is no setting "suggest.noselct". Did you mean "suggest.noselect"?',
    ])
    assert.match(String(await e.action('getHover')), /How it tastes/)

    writeFiles(`${e.home}/json`, { 'package.json': extension('coc-json'), 'index.js': 'exports.activate = () => {}' })
    await e.type(`:set runtimepath+=${e.home}/json<CR>`)
    await e.expect(FAULTS, [])
  },
  NEWEST,
)
