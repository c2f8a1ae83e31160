// :CocWatch. It polls, because a build may replace the files and their folder.
import path from 'node:path'
import { stampOf } from '../base/files'
import { Scope } from '../base/lifetime'
import type { Messages } from '../ui/messages'
import { manifestFile } from './discovery'
import type { Extension } from './extension'
import type { ExtensionHost } from './host'

const POLLING_MS = 250

export function watch(host: ExtensionHost, { id, entry, root, kind }: Extension, messages: Messages): Scope {
  const stamps = new Map<string, string | undefined>()
  const manifest = manifestFile({ kind, root })
  const follow = () => {
    const loaded = host.get(id)?.files
    for (const file of [entry, manifest, ...(loaded?.keys() ?? [])]) {
      if (stamps.has(file) || file.startsWith(path.join(root, 'node_modules'))) continue
      stamps.set(file, loaded?.get(file) ?? stampOf(file))
    }
  }

  const reload = async () => {
    await host.reload(id)
    // After a failure too: the file that caused it is the one that will be fixed.
    follow()
    if (!host.get(id)?.fault) messages.info(`Reloaded ${id}`)
  }

  let isDue = false
  const poll = () => {
    const changed = [...stamps].filter(([file, stamp]) => (stampOf(file) ?? stamp) !== stamp)
    for (const [file] of changed) stamps.set(file, stampOf(file))
    // A build is over when a round has found nothing new.
    if (isDue && !changed.length) reload().catch((error: unknown) => host.report(`Reloading ${id}`, error))
    isDue = changed.length > 0
  }

  const scope = new Scope()
  const timer = setInterval(poll, POLLING_MS).unref()
  scope.defer(() => clearInterval(timer))
  scope.add(host.onDidActivate(follow))
  follow()
  return scope
}
