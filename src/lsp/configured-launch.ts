// What an entry under `languageserver` runs, and is told, given what is installed and what is trusted.
import path from 'node:path'
import type { Dictionary } from '../base/json'
import { findProgram } from '../base/programs'
import type { Folder } from '../workspace/folders'
import { lookUp, merge, nest } from '../workspace/settings/tree'
import type { Entry } from './entries'
import type { Host } from './host'
import type { InstalledServers, Program } from './installed'
import type { ProjectTools } from './project-tools'

/** A server whose plan has changed is started anew. */
export interface LaunchPlan extends Partial<Program> {
  /** It serves no other folders than these. */
  folders?: Folder[]
}

export class LaunchPlanner {
  constructor(
    private readonly host: Pick<Host, 'folders' | 'settings'>,
    private readonly installed: InstalledServers,
    private readonly tools: ProjectTools,
  ) {}

  /** `uri` is the document that calls for the server. There is no plan while the server waits for trust. */
  plan(entry: Entry, uri: string | undefined): LaunchPlan | undefined {
    const { folders, settings } = this.host
    const program = this.program(entry, uri)
    if (!program) return undefined
    // A server that no preset describes may know no setting for it, but all of them read this variable.
    const python = !entry.preset && entry.filetypes.includes('python') && this.tools.python(uri)
    if (python) return { ...program, env: { ...program.env, VIRTUAL_ENV: path.dirname(path.dirname(python)) } }
    if (!entry.preset?.runsProjectCode) return program
    const folder = folders.of(uri ?? '')
    if (!folder || !this.tools.allows(folder, entry.preset.name)) return undefined
    return { ...program, folders: folders.all.filter(({ path }) => settings.trust.isTrusted(path)) }
  }

  /** What a server is told of a project. Any setting of the user's lies over it. */
  projectSettings({ preset, filetypes }: Entry, own: Dictionary, uri: string | undefined): Dictionary {
    const folder = preset?.folderSetting && this.host.folders.of(uri ?? '')
    const told = folder ? nest(preset.folderSetting!, { uri: folder.uri, name: folder.name }) : {}
    const key = preset ? preset.pythonSetting : filetypes.includes('python') && 'python.pythonPath'
    if (!key || (lookUp(own, key) ?? this.host.settings.get(key, { uri })) !== undefined) return told
    const python = this.tools.python(uri)
    return python ? merge(told, nest(key, python)) : told
  }

  installedProgram({ command }: Entry): Program | undefined {
    return command ? this.installed.programFor(command) : undefined
  }

  /** A bare name is looked for in the project, then among the installed servers. Else it is left to $PATH. */
  private program({ command, shell, env, preset }: Entry, uri: string | undefined): Partial<Program> | undefined {
    if (!command || !/^\w[\w.-]*$/.test(command) || shell || env.PATH) return {}
    const own = this.tools.program(command, uri, preset)
    if (own) return { command: own }
    return this.installed.programFor(command) ?? (own === false && !findProgram(command) ? undefined : {})
  }
}
