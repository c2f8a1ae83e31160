import path from 'node:path'
import type { Location, LocationLink, Position } from 'vscode-languageserver-protocol'
import type { URI } from 'vscode-uri'
import { asString } from '../../base/json'
import { API_VERSION } from '../../extensions/manifest'
import { jumpTo, openResource } from '../../ui/locations/jump'
import { quickfixItems } from '../../ui/locations/quickfix'
import { showLocations } from '../../ui/locations/show'
import type { Env } from '../environment'
import type { Neovim } from '../nvim'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'
import { combine, type Event, type Unchecked } from '../types'
import { configurationMembers } from './configuration'
import { documentMembers } from './documents'
import { fileMembers } from './files'
import { hookMembers } from './hooks'
import { legacyMembers } from './legacy'
import { toolMembers } from './tools'

/** An entry for `setqflist()`. */
export interface QuickfixItem {
  uri?: string
  range?: Location['range']
  filename?: string
  bufnr?: number
  module?: string
  lnum?: number
  col?: number
  end_lnum?: number
  end_col?: number
  text?: string
  type?: string
  valid?: boolean
  nr?: number
}

export function editorMembers({ context, features, nvim, env }: Runtime, owner: Owner) {
  const { editor, environment, documents, cells, output, settings } = context
  const onDidRuntimePathChange: Event<readonly string[]> = owner.event<string[]>(listener => {
    let known = env.runtimepath.split(',')
    return editor.on('runtimePaths', paths => {
      const added = paths.filter(folder => !known.includes(folder))
      known = paths
      if (added.length) listener(added)
    })
  })

  return {
    /** The editor's own API, the same on Vim and Neovim. */
    nvim: nvim as Neovim,
    env: env as Env,
    isVim: env.isVim,
    isNvim: !env.isVim,
    floatSupported: true as boolean,
    /** The release of coc.nvim whose API this is. */
    version: API_VERSION as string,
    /** The folder that Cocoon is installed in. */
    pluginRoot: path.dirname(__dirname),

    /** Whether the workspace's own settings may name programs to run. */
    get isTrusted(): boolean {
      return !settings.trust.isAnyWaiting
    },

    get channelNames(): readonly string[] {
      return output.names
    },

    /** Gives the folders that were added to 'runtimepath'. */
    onDidRuntimePathChange,

    /** Like Vim's `has()`, for versions only: `nvim-0.10.0` or `patch-9.1.100`. */
    has(feature: string): boolean {
      const [, kind, wanted = ''] = /^(nvim|patch)-(\d+(?:\.\d+)*)$/.exec(feature) ?? []
      return (
        kind === (env.isVim ? 'patch' : 'nvim') &&
        environment.version.localeCompare(wanted, 'en', { numeric: true }) >= 0
      )
    },

    /** The screen cells that a text takes. */
    getDisplayWidth: (text: string, _cache?: boolean): number => cells.width(text),

    /** Calls a function that waits for the user, such as `input()`, without holding other calls up. */
    callAsync: <T>(name: string, args: Unchecked[]) =>
      nvim.callAsync('coc#util#with_callback', [name, args]) as Promise<T>,

    /** The form of a Windows path that a Vim built for Cygwin takes. */
    fixWin32unixFilepath: (file: string): string =>
      env.isCygwin
        ? file.replace(
            /^([a-z]):[\\/].*/is,
            (all, drive: string) => `/cygdrive/${drive.toLowerCase()}${all.slice(2).replaceAll('\\', '/')}`,
          )
        : file,

    /** The setting `fileSystemWatch.watchmanPath`. Cocoon's own watchers do not use it. */
    getWatchmanPath: (): string | null =>
      asString(settings.get('fileSystemWatch.watchmanPath') ?? settings.get('coc.preferences.watchmanPath')) ?? null,

    /** Opens a URI; by default with `coc.preferences.jumpCommand`. */
    jumpTo: (uri: string | URI, position?: Position | null, command?: string): Promise<void> =>
      jumpTo(context, String(uri), position ?? undefined, { command }),

    /** Opens a web address in the browser, and anything else with `workspace.openResourceCommand`. */
    openResource: (uri: string): Promise<void> => openResource(context, String(uri)),

    /** Shows locations as the user has set references to be shown. */
    showLocations: (locations: Location[]): Promise<void> => showLocations(context, features.lists, locations),

    getQuickfixList: (locations: Location[]): Promise<readonly QuickfixItem[]> => quickfixItems(documents, locations),

    /** Its text is by default the location's first line. */
    async getQuickfixItem(
      place: Location | LocationLink,
      text?: string,
      type?: string,
      module?: string,
    ): Promise<QuickfixItem> {
      const location = 'targetUri' in place ? { uri: place.targetUri, range: place.targetRange } : place
      const [item] = await quickfixItems(documents, [location])
      return { ...item, ...(text && { text }), ...(type && { type }), ...(module && { module }) }
    },
  }
}

export type Workspace = ReturnType<typeof editorMembers> &
  ReturnType<typeof documentMembers> &
  ReturnType<typeof fileMembers> &
  ReturnType<typeof configurationMembers> &
  ReturnType<typeof hookMembers> &
  ReturnType<typeof toolMembers>

export function createWorkspace(runtime: Runtime, owner: Owner, window: object): Workspace {
  const parts = [editorMembers, documentMembers, fileMembers, configurationMembers, hookMembers, toolMembers]
  const workspace = parts.map(part => part(runtime, owner)).reduce<object>(combine, {}) as Workspace
  combine(workspace, legacyMembers(runtime, window))
  return Object.assign(workspace, { getRelativePath: workspace.asRelativePath })
}
