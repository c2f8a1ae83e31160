// Which files an agent may use. Every URI that comes from one passes through here.
import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { realPath } from '../../base/files'
import { isDictionary } from '../../base/json'
import {
  ancestors,
  canonicalPath,
  canonicalUri,
  expandHome,
  fileUri,
  holdsHome,
  isInside,
  pathOf,
} from '../../base/uri'
import type { Document } from '../../workspace/document'
import type { Workspace } from '../../workspace/workspace'
import { discoveryFolder } from './discovery'
import { compilePathGlobs } from './path-globs'
import type { McpSettings } from './settings'

const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32'

/** One letter is a drive. */
const hasScheme = (text: string) => /^[a-z][\w+.-]+:/i.test(text)

const isLink = (file: string) => fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()

const ROOT_SETTINGS = ['workspace.rootPatterns', 'coc.preferences.rootPatterns']

interface Rules {
  key: unknown[]
  roots: string[]
  isAllowed(file: string): boolean
  isDenied(file: string): boolean
}

export class Access {
  /** Buffers that were loaded for an agent, and folders that came with them. Neither widens what it may use. */
  readonly agentDocuments = new WeakSet<Document>()
  readonly agentFolders = new Set<string>()
  private cached: Rules | undefined

  constructor(
    private readonly workspace: Pick<Workspace, 'documents' | 'environment' | 'folders' | 'settings' | 'windows'>,
    private readonly settings: () => McpSettings,
  ) {}

  /** Where relative paths start. */
  get root(): string {
    return this.workspace.folders.nearest(this.workspace.windows.document)
  }

  /** The URI, without `..`, of a path or a URI that may be read. */
  require(given: string): string {
    const file = pathOf(given) ?? (hasScheme(given) ? undefined : expandHome(given))
    const uri = file === undefined ? canonicalUri(given) : fileUri(path.resolve(this.root, file))
    if (this.denies(uri)) throw new UserError(`${given} is denied by mcp.deniedPaths`)
    if (!this.allows(uri)) throw new UserError(`${given} is outside the workspace and mcp.allowedPaths`)
    return uri
  }

  /** The same for a change. An agent that could write the user's settings or trust could allow itself anything. */
  requireWritable(given: string): string {
    const uri = this.require(given)
    const file = pathOf(uri)
    const { settings, environment } = this.workspace
    const isOurs = (real: string) =>
      isInside(real, realPath(settings.userFile.path)) || isInside(realPath(environment.dataHome), real)
    if (file && isOurs(realPath(file)))
      throw new UserError(`${given} configures the editor, and is not for agents to change`)
    return uri
  }

  allows(uri: string): boolean {
    if (this.denies(uri)) return false
    const document = this.workspace.documents.get(uri)
    if (document && !document.info.buftype && !this.agentDocuments.has(document)) return true
    const file = pathOf(uri)
    if (!file) return false
    const real = canonicalPath(realPath(path.resolve(file)))
    // What is still a link after resolving leads nowhere yet, and a write would follow it.
    if (!fs.existsSync(real) && ancestors(real).some(isLink)) return false
    return this.rules.roots.some(root => isInside(root, real)) || this.rules.isAllowed(real)
  }

  denies(uri: string): boolean {
    const file = pathOf(uri)
    return file !== undefined && [path.resolve(file), realPath(path.resolve(file))].some(this.rules.isDenied)
  }

  /** A server's answer without the parts that are about denied files. */
  withoutDenied<T>(value: T): T {
    const isDenied = (part: unknown): boolean =>
      isDictionary(part) &&
      ([part.uri, part.targetUri].some(uri => typeof uri === 'string' && this.denies(uri)) ||
        [part.location, part.textDocument, part.from, part.to].some(isDenied))
    const clean = (part: unknown): unknown => {
      if (Array.isArray(part)) return part.filter(item => !isDenied(item)).map(clean)
      if (!isDictionary(part)) return part
      if (isDenied(part)) return null
      return Object.fromEntries(
        Object.entries(part).flatMap(([key, inner]) => (this.denies(key) ? [] : [[key, clean(inner)]])),
      )
    }
    return clean(value) as T
  }

  /** A project may set the root patterns, and so make a workspace folder of what lies around it. */
  private userFolders(): string[] {
    const { folders, settings, documents } = this.workspace
    const languageIds = new Set(['', ...documents.all.map(document => document.languageId)])
    const steering = folders.all.filter(({ uri }) =>
      [...languageIds].some(languageId =>
        ROOT_SETTINGS.some(key => settings.inspect(key, { uri, languageId }).folder !== undefined),
      ),
    )
    const isDoubtful = (folder: string) =>
      steering.length > 0 &&
      !steering.some(project => isInside(project.path, folder)) &&
      !fs.existsSync(path.join(folder, '.git'))
    return folders.all
      .map(folder => folder.path)
      .filter(folder => !this.agentFolders.has(folder) && !isDoubtful(folder))
  }

  /** Compiled anew when what they are made of changes, and each second, as links may lead elsewhere by then. */
  private get rules(): Rules {
    const { folders } = this.workspace
    const all = folders.all.map(folder => folder.path)
    const key = [this.settings(), all.join('\0'), folders.cwd, this.agentFolders.size, Math.floor(Date.now() / 1000)]
    if (this.cached?.key.every((part, n) => part === key[n])) return this.cached
    const { allowedPaths, deniedPaths } = this.settings()
    const own = this.userFolders()
    const bases = own.length ? own : [folders.cwd]
    const anywhere = deniedPaths.filter(glob => !/^[~/]|^\.\.?\/|^\w:/.test(glob)).map(glob => `**/${glob}`)
    const fitsDenied = compilePathGlobs([...deniedPaths, ...anywhere], [...all, folders.cwd], IGNORES_CASE)
    const secrets = realPath(discoveryFolder())
    this.cached = {
      key,
      // An editor that was started at home has not made all of that a project.
      roots: bases.map(realPath).filter(root => !holdsHome(root)),
      isAllowed: compilePathGlobs(allowedPaths, bases),
      isDenied: file => fitsDenied(file) || (path.dirname(file) === secrets && /^coc-\d+\./.test(path.basename(file))),
    }
    return this.cached
  }
}
