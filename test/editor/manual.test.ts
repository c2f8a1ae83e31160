import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { root } from '../support/editors'
import { editorTest } from '../support/session'

const read = (file: string) => fs.readFileSync(path.join(root, file), 'utf8')
const found = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), match => match[1])

editorTest(
  'the manual has sound tags and links, and covers every command, function and mapping',
  async open => {
    const pages = { 'doc/coc.txt': read('doc/coc.txt'), 'doc/coc-config.txt': read('doc/coc-config.txt') }
    const e = await open({ runtime: pages })
    await e.command(`helptags ${e.home}/runtime/doc`)
    const tagsIn = (folder: unknown) => found(fs.readFileSync(`${folder}/doc/tags`, 'utf8'), /^(\S+)/gm)
    const tags = new Set([...tagsIn(`${e.home}/runtime`), ...tagsIn(await e.eval('$VIMRUNTIME'))])
    const plugin = fs
      .readdirSync(path.join(root, 'plugin'))
      .map(name => read(`plugin/${name}`))
      .join('\n')
    const wanted = [
      ...found(Object.values(pages).join('\n'), /(?<![\w|\\])\|([^\s|*"]+)\|(?![\w|])/g),
      ...found(plugin, /^command!(?: -\S+)* (\w+)/gm).map(name => `:${name}`),
      ...found(plugin, /^function! (Coc\w+)/gm).map(name => `${name}()`),
      ...found(plugin, /^\w+map \S+ (<Plug>\S+)/gm),
    ]
    assert.ok(wanted.length > 200)
    assert.deepEqual(
      [...new Set(wanted)].filter(tag => !tags.has(tag)),
      [],
    )
  },
  ['nvim'],
)
