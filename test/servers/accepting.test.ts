import { pyright, serving, SLOW_MS, typescript } from '../support/real-servers'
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

const BRACKETS = { 'suggest.autoBrackets': true, 'suggest.timeout': SLOW_MS }

for (const [name, project, text, keys, wanted] of [
  ['pyright', pyright, 'def tidy_up(room): pass\n\n', 'Gitidy', 'tidy_up()'],
  ['typescript-language-server', typescript, 'function tidyUp(room: number) {}\n\n', 'Gitidy', 'tidyUp()'],
]) {
  editorTest(
    `a function from ${name} gets its brackets, and signature help`,
    async open => {
      const e = await open(project({ text, settings: BRACKETS }))
      await serving(e)
      await e.type(keys)
      await e.until("coc#pum#has_item_selected() && cocoon#completion#menu#held().rows[0].text =~# 'tidy.*LS'", SLOW_MS)
      await e.type('<C-y>')
      await e.expect('[getline(2), col(".")]', [wanted, wanted.length])
      await e.until("has_key(cocoon#ui#float#windows(), 'signature')", SLOW_MS)
    },
    ['nvim'],
  )
}
