// Which builds of a VS Code extension can run here.
import fs from 'node:fs'
import minVersion from 'semver/ranges/min-version'
import validRange from 'semver/ranges/valid'
import { VSCODE_API_VERSION } from '../../vscode-manifest'

export const UNIVERSAL = 'universal'

/** This machine, by the name that registries and packages use, such as `linux-x64`. */
export function targetPlatform(
  system: string = process.platform,
  arch: string = process.arch,
  isAlpine = fs.existsSync('/etc/alpine-release'),
): string {
  return `${system === 'linux' && isAlpine ? 'alpine' : system}-${arch === 'arm' ? 'armhf' : arch}`
}

/** `engines.vscode` is a minimum. One that is no range, such as `insiders`, rules nothing out. */
export function fitsEngine(range: unknown): boolean {
  const least = typeof range === 'string' && validRange(range) && minVersion(range)
  return !least || least.compare(VSCODE_API_VERSION) <= 0
}
