import assert from 'node:assert/strict'
import { test } from 'node:test'
import { LazyCompletionItem, toCompletionItem } from '../../src/api/vscode/convert/completion'
import { fromDiagnostic, toDiagnostic } from '../../src/api/vscode/convert/diagnostic'
import { Handle } from '../../src/api/vscode/convert/handle'
import * as to from '../../src/api/vscode/convert/to-protocol'
import { toWorkspaceEdit } from '../../src/api/vscode/convert/workspace-edit'
import { createL10n } from '../../src/api/vscode/l10n'
import * as vscode from '../../src/api/vscode/values'
import { range } from '../../src/base/position'

const { CodeActionKind, Position, Range, Selection, Uri } = vscode
const plain = (value: unknown) => JSON.parse(JSON.stringify(value ?? null))
const { t } = createL10n()

const CASES: Record<string, [() => unknown, unknown]> = {
  'a range puts its ends in order': [() => new Range(2, 0, 1, 3), range(1, 3, 2, 0)],
  'a selection keeps its direction': [() => new Selection(2, 0, 1, 3).isReversed, true],
  'ranges that touch intersect': [() => new Range(0, 0, 0, 2).intersection(new Range(0, 2, 0, 5)), range(0, 2)],
  'ranges apart do not': [() => new Range(0, 0, 0, 1).intersection(new Range(0, 2, 0, 5)), null],
  'a range takes a change as an object': [
    () => new Range(0, 0, 0, 1).with({ end: new Position(3, 0) }),
    range(0, 0, 3, 0),
  ],
  'a position takes a move as an object': [
    () => new Position(1, 1).translate({ lineDelta: 2 }),
    { line: 3, character: 1 },
  ],
  'a joined URI is a Uri': [() => Uri.joinPath(Uri.file('/a/b'), '..', 'c') instanceof Uri, true],
  'a kind contains those under it': [
    () => CodeActionKind.Source.contains(CodeActionKind.SourceFixAll.append('x')),
    true,
  ],
  'a kind does not contain a longer word': [
    () => CodeActionKind.Source.contains(CodeActionKind.Empty.append('sources')),
    false,
  ],
  'a code block outgrows the fences in it': [
    () => new vscode.MarkdownString().appendCodeblock('```').value,
    '\n````\n```\n````\n',
  ],
  'l10n fills in by place': [() => t('{1} of {0}', 2, 1), '1 of 2'],
  'l10n fills in by name': [() => t({ message: '{a} {b}', args: { a: 0 } }), '0 {b}'],
  'icons are left out': [() => to.withoutIcons('$(sync~spin) Loading'), 'Loading'],
}
for (const [title, [make, wanted]] of Object.entries(CASES)) test(title, () => assert.deepEqual(plain(make()), wanted))

test("a completion item has the protocol's kind, ranges and format", () => {
  const item = Object.assign(new vscode.CompletionItem({ label: 'a', detail: '()' }, vscode.CompletionItemKind.Text), {
    insertText: new vscode.SnippetString('a($1)'),
    range: { inserting: new Range(0, 0, 0, 1), replacing: new Range(0, 0, 0, 2) },
  })
  assert.deepEqual(plain(toCompletionItem(item)), {
    ...{ label: 'a', labelDetails: { detail: '()' }, kind: 1, insertText: 'a($1)', insertTextFormat: 2 },
    textEdit: { insert: range(0, 0, 0, 1), replace: range(0, 0, 0, 2), newText: 'a($1)' },
  })
})

test('a completion item is not read before it is needed', () => {
  const read: PropertyKey[] = []
  const item = new Proxy({ label: 'a' }, { get: (target, name) => read.push(name) && Reflect.get(target, name) })
  assert.equal(new LazyCompletionItem(item).label, 'a')
  assert.deepEqual([...new Set(read)], ['label'])
})

test('a diagnostic that the core has moved still leads to its original', () => {
  const original = new vscode.Diagnostic(new Range(0, 0, 0, 1), 'wrong')
  assert.equal(fromDiagnostic({ ...toDiagnostic(original), range: range(5, 0) }), original)
})

test("a command's circular argument survives a trip through Vim script", () => {
  const argument = { self: {} }
  argument.self = argument
  const command = { title: 'Run', command: 'mine.run', arguments: [argument] }
  assert.equal(Handle.read(plain(to.command(command)).arguments[0]), command)
})

test('the edits of a document stay together up to a file operation', () => {
  const [a, b] = [Uri.file('/a'), Uri.file('/b')]
  const edit = new vscode.WorkspaceEdit()
  edit.insert(a, new Position(0, 0), '1')
  edit.insert(b, new Position(0, 0), '2')
  edit.insert(a, new Position(0, 1), '3')
  edit.createFile(Uri.file('/c'), { contents: Buffer.from('4') })
  edit.insert(a, new Position(0, 0), '5')
  const parts = plain(toWorkspaceEdit(edit)).documentChanges
  assert.deepEqual(
    parts.map(part => part.kind ?? part.edits.map(({ newText }) => newText).join('')),
    ['13', '2', 'create', '4', '5'],
  )
})
