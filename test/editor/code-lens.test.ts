import assert from 'node:assert/strict'
import { range } from '../support/protocol'
import { editorTest } from '../support/session'

const command = (e, ...args) => e.action('runCommand', ...args)

editorTest('code lenses are resolved when in view, shown and run', async open => {
  const lens = (line: number, title?: string) => ({
    range: range(line, 0),
    command: title && { title, command: 'demo.run', arguments: [title] },
  })
  const server = {
    capabilities: { codeLensProvider: { resolveProvider: true }, executeCommandProvider: { commands: ['demo.run'] } },
    replies: {
      'textDocument/codeLens': [lens(0, 'Top'), lens(2, 'Test'), lens(2), lens(900)],
      'codeLens/resolve': lens(2, 'Debug'),
    },
  }
  const e = await open({ text: `a\nb\n  c\n${'d\n'.repeat(999)}`, server, settings: { 'codeLens.enable': true } })
  await e.see(/^Top\na\nb\n {2}Test \| Debug\n {2}c$/m)
  assert.equal(e.received('codeLens/resolve').length, 1)
  await e.command('normal! j')
  await e.action('codeLensAction')
  assert.deepEqual(e.received('workspace/executeCommand')[0].params.arguments, ['Top'])
  await e.eval("coc#config('codeLens', {'position': 'eol', 'separator': '>', 'subseparator': ', '})")
  await e.see(/^a > Top\nb\n {2}c > Test, Debug$/m)
  await e.eval("coc#config('codeLens', {'position': 'right_align'})")
  await e.see(/^a {80,}> Top$/m)
  await command(e, 'document.toggleCodeLens')
  await e.seeNo('Top')
})
