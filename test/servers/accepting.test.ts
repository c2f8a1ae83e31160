import { serving, SLOW_MS, typescript } from '../support/real-servers'
import { editorTest, NEWEST } from '../support/session'

const CLASS = 'declare const form: { reset(): void; submit(to: string): void }'

for (const [typed, wanted] of [
  ['res', 'f(form.reset())'],
  ['sub', 'f(form.submit(to))'],
]) {
  editorTest(
    `typescript-language-server completes the call ${wanted} when it resolves the item`,
    async open => {
      const entry = { settings: { completions: { completeFunctionCalls: true } } }
      const e = await open(typescript({ text: `${CLASS}\nf()\n`, entry }))
      await serving(e)
      await e.type(`G$iform.${typed}`)
      await e.until(
        "coc#pum#has_item_selected() && coc#pum#info().size == 1 && cocoon#completion#menu#held().rows[0].text =~# 'LS'",
        SLOW_MS,
      )
      await e.type('<C-y>')
      await e.expect('getline(2)', wanted, SLOW_MS)
    },
    NEWEST,
  )
}
