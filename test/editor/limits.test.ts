// The limits of :help coc-limits, with the core's heap capped. A wait that runs out is the cap on time.
import assert from 'node:assert/strict'
import { completing, range } from '../support/protocol'
import { editorTest, NEWEST } from '../support/session'

const SLOW_MS = 60_000

/** Fails if the core has ended meanwhile, as it does when its heap is full. */
function capped(title, setup, body, editors = NEWEST) {
  const vimrc = "let g:coc_node_args = ['--max-old-space-size=400']"
  const run = async open => {
    const e = await open({ vimrc, ...setup() })
    const core = await e.eval('g:coc_process_pid')
    await body(e)
    await e.expect("[g:coc_process_pid, CocAction('services') isnot v:null]", [core, 1], SLOW_MS)
  }
  editorTest(title, run, editors)
}

const lines = (count, line) => Array.from({ length: count }, (_, n) => `${line(n)}\n`).join('')

capped(
  'a file of 9 MB and a line of 2 MB complete, and a file of 11 MB is refused',
  () => ({
    text: lines(150_000, n => `const word${n} = other${n} + 'some more text to fill a line'`),
    files: {
      'long.demo': `quartzite\n${'minified(a,b);'.repeat(150_000)}\n`,
      'over.demo': lines(110_000, () => 'x'.repeat(99)),
    },
    server: completing([{ label: 'member' }]),
  }),
  async e => {
    await e.type('Ox.')
    await e.see('member', SLOW_MS)
    await e.type('<Esc>:edit long.demo<CR>')
    await e.until(() => e.received('textDocument/didOpen').length === 2, SLOW_MS)
    await e.type('GIqz')
    await e.until('coc#pum#visible()', SLOW_MS)
    await e.type('<Esc>:edit over.demo<CR>')
    await e.expect("[bufname(), CocAction('ensureDocument')]", ['over.demo', false], SLOW_MS)
    await e.type(':CocCommand document.checkBuffer<CR>')
    await e.see('larger than coc.preferences.maxFileSize')
  },
)

capped(
  '200,000 items and 50,000 diagnostics are taken',
  () => ({
    text: lines(1000, () => 'x'),
    server: {
      ...completing(Array.from({ length: 200_000 }, (_, n) => ({ label: `item${n}`, detail: 'some detail' }))),
      diagnostics: Array.from({ length: 50_000 }, (_, n) => ({
        range: range(n % 1000, 0, n % 1000, 1),
        message: `m${n}`,
      })),
    },
    settings: { 'suggest.timeout': 15_000 },
  }),
  async e => {
    await e.expect("get(b:, 'coc_diagnostic_info', {'error': 0}).error", 50_000, SLOW_MS)
    await e.type('A.item199999')
    await e.until("coc#pum#visible() && getline(1) =~# '9999$'", SLOW_MS)
    await e.see(/item199999.*\[LS\]/, SLOW_MS)
  },
)

capped(
  'a message of more than 128 MB fails its request and says why, and the server goes on',
  () => ({ server: {} }),
  async e => {
    await e.eval(
      "CocRequestAsync('demo', 'demo/huge', {'megabytes': 129}, {error, _ -> extend(g:, {'failure': error})})",
    )
    await e.see('demo: A message of more than 128 MB was not read', SLOW_MS)
    await e.expect("get(g:, 'failure')", 'A message of more than 128 MB was not read')
    assert.equal(await e.serverText(), '\n')
  },
  ['nvim'],
)

capped(
  'servers that never stop talking spoil only their own results',
  () => {
    const json = '{"jsonrpc":"2.0","method":"window/logMessage","params":{"type":4,"message":"again"}}'
    const server = (...args) => ({ command: 'sh', args: ['-c', ...args], filetypes: ['demo'] })
    const languageserver = {
      noise: server('yes noise'),
      errors: server('yes error >&2'),
      messages: server('yes "$0"', `Content-Length: ${json.length + 1}\r\n\r\n${json}`),
    }
    return { text: 'quartzite\n', settings: { languageserver } }
  },
  async e => {
    await e.until(() => e.processes().filter(({ command }) => command.startsWith('yes')).length === 3)
    await e.type('oqz')
    await e.until('coc#pum#visible()', SLOW_MS)
    await e.type('<C-y><Esc>:w<CR>')
    await e.expect(() => e.read('a.demo'), 'quartzite\nquartzite\n')
  },
  ['vim'],
)

capped(
  "a project's settings are read at their largest, and refused beyond",
  () => {
    const settings = count =>
      JSON.stringify(Object.fromEntries(Array.from({ length: count }, (_, n) => [`a${n}.b`, `word${n}`])))
    return { files: { '.vim/coc-settings.json': settings(24_000), 'larger.json': settings(26_000) } }
  },
  async e => {
    await e.see('wait for :CocTrust', SLOW_MS)
    await e.command("call coc#config('trust.folders', [getcwd()])")
    await e.expect("coc#util#get_config('a23999')", { b: 'word23999' }, SLOW_MS)
    await e.command("call rename('larger.json', '.vim/coc-settings.json')")
    await e.see('more than 50000 names and values', SLOW_MS)
  },
  ['nvim'],
)
