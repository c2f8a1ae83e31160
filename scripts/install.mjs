// Brings a clone up to date: installs the packages if the lock file changed, then builds.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
const stamp = 'node_modules/.lock-hash'
const hash = createHash('sha256').update(fs.readFileSync('package-lock.json')).digest('hex')

if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== hash) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' })
  fs.writeFileSync(stamp, hash)
}
await import('./build.mjs')
