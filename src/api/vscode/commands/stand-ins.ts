// Commands of the extensions that VS Code ships, which others call without a check. They serve until those are installed.
import fs from 'node:fs'
import path from 'node:path'
import type * as vscode from 'vscode'
import type { ApiContext } from '../api-context'

const LOCK_FILES = { pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock', bun: 'bun.lock' }

export function standInCommands({ context: { folders, windows } }: ApiContext) {
  return {
    'npm.packageManager'(uri?: vscode.Uri): string {
      const folder = uri?.fsPath ?? folders.nearest(windows.document)
      return Object.entries(LOCK_FILES).find(([, file]) => fs.existsSync(path.join(folder, file)))?.[0] ?? 'npm'
    },
  }
}
