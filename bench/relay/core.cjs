// The least that a Node engine can do: pass keys to a server and rows to the screen. It is the benchmark's yardstick,
// and has no documents, no ranking and no handling of errors.
const { spawn } = require('node:child_process')
const { readFileSync } = require('node:fs')
const { createInterface } = require('node:readline')

const { command, args } = JSON.parse(readFileSync(`${process.argv[2]}/coc-settings.json`, 'utf8')).languageserver.bench
const server = spawn(command, args)
let items = []
let chunks = []
let missing = 0

function send(message) {
  const json = JSON.stringify({ jsonrpc: '2.0', ...message })
  server.stdin.write(`Content-Length: ${json.length}\r\n\r\n${json}`)
}

function show(input) {
  const found = items.filter(item => item.label.includes(input))
  const best = found.filter(item => item.label.startsWith(input)).slice(0, 10)
  process.stdout.write(`${JSON.stringify(best.map(item => item.label))}\n`)
}

server.stdout.on('data', chunk => {
  if (!missing) {
    const body = chunk.indexOf('\r\n\r\n') + 4
    missing = Number(/\d+/.exec(chunk.subarray(0, body).toString())[0])
    chunk = chunk.subarray(body)
  }
  chunks.push(chunk)
  if ((missing -= chunk.length)) return
  const { result } = JSON.parse(Buffer.concat(chunks).toString())
  chunks = []
  if (!result.items) return send({ method: 'textDocument/didOpen', params: { textDocument: { uri: 'a', text: '' } } })
  items = result.items
  show('')
})

send({ id: 0, method: 'initialize', params: {} })
createInterface(process.stdin)
  .on('line', line => {
    if (!line.includes('.')) return
    if (!line.endsWith('.')) return show(line.split('.').at(-1))
    send({ method: 'textDocument/didChange', params: {} })
    send({ id: 1, method: 'textDocument/completion', params: {} })
  })
  .on('close', () => process.exit())
