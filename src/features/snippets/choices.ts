import { type Candidates, type CompletionSource, sourceSettings } from '../completion'

/** Shows the choices of the current placeholder in the completion menu. The editor asks for it by name. */
export function choicesSource(choicesIn: (bufnr: number) => string[] | undefined): CompletionSource {
  return {
    name: 'choices',
    type: 'native',
    settings: sourceSettings('choices', { shortcut: '' }),
    triggerOnly: true,
    complete({ document, input, start }): Candidates<string> | undefined {
      const items = choicesIn(document.bufnr)
      return (
        items && {
          items,
          incomplete: true,
          // While one of them stands in the text, all match it equally and so keep their order.
          filterText: choice => (items.includes(input) ? input : choice),
          sortText: choice => String(items.indexOf(choice)).padStart(6),
          preselected: choice => choice === input,
          describe: choice => ({ label: choice, text: choice, start, after: 0 }),
        }
      )
    },
  }
}
