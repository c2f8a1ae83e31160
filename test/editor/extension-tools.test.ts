import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { inside, PROBE } from '../support/probe'
import { tarball } from '../support/registry'
import { editorTest } from '../support/session'

const FILES = {
  '/a.tgz': tarball({ 'top/in.txt': 'tarred' }),
  '/a.zip': zipSync({ 'bin/tool': [Buffer.from('zipped'), { os: 3, attrs: 0o755 << 16 }] }),
  '/up.zip': zipSync({ '../escaped': Buffer.from('') }),
}

async function serve(): Promise<string> {
  const server = http.createServer(async (request, response) => {
    const { url = '', method, headers } = request
    const file = FILES[url]
    if (file) {
      const etag = `"${createHash('md5').update(file).digest('hex')}"`
      response.writeHead(200, { etag, 'content-length': file.length }).end(file)
    } else if (url === '/moved') response.writeHead(302, { location: '/text' }).end()
    else if (url === '/text')
      response.writeHead(200, { 'content-type': 'text/plain', 'content-encoding': 'gzip' }).end(gzipSync('é'))
    else if (url === '/none') response.writeHead(404).end()
    else if (url !== '/silent') {
      const said = [method, url, await text(request), headers.authorization ?? '']
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(said))
    }
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

editorTest(
  'fetch and download speak HTTP, directly or through the proxy',
  async open => {
    const url = await serve()
    const direct = Object.fromEntries(['http_proxy', 'HTTP_PROXY', 'no_proxy', 'NO_PROXY'].map(name => [name, '']))
    const e = await open({ config: PROBE, env: direct })
    const fetch = (path: string, more = '{}') => inside(e, `return coc.fetch('${url}${path}', ${more})`)
    const posted = await fetch(
      '/echo',
      "{ method: 'POST', query: { q: [1, 2] }, data: { a: 1 }, user: 'me', password: 'pw' }",
    )
    assert.deepEqual(posted, ['POST', '/echo?q=1&q=2', '{"a":1}', `Basic ${btoa('me:pw')}`])
    assert.equal(await fetch('/moved'), 'é')
    assert.deepEqual(await fetch('/text', '{ buffer: true }'), Buffer.from('é').toJSON())
    await assert.rejects(fetch('/none'), /404/)
    await assert.rejects(fetch('/silent', '{ timeout: 20 }'), /silent for 20 ms/)
    await assert.rejects(
      fetch(
        '/silent',
        '{}, (source => (setTimeout(() => source.cancel(), 20), source.token))(new coc.CancellationTokenSource())',
      ),
      /was cancelled/,
    )

    const download = (path: string, more: string) =>
      inside(e, `return coc.download('${url}${path}', { dest: '${e.root}/got', ${more} })`)
    await download('/a.tgz', "extract: true, etagAlgorithm: 'md5', onProgress: percent => note('percent', percent)")
    await download('/a.zip', 'extract: true')
    assert.deepEqual(
      [e.read('got/in.txt'), e.read('got/bin/tool'), await e.eval('g:percent')],
      ['tarred', 'zipped', '100.0'],
    )
    fs.accessSync(`${e.root}/got/bin/tool`, fs.constants.X_OK)
    await assert.rejects(download('/a.tgz', "etagAlgorithm: 'sha1'"), /does not match its ETag/)
    await assert.rejects(download('/up.zip', "extract: 'unzip'"), /cannot be unpacked.*escaped/)
    assert.deepEqual([fs.readdirSync(`${e.root}/got`), fs.existsSync(`${e.root}/escaped`)], [['bin', 'in.txt'], false])
    assert.deepEqual(fs.readFileSync(String(await download('/a.tgz', ''))), FILES['/a.tgz'])

    await e.command(`call coc#config('http.proxy', '${url}')`)
    assert.deepEqual(await fetch('/far'), ['GET', `${url}/far`, '', ''])
  },
  ['nvim'],
)

editorTest(
  'commands, processes, stores and builders do their jobs for an extension',
  async open => {
    const e = await open({ config: PROBE, files: { watched: '' } })
    const gives = async (code: string, wanted: unknown) => assert.deepEqual(await inside(e, code), wanted)

    await gives(
      `const { commands } = coc
      commands.registerCommand('mine.add', function (n) { return this.base + n }, { base: 1 })
      commands.register({ id: 'mine.hidden', internal: true, execute() { return this.id } })
      const listed = commands.commandList.map(({ id }) => id).filter(id => id.startsWith('mine.'))
      return [listed, await commands.executeCommand('mine.add', 2), await commands.execute({ command: 'mine.hidden' })]`,
      [['mine.add'], 3, 'mine.hidden'],
    )
    await assert.rejects(inside(e, "await coc.commands.executeCommand('mine.none')"), /"mine.none" does not exist/)

    await gives(
      "return [await coc.runCommand('pwd', { cwd: '/' }), coc.executable('sh'), coc.executable('./watched')]",
      ['/\n', true, false],
    )
    await assert.rejects(inside(e, "await coc.runCommand('echo why >&2; exit 3')"), /exited with 3.*why/s)
    await assert.rejects(inside(e, "await coc.runCommand('exec sleep 600', {}, 0.05)"), /did not end within/)
    await gives(
      `const { once } = require('events'), child = require('child_process').spawn('sh', ['-c', 'sleep 600 & echo; wait'])
      await once(child.stdout, 'data')
      const before = [coc.isRunning(child.pid), coc.terminate(child)]
      await once(child, 'close')
      return [...before, coc.isRunning(child.pid)]`,
      [true, true, false],
    )
    await inside(e, `coc.watchFile('${e.root}/watched', () => note('changed'))`)
    fs.writeFileSync(`${e.root}/watched`, 'new')
    await e.until("get(g:, 'changed')")

    await gives(
      `const mru = new coc.Mru('recent', undefined, 2), db = coc.workspace.createDatabase('db')
      for (const item of ['a', 'b', 'c', 'b']) await mru.add(item)
      db.push('a.b', 1), db.push('a.c', 2), db.delete('a.b')
      return [await coc.workspace.createMru('recent').load(), db.fetch('a'), db.exists('a.b')]`,
      [['b', 'c'], { c: 2 }, false],
    )
    assert.equal(fs.readFileSync(`${e.home}/data/recent`, 'utf8'), 'b\nc\n')

    await gives(
      `const mutex = new coc.Mutex(), order = []
      await Promise.all([20, 0].map(ms => mutex.use(async () => order.push(await coc.wait(ms) ?? ms))))
      let [now, most] = [0, 0]
      await coc.concurrent([1, 2, 3, 4], async () => { most = Math.max(most, ++now); await coc.wait(1); now-- }, 2)
      return [order, mutex.busy, most]`,
      [[20, 0], false, 2],
    )

    await gives(
      "return new coc.SnippetString().appendText('$').appendPlaceholder(inner => inner.appendTabstop()).appendChoice(['a,', 'b']).appendVariable('X', '}').value",
      '\\$${1:$2}${3|a\\,,b|}${X:\\}}',
    )
    await gives(
      `const builder = new coc.SemanticTokensBuilder()
      builder.push(2, 5, 1, 0), builder.push(2, 1, 3, 1, 4)
      return builder.build().data`,
      [2, 1, 3, 1, 4, 0, 4, 1, 0, 0],
    )
    await gives(
      `const fuzzy = coc.workspace.createFuzzyMatch()
      fuzzy.setPattern('bar fo')
      return [fuzzy.matchHighlights('é foo bar', 'G').highlights.map(({ span }) => span), fuzzy.match('foo'), fuzzy.createScoreFunction('fb', 0)('fooBar').slice(1)]`,
      [
        [
          [3, 5],
          [7, 10],
        ],
        null,
        [0, 3, 0],
      ],
    )
    await gives("return coc.ansiparse('a\\x1b[1;31mb\\x1b[39mc')", [
      { text: 'a' },
      { bold: true, foreground: 'red', text: 'b' },
      { bold: true, text: 'c' },
    ])
    await gives(
      `const line = new coc.LineBuilder(true)
      line.append('é'), line.append('b', 'G')
      return [line.label, line.highlights]`,
      ['é b', [{ span: [3, 4], hlGroup: 'G' }]],
    )
    await e.command('highlight Mine ctermfg=5')
    await inside(
      e,
      `const lines = new coc.Highlighter()
      lines.addLine('é'), lines.addText('b', 'Mine')
      lines.render(await coc.nvim.buffer)`,
    )
    await e.expectLines('éb')
    await e.expect(() => [0, 1].map(column => e.cell(0, column).getFgColor()), [-1, 5])
  },
  ['vim'],
)
