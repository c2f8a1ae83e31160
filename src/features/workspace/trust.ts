// `:CocTrust`, the notice that a project's settings wait for it, and the consent that the user's own saves imply.
import { Latest } from '../../base/async'
import { printable } from '../../base/cells'
import { UserError } from '../../base/errors'
import { realPath } from '../../base/files'
import { fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import { salvageSettings } from '../../workspace/settings/parse'
import { FILE_NAME, folderSettingsPath } from '../../workspace/settings/settings'
import type { FolderTrust } from '../../workspace/settings/trust'

const REPORT_NAME = 'cocoon://trust'
const MAX_REPORT_HEIGHT = 15
const SAVE_TIMEOUT_MS = 1000

export function activateTrust(context: Context): void {
  const announced = new Set<string>()
  announceWaiting(context, announced)
  allowOwnSaves(context)
  registerTrustAction(context, announced)
}

/** One notice for a project, however its settings change while they wait. */
function announceWaiting(
  { settings, folders, messages, lifetime }: Pick<Context, 'folders' | 'lifetime' | 'messages' | 'settings'>,
  announced: Set<string>,
): void {
  const announce = () => {
    for (const { path, name } of folders.all) {
      if (!settings.trust.of(path).waiting) announced.delete(path)
      else if (!announced.has(path)) {
        announced.add(path)
        messages.warn(`Settings of ${name} that could run programs wait for :CocTrust. ":CocTrust show" lists them.`)
      }
    }
  }
  // An extension that is reloaded leaves its settings undeclared for a moment.
  const pending = lifetime.add(new Latest())
  settings.onDidLoad(() => pending.schedule(0, announce))
}

/** This happens before the write. After it, the user's text could not be told from what another program put there. */
function allowOwnSaves({ settings, folders, edits }: Pick<Context, 'settings' | 'folders' | 'edits'>): void {
  const folderOf = ({ path: file }: Document) =>
    file?.endsWith(FILE_NAME)
      ? folders.all.find(({ path }) => realPath(folderSettingsPath(path)) === realPath(file))?.path
      : undefined
  const withoutSpace = (text: string) => text.replace(/\s/g, '')
  const lastSaved = new Map<string, string>()
  edits.saving.participate({
    name: 'Allowing your settings',
    order: Infinity,
    budget: document => (folderOf(document) ? SAVE_TIMEOUT_MS : 0),
    async run(document) {
      const folder = folderOf(document)
      const file = folder && settings.folderFile(folder)
      if (!file) return
      file.reload()
      // A fault can hide settings that would wait, unless the user made it.
      const mayHide = file.fault && withoutSpace(file.currentText) !== lastSaved.get(folder)
      if (mayHide || settings.trust.of(folder).waiting) return
      const text = document.textDocument.getText()
      lastSaved.set(folder, withoutSpace(text))
      settings.trust.allowOwn(folder, salvageSettings(text))
    },
  })
  folders.onDidChange(() => edits.saving.review())
}

function verdictOn({ trusted, waiting }: Pick<FolderTrust, 'trusted' | 'waiting'>): string {
  if (waiting) return 'These wait for :CocTrust, which lets the folder choose what runs.'
  if (trusted) return 'The folder is trusted until these change, or ":CocTrust revoke".'
  return 'These apply because you saved them. The folder is not trusted.'
}

function registerTrustAction(
  { actions, settings, folders, windows, messages, editor }: Context,
  announced: Set<string>,
): void {
  const { trust } = settings
  let reported: string | undefined
  const currentFolder = () => {
    const { document } = windows
    if (reported && document?.info.name === REPORT_NAME) return reported
    const folder = (document && folders.of(document.uri)) ?? folders.of(fileUri(folders.cwd))
    if (!folder) throw new UserError('This buffer is in no workspace folder')
    return folder.path
  }
  const report = (folder: string) => {
    const state = trust.of(folder)
    const others = trust.othersWaiting(folder).map(line => `  ${line}`)
    if (state.held.length === 0 && others.length === 0)
      return messages.info(
        state.trusted ? `${folder} is trusted` : `${folder} is not trusted; none of its settings needs that`,
      )
    const leaves = state.held.map(([key, value]) => `  ${key}: ${JSON.stringify(value)}`)
    const parts = [
      leaves.length ? ['', folderSettingsPath(folder), verdictOn(state), '', ...leaves] : [],
      others.length ? ['', folder, verdictOn({ trusted: false, waiting: true }), '', ...others] : [],
    ]
    const lines = parts
      .flat()
      .slice(1)
      .map(line => printable(line))
    reported = folder
    editor.notify(
      'scratch.show',
      REPORT_NAME,
      lines,
      `botright ${Math.min(lines.length + 1, MAX_REPORT_HEIGHT)}split`,
      false,
    )
  }

  actions.register('trust', ([verb = 'allow']) => {
    if (verb !== 'allow' && verb !== 'show' && verb !== 'revoke')
      throw new UserError(':CocTrust takes "show", "revoke" or nothing')
    const folder = currentFolder()
    if (verb === 'revoke') {
      trust.revoke(folder)
      announced.add(folder)
      editor.notify('scratch.close', REPORT_NAME)
      return messages.info(
        trust.isTrusted(folder) ? `${folder} stays trusted through trust.folders` : `${folder} is no longer trusted`,
      )
    }
    if (verb === 'allow') trust.grant(folder)
    report(folder)
  })
}
