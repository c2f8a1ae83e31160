// A VS Code extension and its port to coc.nvim would each start the same server, and everything would show twice.
import { entryOf } from '../base/json'
import type { Messages } from '../ui/messages'

interface Installed {
  id: string
  enabled: boolean
  manifest: { api: string }
}

/** An install waits up to a second for activation, and its last message would then cover the warning. */
const WARNING_DELAY_MS = 1200

/** The ports that are not named after their original. */
const PORTS: Record<string, string> = {
  'vscode.typescript-language-features': 'coc-tsserver',
  'mads-hartmann.bash-ide-vscode': 'coc-sh',
  'streetsidesoftware.code-spell-checker': 'coc-spell-checker',
  'tamasfe.even-better-toml': 'coc-toml',
  'sumneko.lua': 'coc-sumneko-lua',
  'dart-code.dart-code': 'coc-flutter',
  'bmewburn.vscode-intelephense-client': 'coc-phpls',
}

/** `dbaeumer.vscode-eslint` gives `coc-eslint`. A port may be published under a scope. */
function portsOf(id: string, extensions: readonly Installed[]): string[] {
  const name = id.slice(id.indexOf('.') + 1).replace(/^vscode-|-vscode$|-language-features$/g, '')
  const ports = [`coc-${name}`, entryOf(PORTS, id)]
  return extensions.flatMap(one => (one.enabled && ports.includes(one.id.replace(/^@.*\//, '')) ? one.id : []))
}

export function portWarning(id: string, extensions: readonly Installed[]): string | undefined {
  const [port] = portsOf(id, extensions)
  return port && `${port} does the same job as ${id}; disable or uninstall one`
}

/** Warns once of each pair, whichever of the two comes second. */
export function warnOfPorts(
  host: { all: Installed[]; onDidLoad(listener: () => void): unknown },
  messages: Pick<Messages, 'warn'>,
): void {
  const shown = new Set<string>()
  host.onDidLoad(() => {
    const { all } = host
    for (const { id, enabled, manifest } of all) {
      const warning = enabled && manifest.api === 'vscode' && portWarning(id, all)
      if (!warning || shown.has(warning)) continue
      shown.add(warning)
      setTimeout(() => messages.warn(warning), WARNING_DELAY_MS).unref()
    }
  })
}
