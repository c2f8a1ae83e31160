// Checks the editor's half: the direction of calls, the functions behind tasks, the Vim9 script and the Lua.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { type EditorName, editorPath, root } from '../../test/support/editors'
import { installMissing } from '../install-debian'
import { layerFaults, type Scripts } from './layers'

function read(folder: string, extension: RegExp): Scripts {
  const names = fs.readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
  const files = names.filter(name => extension.test(name)).map(name => `${folder}/${name}`)
  return Object.fromEntries(files.map(file => [file, fs.readFileSync(path.join(root, file), 'utf8')]))
}

function editorFaults(editor: EditorName, tasks: string[]): string[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cocoon-check-'))
  const env = { ...process.env, TASKS: tasks.join(' '), FAULTS: path.join(folder, 'faults') }
  const args = ['-N', '-u', 'NONE', '-i', 'NONE', '-es', '-S', path.join(root, 'scripts/editor/tasks.vim')]
  try {
    spawnSync(editorPath(editor), args, { env, stdio: 'ignore', timeout: 60_000 })
    return Array.from(fs.readFileSync(env.FAULTS, 'utf8').matchAll(/.+/g), ([fault]) => `${editor}: ${fault}`)
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}

const declarations = Object.values(read('src/editor', /\.ts$/)).join('\n')
const tasks = Array.from(declarations.matchAll(/^ +'(\w+\.\w+)'[(<]/gm), ([, task]) => task!)
const faults = [
  ...layerFaults({ ...read('autoload', /\.vim$/), ...read('lua', /\.lua$/), ...read('plugin', /\.vim$/) }),
  ...editorFaults('vim', tasks),
  ...editorFaults('vim-old', tasks),
  ...editorFaults('nvim', tasks),
]
for (const fault of faults) console.error(fault)

installMissing({ 'lua-check': 'command -v luacheck' })
const luacheck = spawnSync('luacheck', ['--quiet', 'lua'], { cwd: root, stdio: 'inherit' })
process.exit(faults.length || luacheck.status !== 0 ? 1 : 0)
