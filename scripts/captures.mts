// `npm run captures`: drives a real editor on examples/, and writes what its screen shows to docs/images.
import fs from 'node:fs'
import path from 'node:path'
import { root } from '../test/support/editors'
import { exampleLaunch, launchExample, showMenu } from '../test/support/example'
import { picture } from './picture.mjs'

const SIZE = { columns: 104, rows: 27 }
const THEME = { text: '#bcbcbc', paper: '#1c1c1c' }
const folder = path.join(root, 'docs/images')
const editor = await launchExample({ ...exampleLaunch(process.argv[2]), ...SIZE })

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
  await editor.command('colorscheme habamax')
  await showMenu(editor)
  await capture('menu')

  await editor.type('<Esc>u:CocList --auto-preview --height=6 outline<CR>')
  await editor.see('makeCircle [Function]')
  await editor.type('cir<C-j>')
  await editor.see(/FUZZY > cir/)
  await editor.until("winnr('$') == 3 && line('.', win_getid(2)) > 4")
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
