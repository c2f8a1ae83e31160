// What a file manager tells of the files that it creates, renames and deletes, and a plugin of the workspace's folders.
import { isDeepStrictEqual } from 'node:util'
import type { WorkspaceEdit } from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import type { Emitter } from '../../base/events'
import { isDictionary } from '../../base/json'
import { canonicalUri, pathOf } from '../../base/uri'
import type { Context } from '../../ui/context'
import { partsOf } from '../../workspace/edits/changes'
import type { WillFileEvent } from '../../workspace/edits/file-events'
import { gather } from '../../workspace/edits/waiting'
import { forNeovim } from './edits'
import { type Handlers, invalid, type Request } from './request'

function uriIn(holder: unknown, name: string): URI {
  const uri = isDictionary(holder) && holder[name]
  if (typeof uri !== 'string') throw invalid(name)
  return URI.parse(uri)
}

const filesIn = (request: Request) => request.list('files').map(file => uriIn(file, 'uri'))
const renamesIn = (request: Request) =>
  request.list('files').map(file => ({ oldUri: uriIn(file, 'oldUri'), newUri: uriIn(file, 'newUri') }))

/** Each server's edit is for the same text, so those for one file become one change, without repeats. */
export function combine(edits: WorkspaceEdit[]): WorkspaceEdit | undefined {
  if (edits.length < 2) return edits[0]
  const documentChanges: WorkspaceEdit['documentChanges'] = []
  for (const part of edits.flatMap(partsOf)) {
    const uri = 'edits' in part && canonicalUri(part.textDocument.uri)
    const earlier = documentChanges.find(other => 'edits' in other && canonicalUri(other.textDocument.uri) === uri)
    if (earlier && 'edits' in earlier && 'edits' in part) {
      earlier.edits = [
        ...earlier.edits,
        ...part.edits.filter(edit => !earlier.edits.some(known => isDeepStrictEqual(known, edit))),
      ]
    } else documentChanges.push({ ...part })
  }
  return { documentChanges, changeAnnotations: Object.assign({}, ...edits.map(edit => edit.changeAnnotations)) }
}

export function fileHandlers(context: Context): Handlers {
  const { edits, folders, log } = context
  const { fileEvents } = edits
  // The file manager has its own deadline, and cancels at that.
  const editBefore = async <File>(event: Emitter<WillFileEvent<File>>, files: File[], { token }: Request) => {
    const versions = edits.versions()
    const answers = await Promise.all(gather(log, waiting => event.fire({ ...waiting, files, token })))
    const edit = combine(answers.filter(isDictionary))
    return edit && forNeovim(context, edit, versions)
  }
  const pathsIn = (given: unknown) =>
    [given ?? []].flat().flatMap(folder => pathOf(uriIn(folder, 'uri').toString()) ?? [])
  return {
    'workspace/willCreateFiles': request => editBefore(fileEvents.create.will, filesIn(request), request),
    'workspace/willRenameFiles': request => editBefore(fileEvents.rename.will, renamesIn(request), request),
    'workspace/willDeleteFiles': request => editBefore(fileEvents.delete.will, filesIn(request), request),
    'workspace/didCreateFiles': request => fileEvents.create.did.fire({ files: filesIn(request) }),
    'workspace/didRenameFiles': request => fileEvents.rename.did.fire({ files: renamesIn(request) }),
    'workspace/didDeleteFiles': request => fileEvents.delete.did.fire({ files: filesIn(request) }),
    'workspace/didChangeWorkspaceFolders': request => {
      const { added, removed } = request.dictionary('event')
      for (const folder of pathsIn(removed)) folders.remove(folder)
      for (const folder of pathsIn(added)) folders.add(folder)
    },
  }
}
