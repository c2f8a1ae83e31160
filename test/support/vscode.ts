// VS Code extensions that a test writes, laid out in the data folder as if they had been installed.
import path from 'node:path'
import { type Setup, writeFiles } from './session'

/** The extension `test.mine`, whose entry file is `main.js`. */
export function withVsCodeFiles(manifest: object, files: Record<string, string>, setup: Setup = {}): Setup {
  const base = { name: 'mine', publisher: 'test', version: '1.0.0', engines: { vscode: '^1.90.0' }, main: './main' }
  return {
    ...setup,
    prepare(places) {
      const folder = path.join(places.home, 'data/extensions')
      writeFiles(folder, { 'package.json': JSON.stringify({ dependencies: { 'test.mine': '*' } }) })
      writeFiles(path.join(folder, 'node_modules/test.mine'), {
        'package.json': JSON.stringify({
          ...base,
          capabilities: { untrustedWorkspaces: { supported: true } },
          ...manifest,
        }),
        ...files,
      })
      return setup.prepare?.(places)
    },
  }
}

/** The same, with an `activate` that runs `body`, which has `vscode` and `context`. */
export function withVsCodeExtension(manifest: object, body: string, setup?: Setup): Setup {
  const main = `const vscode = require('vscode')\nexports.activate = async context => { ${body} }`
  return withVsCodeFiles(manifest, { 'main.js': main }, setup)
}
