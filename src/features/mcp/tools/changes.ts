// Changes that may span files.
import type { WorkspaceEdit } from 'vscode-languageserver-protocol'
import { UserError } from '../../../base/errors'
import { bufferName } from '../../../base/uri'
import { getRenameEdit } from '../../../languages/rename'
import { requireValues } from '../../../languages/request'
import { type FileOperation, partsOf } from '../../../workspace/edits/changes'
import { exists } from '../../../workspace/edits/disk'
import { applyEdit, editOutcome, summarize } from '../editing'
import { z } from '../sdk'
import { type Call, documentOf, tool } from '../tool'
import { position, uri } from './schemas'

const file = z.string().describe('A path or a file URI')
const flag = z.boolean().default(false)

const applyWorkspaceEdit = tool({
  name: 'workspace/apply_edit',
  description: 'Applies an LSP WorkspaceEdit whole or not at all, and writes the files that it changes.',
  effect: 'changes',
  input: {
    edit: z
      .looseObject({})
      .describe('With "changes" by URI, or "documentChanges", which may also create, rename and delete'),
    metadata: z.looseObject({}).optional().describe('Given back as it is'),
  },
  output: { ...editOutcome, metadata: z.unknown() },
  async run({ edit, metadata = null }, call) {
    const parts = partsOf(edit as WorkspaceEdit)
    if (!parts.length) throw new UserError('The edit has neither "changes" nor "documentChanges"')
    const { documents, edits } = call.context
    const versions = edits.versions()
    const renamedFrom = new Map<string, string>()
    for (const part of parts) {
      if (!('edits' in part)) {
        if (part.kind === 'rename') renamedFrom.set(call.access.require(part.newUri), call.access.require(part.oldUri))
        continue
      }
      const uri = call.access.require(part.textDocument.uri)
      const file = renamedFrom.get(uri) ?? uri
      const text = documents.get(file)?.textDocument ?? (await call.buffers.text(file).catch(() => undefined))
      if (text)
        call.seen.requireUnmoved(
          { uri: file, textDocument: text },
          part.edits.map(({ range }) => range),
        )
    }
    return { ...(await applyEdit(call, { documentChanges: parts }, 'all', versions)), metadata }
  },
})

const operate = (call: Call, operation: FileOperation) =>
  applyEdit(call, { documentChanges: [operation] }, 'unmodified', call.context.edits.versions())

const createFile = tool({
  name: 'workspace/create_file',
  description: 'Creates an empty file, and the folders above it.',
  effect: 'changes',
  input: { filepath: file, overwrite: flag, ignoreIfExists: flag },
  output: { uri: z.string(), filepath: z.string(), created: z.boolean() },
  async run({ filepath, ...options }, call) {
    const uri = call.access.requireWritable(filepath)
    const created = options.overwrite || !exists(bufferName(uri))
    await operate(call, { kind: 'create', uri, options })
    return { uri, filepath: bufferName(uri), created }
  },
})

const renameFile = tool({
  name: 'workspace/rename_file',
  description:
    'Moves a file or a folder. Its buffers follow. Language servers may update imports, in buffers that stay unsaved.',
  effect: 'changes',
  input: { oldPath: file, newPath: file, overwrite: flag, ignoreIfExists: flag },
  output: { oldPath: z.string(), newPath: z.string(), renamed: z.boolean() },
  async run({ oldPath, newPath, ...options }, call) {
    const oldUri = call.access.requireWritable(oldPath)
    const newUri = call.access.requireWritable(newPath)
    await operate(call, { kind: 'rename', oldUri, newUri, options })
    return { oldPath: bufferName(oldUri), newPath: bufferName(newUri), renamed: !exists(bufferName(oldUri)) }
  },
})

const deleteFile = tool({
  name: 'workspace/delete_file',
  description: 'Deletes a file or a folder. A buffer with unsaved changes stays open.',
  effect: 'changes',
  input: { filepath: file, recursive: flag, ignoreIfNotExists: flag },
  output: { filepath: z.string(), deleted: z.boolean() },
  async run({ filepath, ...options }, call) {
    const uri = call.access.requireWritable(filepath)
    const deleted = exists(bufferName(uri))
    await operate(call, { kind: 'delete', uri, options })
    return { filepath: bufferName(uri), deleted }
  },
})

const rename = tool({
  name: 'lsp/rename',
  description:
    'Renames the symbol at a position everywhere. Files are written, except those in which the user has unsaved changes.',
  effect: 'changes',
  input: { uri, position, newName: z.string().min(1), preview: flag.describe('Give the edit without applying it') },
  output: { uri: z.string(), preview: z.boolean(), newName: z.string(), ...editOutcome, edit: z.unknown().optional() },
  async run({ position, newName, preview, ...args }, call) {
    const { context, servers, access, seen, token } = call
    const document = await documentOf(call, args.uri)
    if (!preview) seen.requireUnmoved(document, [{ start: position, end: position }])
    const versions = context.edits.versions()
    const [edit] = requireValues(
      await servers.ask(document, token, providers => getRenameEdit(providers, document, position, newName, token)),
    )
    if (!edit) throw new UserError('There is nothing to rename at that position')
    const about = { uri: document.uri, preview, newName }
    if (!preview) return { ...about, ...(await applyEdit(call, edit, 'unmodified', versions)) }
    for (const uri of summarize(edit).files) access.require(uri)
    return { ...about, ...summarize(edit), applied: false, saved: false, edit }
  },
})

export const changeTools = [applyWorkspaceEdit, createFile, renameFile, deleteFile, rename]
