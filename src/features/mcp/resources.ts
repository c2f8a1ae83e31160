// The `coc://` resources.
import { messageOf } from '../../base/errors'
import { entryOf } from '../../base/json'
import { ErrorCode, SERVER_INFO } from './protocol'
import { ProtocolError } from './sdk'
import type { SeenTexts } from './seen-texts'
import type { ToolHost } from './tool'

const DOCUMENTS = 'coc://documents/'

export const RESOURCE_TEMPLATES = [
  { uriTemplate: `${DOCUMENTS}{uri}`, name: 'Document', description: 'The text of a file, with unsaved changes.' },
]

const REPORTS: Record<string, { name: string; read(host: ToolHost): unknown }> = {
  'coc://diagnostics': {
    name: 'Diagnostics',
    read: async ({ allDiagnostics, access }) =>
      (await allDiagnostics()).filter(({ location }) => access.allows(location.uri)),
  },
  'coc://services': { name: 'Language servers', read: ({ servers }) => servers.describe() },
  'coc://workspace': {
    name: 'Workspace',
    read: ({ context: { folders }, access }) => ({
      version: SERVER_INFO.version,
      cwd: folders.cwd,
      root: access.root,
      folders: folders.all.map(folder => folder.path),
    }),
  },
}

export function listResources({ buffers }: ToolHost) {
  return [
    ...buffers
      .ofUser()
      .map(({ uri }) => ({ uri: DOCUMENTS + encodeURIComponent(uri), name: uri, mimeType: 'text/plain' })),
    ...Object.entries(REPORTS).map(([uri, { name }]) => ({ uri, name, mimeType: 'application/json' })),
  ]
}

export async function readResource(host: ToolHost, seen: SeenTexts, uri: string) {
  const report = entryOf(REPORTS, uri)
  if (report) return { uri, mimeType: 'application/json', text: JSON.stringify(await report.read(host)) }
  try {
    if (!uri.startsWith(DOCUMENTS)) throw new Error('There is no such resource')
    await host.buffers.refresh()
    const target = host.access.require(decodeURIComponent(uri.slice(DOCUMENTS.length)))
    const text = (await host.buffers.text(target)).getText()
    seen.note(target, text)
    return { uri, mimeType: 'text/plain', text }
  } catch (error) {
    throw new ProtocolError(ErrorCode.resourceNotFound, `${uri}: ${messageOf(error)}`, { uri })
  }
}
