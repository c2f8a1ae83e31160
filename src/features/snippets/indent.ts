import type { Indenter } from '../../base/snippet/render'
import type { Tabs } from '../../editor/tasks/snippet'

/** Later lines start with `base`, and each leading tab is one level deeper. Empty lines stay empty. */
export function indenter(base: string, { expandtab, shiftwidth, tabstop }: Tabs): Indenter {
  const deeper = (indent: string, levels: number) => {
    if (levels === 0 || expandtab) return indent + ' '.repeat(levels * shiftwidth)
    const before = [...indent].reduce((width, char) => width + (char === ' ' ? 1 : tabstop - (width % tabstop)), 0)
    const width = before + levels * shiftwidth
    return '\t'.repeat(Math.floor(width / tabstop)) + ' '.repeat(width % tabstop)
  }
  return (text, atStart) =>
    text
      .replace(/^\t+/, tabs => (atStart ? deeper('', tabs.length) : tabs))
      .replace(/\n(?!\n)(\t*)/g, (_, tabs: string) => `\n${deeper(base, tabs.length)}`)
}
