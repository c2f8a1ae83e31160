// Stands between Cocoon and a real server: `node tap.mjs LOG command [argument...]`. It appends "asked" to LOG for each
// completion request, and "answered" for its answer. While the file LOG.hold exists, the server's output waits.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { StreamMessageReader } from 'vscode-languageserver-protocol/node'

const [log, command, ...args] = process.argv.slice(2)
const server = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] })
const open = new Set()
const held = []

function flush() {
  if (fs.existsSync(`${log}.hold`)) return void setTimeout(flush, 10)
  for (const chunk of held.splice(0)) process.stdout.write(chunk)
}

process.stdin.pipe(server.stdin).on('error', () => process.exit(1))
process.stdout.on('error', () => server.kill())
server.stdout.on('data', chunk => held.push(chunk) === 1 && flush())
server.on('exit', code => process.exit(code ?? 1))

new StreamMessageReader(process.stdin).listen(({ id, method }) => {
  if (method !== 'textDocument/completion') return
  open.add(id)
  fs.appendFileSync(log, 'asked\n')
})
new StreamMessageReader(server.stdout).listen(({ id, method }) => {
  if (!method && open.delete(id)) fs.appendFileSync(log, 'answered\n')
})
