// What a client says of the editor and the project when it starts.
import path from 'node:path'
import type { InitializeParams } from 'vscode-languageserver-protocol'
import { URI } from 'vscode-uri'
import { markdownSettings } from '../ui/settings'
import type { DocumentSelector } from '../workspace/selector'
import { correctCapabilities } from './capabilities'
import type { ClientOptions } from './client-options'
import { offerEncodings } from './encoding/negotiation'
import { firstServed, type Host } from './host'

const starterOf = (host: Host, { documentSelector = [] }: ClientOptions) =>
  firstServed(host, documentSelector as DocumentSelector)

export function rootOf(host: Host, options: ClientOptions): string | undefined {
  const starter = starterOf(host, options)
  return options.rootPath ?? (starter && host.folders.of(starter.uri))?.path ?? host.folders.all[0]?.path
}

/** A `remote` server would look for our process on its own machine, and end on not finding it. */
export function completeParams(params: InitializeParams, host: Host, options: ClientOptions, remote: boolean): void {
  const { settings } = host
  const root = rootOf(host, options)
  params.processId = remote ? null : process.pid
  params.rootPath = root ?? null
  params.rootUri = root ? (options.uriConverter?.code2Protocol ?? String)(URI.file(root)) : null
  // A server that knows of workspace folders ignores the root, and many take the first folder for it.
  if (root && params.rootUri && params.workspaceFolders && !options.workspaceFolder) {
    const others = params.workspaceFolders.filter(({ uri }) => uri !== params.rootUri)
    params.workspaceFolders = [{ uri: params.rootUri, name: path.basename(root) }, ...others]
  }
  offerEncodings(params.capabilities, options.positionEncoding)
  correctCapabilities(params.capabilities, {
    snippets:
      !options.disableSnippetCompletion && settings.get('suggest.snippetsSupport', starterOf(host, options)) !== false,
    markdown: settings.read(markdownSettings).enableMarkdown,
    dynamicRegistration: !options.disableDynamicRegister,
  })
}
