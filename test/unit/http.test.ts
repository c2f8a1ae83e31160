// Redirects, proxies and zip files, against servers on loopback.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { test } from 'node:test'
import { zipSync } from 'fflate'
import { fetch } from '../../src/api/tools/http'
import { proxyFor } from '../../src/extensions/http/proxy'
import { unzip } from '../../src/base/zip'

for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name]

const settings = (values = {}) => ({ read: () => ({ proxy: '', proxyStrictSSL: true, ...values }) })

/** `/302?to=URL` redirects, by default to itself. Any other request is described in the answer. */
async function serve(t) {
  const server = http.createServer(async (request, response) => {
    const { url, method, headers } = request
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1')
    const body = await text(request)
    const status = Number(pathname.slice(1))
    if (status) response.writeHead(status, { location: searchParams.get('to') ?? url }).end()
    else response.setHeader('content-type', 'application/json').end(JSON.stringify({ url, method, body, headers }))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.after(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

for (const [status, method, body, length] of [
  [301, 'GET', ''],
  [302, 'GET', ''],
  [303, 'GET', ''],
  [307, 'POST', 'é', '2'],
  [308, 'POST', 'é', '2'],
]) {
  test(`after status ${status}, a POST is a ${method}`, async t => {
    const got = await fetch(`${await serve(t)}/${status}?to=/echo`, { method: 'post', data: 'é' }, settings())
    assert.deepEqual([got.method, got.body, got.headers['content-length']], [method, body, length])
  })
}

const CREDENTIALS = { user: 'me', password: 'pw', headers: { Cookie: 'a=1' } }

test('credentials follow a redirect on the same server', async t => {
  const { headers } = await fetch(`${await serve(t)}/302?to=/echo`, CREDENTIALS, settings())
  assert.deepEqual([headers.authorization, headers.cookie], [`Basic ${btoa('me:pw')}`, 'a=1'])
})

test('credentials do not follow a redirect to another server', async t => {
  const { headers } = await fetch(`${await serve(t)}/302?to=${await serve(t)}/echo`, CREDENTIALS, settings())
  assert.deepEqual([headers.authorization, headers.cookie], [undefined, undefined])
})

test("a URL's own credentials are for its server alone", async t => {
  const url = (await serve(t)).replace('//', '//me:pw@')
  const sent = async to => (await fetch(`${url}/302?to=${to}/echo`, {}, settings())).headers.authorization
  assert.deepEqual([await sent(''), await sent(await serve(t))], [`Basic ${btoa('me:pw')}`, undefined])
})

test('endless redirects fail', async t => {
  await assert.rejects(fetch(`${await serve(t)}/302`, {}, settings()), /redirects/)
})

test('the timeout holds after a redirect, and in the middle of a body', async t => {
  const stalling = http.createServer((_, response) => response.write('half'))
  await once(stalling.listen(0, '127.0.0.1'), 'listening')
  t.after(() => stalling.close().closeAllConnections())
  const url = `${await serve(t)}/302?to=http://127.0.0.1:${stalling.address().port}`
  await assert.rejects(fetch(url, { timeout: 500 }, settings()), /silent for 500 ms/)
})

test('a redirect to a host in $no_proxy leaves the proxy and its password behind', async t => {
  const [proxy, first, exempt] = [await serve(t), await serve(t), await serve(t)]
  process.env.no_proxy = new URL(exempt).host
  t.after(() => delete process.env.no_proxy)
  const seen = async to => {
    const got = await fetch(`${first}/302?to=${to}/echo`, {}, settings({ proxy, proxyAuthorization: 'Basic x' }))
    return [got.url, got.headers['proxy-authorization']]
  }
  assert.deepEqual(await seen(first), [`${first}/echo`, 'Basic x'])
  assert.deepEqual(await seen(exempt), ['/echo', undefined])
})

for (const [title, configured, env, proxy] of [
  ['the setting goes before the environment', 'set', { https_proxy: 'secure' }, 'set'],
  ['$HTTPS_PROXY goes before $http_proxy', '', { HTTPS_PROXY: 'secure', http_proxy: 'plain' }, 'secure'],
  ['$http_proxy serves https too', '', { http_proxy: 'plain' }, 'plain'],
  ['$no_proxy covers subdomains, and overrules the setting', 'set', { no_proxy: 'x, docs.test' }, undefined],
  ['$no_proxy covers whole labels only', 'set', { no_proxy: 'ocs.test' }, 'set'],
  ['$no_proxy may be a star', 'set', { NO_PROXY: '*' }, undefined],
]) {
  test(title, () => assert.equal(proxyFor(new URL('https://www.docs.test'), configured, env), proxy))
}

function zipped(t, content) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-'))
  t.after(() => fs.rmSync(root, { recursive: true }))
  fs.writeFileSync(`${root}/a.zip`, content)
  return { root, unzipping: unzip(`${root}/a.zip`, `${root}/out`) }
}

test('a zip gives its empty folders, large files and names in any script', async t => {
  const large = Buffer.from(Array.from({ length: 100_000 }, (_, index) => index ** 2).join())
  const { root, unzipping } = zipped(t, zipSync({ 'empty/': new Uint8Array(), 'a/日本': large }))
  await unzipping
  assert.deepEqual(fs.readdirSync(`${root}/out/empty`), [])
  assert.ok(large.equals(fs.readFileSync(`${root}/out/a/日本`)))
})

for (const [title, content] of [
  ['leads out of its folder', zipSync({ first: Buffer.from('a'), '../up': Buffer.from('b') })],
  ['leads out with backslashes', zipSync({ first: Buffer.from('a'), '..\\up': Buffer.from('b') })],
  ['is cut short', zipSync({ first: Buffer.from('a') }).subarray(0, 40)],
]) {
  test(`a zip that ${title} writes nothing`, async t => {
    const { root, unzipping } = zipped(t, content)
    await assert.rejects(unzipping, /cannot be unpacked/)
    assert.deepEqual(fs.readdirSync(root), ['a.zip'])
  })
}
