import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { asString } from '../../base/json'
import { fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import { languagesOf, userFolder } from './discovery'

const TEMPLATE = `// See :help coc-snippet-files
// vim: filetype=jsonc
{
  // "Greeting": {
  //   "prefix": "hello",
  //   "body": ["Hello, \${1:world}!", "$0"],
  //   "description": "Greets someone"
  // }
}
`

/** Opens the user's file for a filetype, under whichever of the language's names it has, or else makes it. */
export async function editSnippets(
  { documents, environment, windows }: Pick<Context, 'documents' | 'environment' | 'windows'>,
  given: unknown,
): Promise<void> {
  await windows.refresh()
  const filetype = asString(given) ?? windows.document?.info.filetype
  if (!filetype) throw new UserError('This buffer has no filetype. Name one, or "all": :CocCommand snippet.edit all')
  if (!/^\w[\w.+-]*$/.test(filetype)) throw new UserError(`"${filetype}" is not a filetype`)
  const fileOf = (language: string) => path.join(userFolder(environment.configHome), `${language}.json`)
  const names = languagesOf(filetype, documents.languageIdOf(filetype)).filter(name => name !== 'all')
  const file = names.map(fileOf).find(fs.existsSync) ?? fileOf(filetype)
  if (!fs.existsSync(file)) {
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, TEMPLATE, { flag: 'wx' })
  }
  await windows.open(fileUri(file), 'split')
}
