import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { lazy } from '../../base/async'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import { FuzzyMatch } from '../tools/fuzzy'
import { jsonDatabase, type JsonDB, type Mru, mruClass } from '../tools/stores'
import { executable, runCommand } from '../tools/system'
import { createTask, type Task } from './task'

const GLOBAL_FOLDER_TIMEOUT_SECONDS = 10

/** Where npm and yarn keep global packages. They are not asked in the project, whose .yarnrc can name a program. */
function globalFolders() {
  const ask = async (program: string, args: string, inner: string) =>
    executable(program)
      ? runCommand(`${program} ${args}`, { cwd: os.homedir() }, GLOBAL_FOLDER_TIMEOUT_SECONDS).then(
          said => [path.join(said.trim(), inner)],
          () => [],
        )
      : []
  return lazy(async () =>
    (await Promise.all([ask('npm', 'root -g', ''), ask('yarn', 'global dir', 'node_modules')])).flat(),
  )
}

export function toolMembers(runtime: Runtime, owner: Owner) {
  const { environment, folders } = runtime.context
  return {
    /** A list of recent things, in the file `name` of the data home. */
    createMru: (name: string): Mru => new (mruClass(environment.dataHome))(name),

    /** The file `{name}.json` of the data home. */
    createDatabase: (name: string): JsonDB => jsonDatabase(path.join(environment.dataHome, `${name}.json`)),

    createFuzzyMatch: (): FuzzyMatch => new FuzzyMatch(),

    /** `id` is what the events `TaskStdout`, `TaskStderr` and `TaskExit` call it. */
    createTask: (id: string): Task => createTask(runtime, owner, id),

    /** Runs a shell command, by default in the editor's working directory, and gives its output. */
    runCommand: (command: string, cwd: string = folders.cwd, seconds?: number): Promise<string> =>
      runCommand(command, { cwd }, seconds),

    /** The folder of a package that npm or yarn installed globally. Gives `null` if there is none. */
    async resolveModule(name: string): Promise<string> {
      const candidates = (await runtime.shared(globalFolders)()).map(folder => path.join(folder, name))
      return (candidates.find(folder => fs.existsSync(path.join(folder, 'package.json'))) ?? null) as string
    },
  }
}
