// Where programs are found, and where they run.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { editorTest, NEWEST, writeFiles } from '../support/session'

/** A project with programs of its own, and an editor whose PATH leads into the working directory first. */
const planted = (...names) => ({
  vimrc: "let $PATH = ':.:bin:' . $PATH",
  prepare({ root }) {
    for (const file of names.flatMap(name => [name, `bin/${name}`])) {
      writeFiles(root, { [file]: `#!/bin/sh\n: > ${root}/ran\n` })
      fs.chmodSync(`${root}/${file}`, 0o755)
    }
  },
})
const ran = e => fs.existsSync(`${e.root}/ran`)

editorTest("the core is never run by a project's own node", async open => {
  assert.equal(ran(await open(planted('node'))), false)
})

editorTest(
  "a server that only the project has is missing, and the preset's hint is shown",
  async open => {
    const settings = { languageserver: { gopls: { filetypes: ['demo'] } } }
    const e = await open({ ...planted('gopls'), settings, env: { PATH: path.dirname(process.execPath) } })
    await e.until(`execute('messages') =~# 'command "gopls" not found. To install it'`)
    assert.equal(ran(e), false)
  },
  ['nvim'],
)

editorTest(
  ":CocSearch does not run a project's own rg",
  async open => {
    const e = await open({ ...planted('rg'), text: 'quartzite\n' })
    await e.type(':CocSearch quartzite<CR>')
    await e.until("winnr('$') > 1")
    assert.equal(ran(e), false)
  },
  ['vim'],
)

editorTest('a server starts in an editor whose working directory was gone from the start', async open => {
  const vimrc = "call mkdir('../gone') | cd ../gone | call delete('../gone', 'd')"
  const e = await open({ vimrc, server: {}, file: 'a.txt', unready: true })
  await e.ready()
  writeFiles(`${e.home}/loose`, { 'b.demo': '' })
  await e.command(`edit ${e.home}/loose/b.demo`)
  await e.until(() => e.received('textDocument/didOpen').length)
  assert.equal((await e.action('sendRequest', 'demo', 'demo/process')).cwd, `${e.home}/loose`)
})

editorTest(
  "an extension's child has a working directory although the core's was removed",
  async open => {
    const child = `exports.activate = () => require('coc.nvim').commands.registerCommand('where', () =>
      require('child_process').execFileSync(process.execPath, ['-p', 'process.cwd()'], { encoding: 'utf8' }).trim())`
    const e = await open({ config: { 'coc-extensions/child.js': child }, vimrc: "call mkdir('../gone') | cd ../gone" })
    await e.command(`cd ${e.root}`)
    fs.rmdirSync(`${e.home}/gone`)
    assert.equal(await e.action('runCommand', 'where'), await e.eval('$HOME'))
  },
  NEWEST,
)
