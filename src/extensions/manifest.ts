// An extension's package.json, checked.
import fs from 'node:fs'
import path from 'node:path'
import { messageOf, UserError } from '../base/errors'
import { asString, asStrings, type Dictionary, isDictionary } from '../base/json'

/** The release of coc.nvim whose interface we offer. */
export const API_VERSION = '0.0.82'

export interface Manifest {
  /** The id. For a VS Code extension, that is `publisher.name`. */
  name: string
  /** Whose interface its code is written against. */
  api: 'coc' | 'vscode'
  version: string
  description: string
  /** The entry file, relative to the extension's folder. */
  main: string
  /** `engines.coc`. */
  engine: string
  /** No code of it is run, but others may read its contributions, such as snippets. */
  isInert: boolean
  activationEvents: string[]
  /** The extensions that must be active first. */
  dependencies: string[]
  /** Whether it works in a folder that is not trusted, from `capabilities.untrustedWorkspaces`. */
  untrusted: 'supported' | 'limited' | 'unsupported' | 'undeclared'
  contributes: Dictionary
  /** As it is written. */
  json: Dictionary
}

export function readJsonObject(file: string): Dictionary {
  let content: unknown
  try {
    content = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\ufeff/, ''))
  } catch (error) {
    throw new UserError(`${file} cannot be read: ${messageOf(error)}`)
  }
  if (!isDictionary(content)) throw new UserError(`${file} must hold a JSON object`)
  return content
}

/** `engines.coc`, which is what tells an extension from any other package. */
export function engineOf(json: Dictionary): string | undefined {
  return isDictionary(json.engines) ? asString(json.engines.coc) : undefined
}

/** A package of snippets in VS Code's format, which coc-snippets finds among the extensions. */
export function isSnippetPackage({ name, contributes }: Dictionary): boolean {
  return Boolean(asString(name)) && isDictionary(contributes) && Array.isArray(contributes.snippets)
}

export function parseManifest(json: Dictionary): Manifest {
  const name = asString(json.name)
  const engine = engineOf(json)
  if (!name) throw new UserError('The package has no "name"')
  const isInert = engine === undefined
  const isForVsCode = isDictionary(json.engines) && 'vscode' in json.engines
  if (isInert && !isForVsCode && !isSnippetPackage(json))
    throw new UserError(`${name} is not an extension: its package.json has no "engines.coc"`)
  return {
    name,
    api: 'coc',
    untrusted: 'supported',
    engine: engine ?? '*',
    isInert,
    json,
    version: asString(json.version) ?? '',
    description: asString(json.description) ?? '',
    main: asString(json.main) ?? 'index.js',
    activationEvents: isInert ? [] : Array.isArray(json.activationEvents) ? asStrings(json.activationEvents) : ['*'],
    dependencies: isInert ? [] : asStrings(json.extensionDependencies),
    contributes: isDictionary(json.contributes) ? json.contributes : {},
  }
}

export function readManifest(folder: string): Manifest {
  return parseManifest(readJsonObject(path.join(folder, 'package.json')))
}

/** `engines.coc` is a minimum, although nearly everyone writes it with a caret. */
export async function checkEngine({ name, engine }: Manifest): Promise<void> {
  const { default: validRange } = await import('semver/ranges/valid')
  const { default: minVersion } = await import('semver/ranges/min-version')
  const least = validRange(engine) && minVersion(engine)
  if (!least) throw new UserError(`The "engines.coc" of ${name} is not a range of versions: ${engine}`)
  if (least.compare(API_VERSION) > 0) throw new UserError(`${name} needs coc ${engine}, and this is ${API_VERSION}`)
}
