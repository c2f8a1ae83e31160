// Installs the Debian packages that the tests and checks need.
import { execSync, spawnSync } from 'node:child_process'

/** Each package comes with a shell command that succeeds once it is there. */
export function installMissing(packages: Record<string, string>): void {
  const missing = Object.entries(packages).filter(([, probe]) => spawnSync('sh', ['-c', probe]).status)
  if (!missing.length) return
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`
  const names = missing.map(([name]) => name).join(' ')
  execSync(`${apt} update && ${apt} install -y ${names}`, { stdio: 'inherit' })
}
