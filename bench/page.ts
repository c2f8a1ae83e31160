// Puts figures into docs/performance.md.
import fs from 'node:fs'
import path from 'node:path'
import { root } from '../test/support/editors'

const PAGE = path.join(root, 'docs/performance.md')

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function writeSection(name: string, text: string): void {
  const section = new RegExp(`(<!-- ${name} -->)[^]*(<!-- /${name} -->)`)
  const page = fs.readFileSync(PAGE, 'utf8')
  if (!section.test(page)) throw new Error(`docs/performance.md has no section "${name}"`)
  fs.writeFileSync(
    PAGE,
    page.replace(section, (_, start, end) => `${start}\n\n${text}\n\n${end}`),
  )
}
