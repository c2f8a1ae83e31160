// A project's own servers and Python, which are used once its folder is trusted.
import fs from 'node:fs'
import path from 'node:path'
import { findProgram } from '../base/programs'
import { ancestors, isInside, pathOf } from '../base/uri'
import type { Folder } from '../workspace/folders'
import type { Host } from './host'
import type { Preset } from './presets'

const SCRIPTS = process.platform === 'win32' ? 'Scripts' : 'bin'
/** A project's copy of these would lack the server that their arguments name. */
const INTERPRETER = /^(node|python[\d.]*)$/

/** The environment that the user has activated. It needs no trust, and no project's `.venv` replaces it. */
function activeEnvironment(): string | undefined {
  const { VIRTUAL_ENV = '' } = process.env
  return path.isAbsolute(VIRTUAL_ENV) ? VIRTUAL_ENV : undefined
}

/** `program` lies in a `node_modules/.bin`. */
function isRecentEnough(program: string, needs: Preset['projectCopyNeeds']): boolean {
  if (!needs) return true
  try {
    const manifest = path.join(program, '../..', needs.package, 'package.json')
    return parseInt(JSON.parse(fs.readFileSync(manifest, 'utf8')).version) >= needs.major
  } catch {
    return false
  }
}

/** Each search goes from a file or folder up to its workspace folder. */
export class ProjectTools {
  private readonly announced = new Set<string>()

  constructor(private readonly host: Pick<Host, 'folders' | 'messages' | 'settings'>) {}

  /** `undefined` if there is none, and `false` if the only one waits for trust. */
  program(name: string, uri: string | undefined, preset?: Preset): string | false | undefined {
    if (INTERPRETER.test(name)) return undefined
    const active = activeEnvironment()
    const places = [`node_modules/.bin/${name}`, ...(active ? [] : [`.venv/${SCRIPTS}/${name}`])]
    const own = this.find(uri, places, program => isRecentEnough(program, preset?.projectCopyNeeds))
    return own || ((active && findProgram(path.join(active, SCRIPTS, name))) ?? own)
  }

  python(uri: string | undefined): string | undefined {
    const active = activeEnvironment()
    if (active) return findProgram(path.join(active, SCRIPTS, 'python'))
    return this.find(uri, [`.venv/${SCRIPTS}/python`]) || undefined
  }

  /** Whether a folder may choose what runs. If not, the user is told, once for the folder, that `what` waits. */
  allows(folder: Folder, what: string): boolean {
    if (this.host.settings.trust.isTrusted(folder.path)) return true
    if (!this.announced.has(folder.path)) this.host.messages.warn(`${what} waits for :CocTrust in ${folder.name}`)
    this.announced.add(folder.path)
    return false
  }

  private find(uri = '', places: string[], fits = (_program: string) => true): string | false | undefined {
    const folder = this.host.folders.of(uri)
    const file = pathOf(uri)
    if (!folder || !file) return undefined
    const found = ancestors(file)
      .filter(parent => isInside(folder.path, parent))
      .flatMap(parent => places.flatMap(place => findProgram(path.join(parent, place)) ?? []))
      .find(fits)
    return found && this.allows(folder, path.relative(folder.path, found)) && found
  }
}
