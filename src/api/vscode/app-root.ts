// VS Code ships TypeScript's library, and extensions look for it under `env.appRoot` and beside themselves.
import fs from 'node:fs'
import path from 'node:path'
import { realPath } from '../../base/files'
import { findProgram } from '../../base/programs'
import type { Runtime } from '../runtime'

function linkUnlessThere(target: string, place: string): void {
  if (fs.existsSync(place)) return
  fs.mkdirSync(path.dirname(place), { recursive: true })
  // A link whose target has gone may be left.
  fs.rmSync(place, { force: true })
  fs.symlinkSync(target, place, 'junction')
}

/**
 * Gives a folder whose `extensions` are the installed ones. Unless the user has put TypeScript in their `node_modules`,
 * the package of the `tsc` on PATH is linked there.
 */
export function prepareAppRoot({ host, context }: Runtime): string {
  const appRoot = path.join(context.environment.dataHome, 'vscode')
  const installed = path.join(host.home, 'node_modules')
  try {
    linkUnlessThere(installed, path.join(appRoot, 'extensions'))
    const tsc = findProgram('tsc')
    const packages = tsc ? [path.join(realPath(tsc), '../..'), path.join(tsc, '../node_modules/typescript')] : []
    const typescript = packages.find(folder => fs.existsSync(path.join(folder, 'lib/tsserver.js')))
    if (typescript) linkUnlessThere(typescript, path.join(installed, 'node_modules/typescript'))
  } catch (error) {
    context.log.warn("Cannot link TypeScript's library for VS Code's extensions:", error)
  }
  return appRoot
}
