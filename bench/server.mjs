// A language server that answers at once: `node server.mjs script.json`. Each reply is encoded in advance.
// When the first document opens, it publishes the script's diagnostics and notes the time in script.json.opened.
import fs from 'node:fs'

const { capabilities, replies, diagnostics } = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'))
const results = { ...replies, initialize: { capabilities: { textDocumentSync: 2, ...capabilities } } }
const encoded = new Map(Object.entries(results).map(([method, result]) => [method, JSON.stringify(result)]))
const write = json => process.stdout.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`)
let opened = false

function onMessage({ id, method, params }) {
  if (method === 'exit') process.exit()
  if (method && id !== undefined) {
    write(`{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":${encoded.get(method) ?? null}}`)
  }
  if (method !== 'textDocument/didOpen' || opened) return
  opened = true
  fs.writeFileSync(`${process.argv[2]}.opened`, String(Date.now()))
  const published = { uri: params.textDocument.uri, diagnostics }
  if (diagnostics)
    write(JSON.stringify({ jsonrpc: '2.0', method: 'textDocument/publishDiagnostics', params: published }))
}

let pending = Buffer.alloc(0)
process.stdin.on('end', () => process.exit())
process.stdin.on('data', chunk => {
  pending = Buffer.concat([pending, chunk])
  for (let headerEnd; (headerEnd = pending.indexOf('\r\n\r\n')) >= 0;) {
    const end = headerEnd + 4 + Number(/\d+/.exec(pending.toString('latin1', 0, headerEnd))[0])
    if (pending.length < end) return
    const body = pending.toString('utf8', headerEnd + 4, end)
    pending = pending.subarray(end)
    onMessage(JSON.parse(body))
  }
})
