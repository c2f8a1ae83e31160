import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { asString } from '../../base/json'
import { fileUri } from '../../base/uri'
import type { Context } from '../../ui/context'
import { stringArgument } from '../../workspace/actions'
import { folderSettingsPath } from '../../workspace/settings/settings'

export function activateSettings({ actions, commands, documents, folders, settings, windows, editor }: Context): void {
  editor.on('setupDefaults', values => settings.setSetupDefaults(values))
  editor.on('override', (section, value) => settings.override(section, value))
  documents.onDidSave(document => document.path?.endsWith('.json') && settings.fileSaved(document.path))
  actions.register('getConfig', ([key]) => settings.get(asString(key) ?? '', windows.document) ?? {})
  actions.register('updateConfig', ([section, value]) => settings.override(stringArgument(section, 'section'), value))
  commands.register({
    id: 'workspace.openLocalConfig',
    title: "Edit the workspace folder's settings",
    run: async () => {
      const folder = (windows.document && folders.of(windows.document.uri)) ?? folders.of(fileUri(folders.cwd))
      if (!folder) throw new UserError('This buffer is in no workspace folder; see :help coc-workspace-folders')
      const file = folderSettingsPath(folder.path)
      fs.mkdirSync(path.dirname(file), { recursive: true })
      await windows.open(fileUri(file))
    },
  })
}

/** What is misspelt or wrong in the settings files, each with its place. */
export async function findingsIn({ settings }: Pick<Context, 'settings'>): Promise<string[]> {
  const { audit } = await import('../../workspace/settings/audit')
  const inFiles = settings.files.flatMap(file =>
    // A broken text does not tell the places for sure. Its fault is named again, as these messages cover that one.
    file.isSalvaged
      ? audit(JSON.stringify(file.content), settings.declarations).map(
          ({ message }) => `${message}; also ${file.fault}`,
        )
      : audit(file.text, settings.declarations).map(({ place, message }) => file.about(`${place}: ${message}`)),
  )
  return [...inFiles, ...settings.clampedOverrides()]
}

/** Reports each finding once, until it has been fixed. Call it when every setting has been declared. */
export function watchForMistakes(context: Pick<Context, 'messages' | 'settings'>): void {
  let reported: string[] = []
  const report = async () => {
    const findings = await findingsIn(context)
    for (const finding of findings) if (!reported.includes(finding)) context.messages.warn(finding)
    reported = findings
  }
  context.settings.onDidLoad(report)
  void report()
}
