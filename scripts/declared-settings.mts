// Finds the declarations of all settings, for the files that are generated from them.
import fs from 'node:fs'
import path from 'node:path'
import { keyOf, type Schema } from '../src/workspace/settings/declare'
import { root } from '../test/support/editors'

const filesIn = (folder: string, pattern: RegExp) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter(file => pattern.test(file))
    .sort()
    .map(file => path.join(root, folder, file))

export async function declared(): Promise<Map<string, Schema>> {
  const schemas = new Map<string, Schema>()
  for (const file of filesIn('src', /(?:^|\/)(?<!settings\/)settings\.ts$|settings\/builtin\.ts$/)) {
    for (const [title, section] of Object.entries<{ prefix?: string; settings: Record<string, Schema> }>(
      await import(file),
    )) {
      if (typeof section?.prefix !== 'string' || title === 'serverFields') continue
      for (const [name, schema] of Object.entries(section.settings))
        schemas.set(keyOf({ prefix: section.prefix }, name), schema)
    }
  }
  for (const manifest of filesIn('extensions', /^[^/]+\/package\.json$/)) {
    const properties = JSON.parse(fs.readFileSync(manifest, 'utf8')).contributes?.configuration?.properties ?? {}
    for (const [key, schema] of Object.entries<Schema>(properties)) schemas.set(key, schema)
  }
  return schemas
}
