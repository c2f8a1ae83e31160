// Writes typings/index.d.ts from src/api/public. With --check, fails if that is not current.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { Bundle, type Entry } from './typings/bundle.mts'
import { declarationsOf } from './typings/declarations.mts'

const root = fileURLToPath(new URL('..', import.meta.url))
const file = path.join(root, 'typings/index.d.ts')

/** A public type that leads to one of these brings the whole core with it. */
const INTERNAL = /\/src\/(api\/(owner|runtime)|editor\/editor|ui\/context|workspace\/(workspace|document))\.d\.ts$/

/** The core and the libraries each declare these, in the same way. */
const ALIKE = ['Disposable', 'Event', 'Thenable', 'integer']

const trail = ({ name, through }: Entry): string => (through ? `${trail(through)} > ${name}` : name)

const source = (name: string) => path.join(root, 'src/api/public', name)
const bundle = new Bundle(declarationsOf(root, source('index.ts'), source('amendments.ts')), ALIKE)
const leak = bundle.entries.find(({ declarations }) => INTERNAL.test(declarations[0]!.getSourceFile().fileName))
if (leak) {
  console.error(`The typings would show the core's own ${trail(leak)}. Mark the member @internal, or narrow its type.`)
  process.exit(1)
}

const text = await format(
  `// The API of Cocoon's extensions. \`npm run typings\` writes this file from src/api/public.
  // The types of the Language Server Protocol have the meaning that its specification gives them. They and \`Uri\` are
  // declared as in the MIT-licensed packages that implement them: vscode-languageserver-protocol and vscode-uri.

  /// <reference types="node" />

  declare module 'coc.nvim' {
  ${bundle.text}
  export {}
  }`,
  { ...(await resolveConfig(file)), parser: 'typescript', objectWrap: 'collapse' },
)

if (!process.argv.includes('--check')) fs.writeFileSync(file, text)
else if (fs.readFileSync(file, 'utf8') !== text) {
  console.error('typings/index.d.ts is out of date: run `npm run typings`')
  process.exit(1)
}
