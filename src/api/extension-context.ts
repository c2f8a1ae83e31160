import path from 'node:path'
import { isDictionary } from '../base/json'
import type { Disposable } from '../base/lifetime'
import type { LogLevel } from '../base/log'
import type { Extension } from '../extensions/extension'
import { StoredObject } from '../extensions/stored'
import type { Runtime } from './runtime'

/** Values that outlast the editor. They must survive `JSON.stringify`. */
export interface Memento {
  get<T>(key: string): T | undefined
  get<T>(key: string, defaultValue: T): T
  /** `undefined` removes the key. */
  update(key: string, value: unknown): Promise<void>
}

/** Writes to the file that `:CocOpenLog` shows, under the extension's name. */
export interface Logger {
  readonly category: string
  log(...parts: unknown[]): void
  trace(...parts: unknown[]): void
  debug(...parts: unknown[]): void
  info(...parts: unknown[]): void
  warn(...parts: unknown[]): void
  error(...parts: unknown[]): void
  fatal(...parts: unknown[]): void
  mark(...parts: unknown[]): void
}

/** What `activate` is given. */
export interface ExtensionContext {
  /** Disposed when the extension is deactivated. What it registers through the API is, even if it is not here. */
  subscriptions: Disposable[]
  extensionPath: string
  asAbsolutePath(relativePath: string): string
  /** A folder for the extension's own files. It may not exist yet. */
  storagePath: string
  /** Kept for each workspace root. */
  workspaceState: Memento
  globalState: Memento
  logger: Logger
}

export function memento(store: StoredObject, section: string, log: (error: unknown) => void): Memento {
  return {
    get<T>(key: string, defaultValue?: T) {
      try {
        const values = store.read()[section]
        if (isDictionary(values) && Object.hasOwn(values, key)) return values[key] as T
      } catch (error) {
        log(error)
      }
      return defaultValue
    },
    update: async (key, value) =>
      store.change(all => (all[section] = { ...(isDictionary(all[section]) && all[section]), [key]: value })),
  }
}

export function createContext(
  { context, host }: Runtime,
  { id, root, kind }: Extension,
  log: (level: LogLevel, ...parts: unknown[]) => void,
): ExtensionContext {
  const at = (level: LogLevel) => log.bind(undefined, level)
  const memos = new StoredObject(path.join(context.environment.dataHome, 'memos.json'))
  return {
    subscriptions: [],
    extensionPath: root,
    asAbsolutePath: relativePath => path.join(kind === 'single' ? path.dirname(root) : root, relativePath),
    storagePath: path.join(host.home, `${id}-data`),
    globalState: memento(memos, `${id}|global`, at('error')),
    workspaceState: memento(memos, `${id}|${context.folders.rootOf(context.windows.document)}`, at('error')),
    logger: {
      category: `extension:${id}`,
      ...{ trace: at('trace'), debug: at('debug'), log: at('info'), info: at('info'), mark: at('info') },
      ...{ warn: at('warn'), error: at('error'), fatal: at('error') },
    },
  }
}
