import fs from 'node:fs'
import path from 'node:path'

/** The file that a command would run, as the shell would find it. */
export function findProgram(
  command: string,
  folders = process.env.PATH?.split(path.delimiter) ?? [],
): string | undefined {
  const endings = process.platform === 'win32' ? ['', ...(process.env.PATHEXT ?? '.EXE;.CMD').split(';')] : ['']
  const places = /[\\/]/.test(command) ? [command] : folders.map(folder => path.join(folder, command))
  return places
    .flatMap(place => endings.map(ending => place + ending))
    .find(file => {
      try {
        if (!fs.existsSync(file)) return false
        fs.accessSync(file, fs.constants.X_OK)
        return fs.statSync(file).isFile()
      } catch {
        return false
      }
    })
}
