// Neovim's own vim.lsp functions, answered by a real server.
import { SLOW_MS, typescript } from '../support/real-servers'
import { editorTest } from '../support/session'
import { ATTACHED, CLIENT, lua, withSetup } from '../support/setup'

editorTest(
  'typescript-language-server fixes, jumps, renames and moves a file through vim.lsp',
  async open => {
    const files = { 'lib.ts': 'export function greet() {}\n' }
    const e = await open(withSetup(typescript({ text: 'export {}\n"é", greet()\n', files })))
    await e.until(`${ATTACHED} && ${lua('#vim.diagnostic.get(0)')}`, SLOW_MS)
    await e.command('call search("greet")')
    await e.command(
      'lua vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title:match("^Add import") end })',
    )
    await e.until("getline(1) =~# 'import { greet } from ../lib'", SLOW_MS)

    await e.command("call cursor(line('$'), 1) | call search('greet') | lua vim.lsp.buf.definition()")
    await e.expect("[expand('%:t'), col('.')]", ['lib.ts', 17], SLOW_MS)
    await e.until(ATTACHED)
    await e.command('lua vim.lsp.buf.rename("hail")')
    await e.expect("getbufline('a.ts', '$')", ['"é", hail()'], SLOW_MS)

    const move = `{ files = { { oldUri = "file://${e.root}/lib.ts", newUri = "file://${e.root}/util.ts" } } }`
    await e.command(
      `lua ${CLIENT}:request("workspace/willRenameFiles", ${move}, function(_, edit) vim.lsp.util.apply_workspace_edit(edit, "utf-16") end)`,
    )
    await e.until("getbufline('a.ts', 1)[0] =~# 'import { hail } from ../util'", SLOW_MS)
  },
  ['nvim'],
)
