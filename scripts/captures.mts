// `npm run captures`: drives a real editor on examples/, and writes what its screen shows to docs/images.
import fs from 'node:fs'
import path from 'node:path'
import { editorPath, root } from '../test/support/editors'
import { exampleLaunch, launchExample, showMenu } from '../test/support/example'
import { picture } from './picture.mjs'

const SIZE = { columns: 110, rows: 25 }
const THEME = { text: '#bcbcbc', paper: '#1c1c1c' }
const folder = path.join(root, 'docs/images')

// The editor works on a copy in a home of its own, so that the pictures show no path of the machine.
const launch = exampleLaunch()
const cwd = path.join(launch.home, 'shapes')
fs.cpSync(launch.cwd, cwd, { recursive: true })
const args = ['--cmd', 'colorscheme habamax', '-u', path.join(launch.cwd, 'vimrc'), '+set nowrap', 'shapes.ts']
const editor = await launchExample({
  ...launch,
  command: editorPath('nvim'),
  ...SIZE,
  args,
  cwd,
  env: { ...launch.env, HOME: launch.home },
})

async function capture(name: string): Promise<void> {
  // Two equal screens in a row, each after an answer from the editor, mean that it has finished drawing.
  let last = ''
  await editor.until(async () => (await editor.eval('1')) && last === (last = editor.screen()))
  const file = path.join(folder, `${name}.svg`)
  fs.writeFileSync(file, picture({ ...SIZE, cell: (row, column) => editor.cell(row, column) }, THEME))
  console.log(path.relative(root, file))
}

try {
  fs.mkdirSync(folder, { recursive: true })
  await showMenu(editor)
  await editor.until("empty(get(g:, 'coc_status'))")
  await capture('menu')

  await editor.type('<Esc>ugg:CocList --auto-preview --height=5 outline<CR>')
  await editor.see('makeCircle [Function]')
  await editor.type('cir<C-j><C-j>')
  await editor.see(/FUZZY > cir/)
  await editor.until("winnr('$') == 3 && line('.', win_getid(2)) == 13")
  await capture('list')

  await editor.type('<Esc>6G:CocOutline<CR>')
  await editor.see(/OUTLINE[^]*makeCircle/)
  await capture('tree')
} catch (error) {
  console.error(error)
  process.exitCode = 1
} finally {
  await editor.close()
}
process.exit()
