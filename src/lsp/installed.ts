// The servers that `:CocInstall server:…` has put under the data home, each in a folder of its preset's name.
import fs from 'node:fs'
import path from 'node:path'
import { Emitter } from '../base/events'
import { isDirectory, stampOf } from '../base/files'
import { findProgram } from '../base/programs'
import { type Preset, PRESETS } from './presets'

export const INSTALLED_FOLDER = 'installed'
/** Inside a server's folder, where pip's packages lie. */
export const PYTHON_FOLDER = 'python'

export interface Program {
  command: string
  /** Added to the core's environment. */
  env?: Record<string, string>
  /** Differs once the program has been replaced. */
  stamp?: string
}

/** The program that npm, pip, go or cargo has installed in a server's folder. */
export function programIn(folder: string, name: string): Program | undefined {
  const command = ['node_modules/.bin', 'bin', `${PYTHON_FOLDER}/bin`]
    .map(place => findProgram(path.join(folder, place, name)))
    .find(Boolean)
  const python = path.join(folder, PYTHON_FOLDER)
  const PYTHONPATH = [python, process.env.PYTHONPATH].filter(Boolean).join(path.delimiter)
  return command ? { command, env: isDirectory(python) ? { PYTHONPATH } : {}, stamp: stampOf(folder) } : undefined
}

export class InstalledServers {
  readonly home: string
  private readonly changed = new Emitter<void>()
  readonly onDidChange = this.changed.event

  constructor(dataHome: string) {
    this.home = path.join(dataHome, 'servers')
  }

  get presets(): Preset[] {
    const folder = path.join(this.home, INSTALLED_FOLDER)
    return isDirectory(folder) ? fs.readdirSync(folder).flatMap(name => PRESETS.get(name) ?? []) : []
  }

  programFor(command: string): Program | undefined {
    const preset = this.presets.find(one => one.command === command)
    return preset && programIn(path.join(this.home, INSTALLED_FOLDER, preset.name), command)
  }

  /** For the installer to call when it has added, replaced or removed a server. */
  announce(): void {
    this.changed.fire()
  }
}
