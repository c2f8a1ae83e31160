import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import { differences, errorsIn, OURS, programOf } from '../support/conformance'
import { root } from '../support/editors'

/** The types that extensions write, and are not handed. */
const AUTHORED = /(Options?|Middleware|Handler|Feature|Events|Selector|Filter)$|^(IList|ISource|ListAction)$/

/** docs/compatibility.md explains these. */
const KNOWN = {
  'coc.nvim itself has changed these since that release': `DiagnosticKind MonikerKind.import MonikerKind.export
    MoveEvents TextDocumentEdit.edits CompleteDoneItem.kind BasicList.previewHeight workspace.loadFiles
    UltiSnippetOption.noPython _WindowMiddleware.showDocument
    LanguageClient.serviceState LanguageClient.handleFailedRequest`,
  'they are as the protocol and its library have them': `TextEditChange.all InitializeParams.trace DiagnosticItem.code
    MessageReader.listen MessageWriter.write`,
  'ours are narrower': `AllEvents ListOptions.position ProvideDiagnosticSignature StreamInfo.reader StreamInfo.writer
    ForkOptions.execPath ForkOptions.encoding Autocmd.callback _Middleware.didChange`,
}

test('the typings stand alone, and serve code that was written for those of coc.nvim', () => {
  const sample = path.join(root, 'test/support/typed-extension.ts')
  const program = programOf({ [sample]: fs.readFileSync(sample, 'utf8') })
  assert.deepEqual([...errorsIn(program, OURS), ...errorsIn(program, sample)], [])
  const packages = program
    .getSourceFiles()
    .flatMap(({ fileName }) => /.*node_modules\/([^/]+)/.exec(fileName)?.[1] ?? [])
  assert.deepEqual([...new Set(packages)].sort(), ['@types', 'typescript', 'undici-types'])

  const theirs = path.join(root, 'node_modules/coc.nvim/index.d.ts')
  assert.deepEqual(errorsIn(programOf({ [sample]: fs.readFileSync(sample, 'utf8') }, theirs), sample), [])
})

test('each declaration of coc.nvim has one of ours that can take its place', () => {
  const known = Object.values(KNOWN).flatMap(names => names.split(/\s+/))
  const found = differences(path.join(root, 'node_modules/coc.nvim/index.d.ts'), AUTHORED)
  assert.deepEqual(
    [...found].filter(([name]) => !known.includes(name)),
    [],
  )
})
