import fs from 'node:fs/promises'
import path from 'node:path'

/** The files under `root`, shallowest first. Links to folders are not followed, and unreadable folders are empty. */
export async function* walk(root: string, enters: (folder: string) => boolean): AsyncGenerator<string> {
  const folders = [root]
  for (const folder of folders) {
    if (folder !== root && !enters(folder)) continue
    for (const entry of await fs.readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (entry.isDirectory()) folders.push(path.join(folder, entry.name))
      else yield path.join(folder, entry.name)
    }
  }
}
