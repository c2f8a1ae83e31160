// A scripted language server: `node server.mjs script.json [transport flag]`. session.ts describes the script.
// Every message that it receives is appended to script.json.log.
import fs from 'node:fs'
import net from 'node:net'
import { capabilities, mischief } from './mischief.mjs'

const [scriptPath, ...flags] = process.argv.slice(2)
const flag = name => flags.find(given => given.startsWith(`--${name}`))?.replace(/^[^=]*=?/, '')
const script = JSON.parse(fs.readFileSync(scriptPath, 'utf8'))
const documents = new Map()
const relayed = new Map()
let waiting = []
let output = process.stdout
/** A server that has crashed goes on differently. */
const earlier = fs.statSync(`${scriptPath}.log`, { throwIfNoEntry: false })?.size ?? 0
const imp = script.mischief && mischief(script.mischief + earlier, send, text => output.write(text))
if (imp) script.capabilities = capabilities

function send(message) {
  if (flag('node-ipc') !== undefined) return process.send({ jsonrpc: '2.0', ...message })
  const json = JSON.stringify({ jsonrpc: '2.0', ...message })
  output.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`)
}

function offsetAt(text, { line, character }) {
  const breaks = /\r\n|\r|\n/g
  let start = 0
  for (let n = 0; n < line; n++) {
    if (!breaks.exec(text)) return text.length
    start = breaks.lastIndex
  }
  return Math.min(start + character, breaks.exec(text)?.index ?? text.length)
}

function applyChange(text = '', { range, text: inserted }) {
  return range
    ? text.slice(0, offsetAt(text, range.start)) + inserted + text.slice(offsetAt(text, range.end))
    : inserted
}

function onNotification(method, params) {
  const uri = params?.textDocument?.uri
  if (method === 'exit' && !script.stubborn) process.exit(0)
  if (method === 'textDocument/didClose') documents.delete(uri)
  if (method === 'textDocument/didChange')
    documents.set(uri, params.contentChanges.reduce(applyChange, documents.get(uri)))
  if (method === 'textDocument/didChange') imp?.changed(params.textDocument)
  if (method === 'textDocument/didChange' && script.overtaken)
    for (const { id } of waiting.splice(0)) send({ id, ...script.overtaken })
  if (method === 'textDocument/didOpen') {
    documents.set(uri, params.textDocument.text)
    const { diagnostics } = script
    if (diagnostics) send({ method: 'textDocument/publishDiagnostics', params: { uri, diagnostics } })
  }
}

/** What a test can ask of the server itself. */
const controls = {
  initialize: () => ({
    capabilities: { textDocumentSync: { openClose: true, change: 2, save: true }, ...script.capabilities },
  }),
  'demo/text': ({ uri }) => (uri ? documents.get(uri) : [...documents.values()].at(-1)),
  'demo/json': ({ uri }) => JSON.stringify(documents.get(uri) ?? null),
  'demo/process': () => ({ cwd: process.cwd(), env: process.env, flags, execArgv: process.execArgv }),
  'demo/notify': message => void send(message),
  'demo/print': ({ stream, text, encoding }) => void process[stream].write(text, encoding),
  'demo/flood': ({ count, message }) => {
    for (let sent = 0; sent < count; sent++) send(message)
  },
  'demo/huge': ({ megabytes }) => 'x'.repeat(megabytes * 1024 * 1024),
  'demo/script': changes => void Object.assign(script, changes),
  'demo/release': ({ method }) => {
    script.held = script.held.filter(held => held !== method)
    const requests = waiting
    waiting = []
    requests.forEach(onRequest)
  },
}

function onRequest(request) {
  const { id, method, params } = request
  if (imp?.answer(request)) return
  if (script.held?.includes(method)) return waiting.push(request)
  if (script.errors?.[method]) return send({ id, error: script.errors[method] })
  if (method === 'demo/request') {
    relayed.set(`relay${id}`, id)
    return send({ ...params, id: `relay${id}` })
  }
  const fallback = () => controls[method]?.(params) ?? (method.endsWith('/resolve') ? params : null)
  send({ id, result: script.replies?.[method] ?? fallback() })
}

function onMessage(message) {
  fs.appendFileSync(`${scriptPath}.log`, `${JSON.stringify({ pid: process.pid, ...message })}\n`)
  if (!message.method && imp) return
  if (!message.method) send({ id: relayed.get(message.id), result: message.result ?? message.error ?? null })
  else if (message.id === undefined) onNotification(message.method, message.params)
  else onRequest(message)
}

function serve(input, replies) {
  let pending = Buffer.alloc(0)
  output = replies.on('error', () => {})
  input.on('end', () => script.stubborn || process.exit(0))
  input.on('data', chunk => {
    pending = Buffer.concat([pending, chunk])
    for (let headerEnd; (headerEnd = pending.indexOf('\r\n\r\n')) >= 0;) {
      const end = headerEnd + 4 + Number(/\d+/.exec(pending.toString('latin1', 0, headerEnd))[0])
      if (pending.length < end) return
      const body = pending.toString('utf8', headerEnd + 4, end)
      pending = pending.subarray(end)
      onMessage(JSON.parse(body))
    }
  })
}

const serveSocket = socket => serve(socket, socket)
if (flag('node-ipc') !== undefined) process.on('message', onMessage)
else if (flag('socket')) serveSocket(net.connect(Number(flag('socket')), '127.0.0.1'))
else if (flag('pipe')) serveSocket(net.connect(flag('pipe')))
else if (flag('listen') === undefined) serve(process.stdin, process.stdout)
else {
  const listener = net.createServer(serveSocket).listen(0, '127.0.0.1', () => console.log(listener.address().port))
}
if (script.stubborn) setTimeout(() => process.exit(0), 60_000)
