import type { CancellationToken } from '../../base/events'
import type { Documentation as Part } from '../../ui/page'
import { Popup, type PopupOptions } from '../../ui/popup'
import { spanOfBytes } from '../../ui/styled'
import type { ExtendedHighlightItem, HighlightItem, Neovim } from '../nvim'
import type { Owner } from '../owner'
import type { Runtime } from '../runtime'

/** One part of what a float shows. */
export interface Documentation {
  /** `markdown` is rendered, `txt` is plain, and any other gets that filetype's syntax highlighting. */
  filetype: string
  content: string
  /** The offsets of a stretch to show as active, such as a parameter. */
  active?: [start: number, end: number]
  /** In bytes, where an end of -1 is the line's. They do not apply to markdown. */
  highlights?: HighlightItem[]
}

export interface FloatWinConfig extends Omit<PopupOptions, 'border'> {
  /** A list is for the four sides. Any of them gives the whole border. */
  border?: boolean | readonly number[]
}

/** A float at the cursor, which closes when that moves. */
export interface FloatFactory {
  show(parts: Documentation[], options?: FloatWinConfig): Promise<void>
  close(): void
  activated(): Promise<boolean>
  dispose(): void
}

export interface FloatFactoryConstructor {
  new (nvim: Neovim): FloatFactory
}

export type HighlightItemDef = [
  hlGroup: string,
  lnum: number,
  colStart: number,
  colEnd: number,
  combine?: number,
  startIncl?: number,
  endIncl?: number,
]

export interface HighlightDiff {
  /** The lines to clear, from zero. */
  remove: number[]
  /** Always empty: lines are replaced whole. */
  removeMarkers: number[]
  add: HighlightItemDef[]
}

function asPart({ highlights, ...part }: Documentation): Part {
  const lines = highlights?.length ? part.content.split('\n') : []
  return {
    ...part,
    highlights: highlights?.map(({ lnum, colStart, colEnd, hlGroup }) => ({
      line: lnum,
      span: spanOfBytes(lines[lnum] ?? '', colStart, colEnd, hlGroup),
    })),
  }
}

const floatCounter = () => ({ last: 0 })

function floatFactory({ context, shared }: Runtime, owner: Owner, config: FloatWinConfig): FloatFactory {
  const popup = owner.keep(new Popup(context, `extension${++shared(floatCounter).last}`))
  return {
    async show(parts, given) {
      const { border, ...options } = { ...config, ...given }
      await popup.show(parts.map(asPart), {
        ...options,
        ...(border !== undefined && { border: [border].flat().some(Boolean) }),
      })
    },
    close: () => popup.close(),
    activated: async () => popup.visible,
    dispose: () => popup.dispose(),
  }
}

export function floatFactoryClass(runtime: Runtime, owner: Owner): FloatFactoryConstructor {
  return function FloatFactory(this: object) {
    Object.assign(this, floatFactory(runtime, owner, {}))
  } as unknown as FloatFactoryConstructor
}

function byLine<T extends HighlightItem>(items: readonly T[]): Map<number, T[]> {
  const lines = new Map<number, T[]>()
  for (const item of items) lines.set(item.lnum, [...(lines.get(item.lnum) ?? []), item])
  return lines
}

const spelled = (items: HighlightItem[] = []) =>
  items
    .map(({ hlGroup, colStart, colEnd }) => `${colStart} ${colEnd} ${hlGroup}`)
    .sort()
    .join()

export function drawingMembers(runtime: Runtime, owner: Owner) {
  const { nvim } = runtime
  return {
    createFloatFactory: (config: FloatWinConfig = {}): FloatFactory => floatFactory(runtime, owner, config),

    /** What would turn a namespace's highlights into `items`, on all lines or on `[first, last]`. */
    async diffHighlights(
      bufnr: number,
      namespace: string,
      items: ExtendedHighlightItem[],
      region?: [number, number],
      token?: CancellationToken,
    ): Promise<HighlightDiff | null> {
      const [first, last] = region ?? [0, Infinity]
      const inRegion = ({ lnum }: HighlightItem) => lnum >= first && lnum <= last
      const present = await nvim.createBuffer(bufnr).getHighlights(namespace, first, region ? last : -1)
      if (token?.isCancellationRequested) return null
      const [old, wanted] = [byLine(present.filter(inRegion)), byLine(items.filter(inRegion))]
      const differs = (line: number) => spelled(old.get(line)) !== spelled(wanted.get(line))
      const add = [...wanted].flatMap(([line, onLine]) => (differs(line) ? onLine : []))
      return {
        remove: [...old.keys()].filter(differs),
        removeMarkers: [],
        add: add.map(item => [
          item.hlGroup,
          item.lnum,
          item.colStart,
          item.colEnd,
          +!!item.combine,
          +!!item.start_incl,
          +!!item.end_incl,
        ]),
      }
    },

    /** Applies the result of `diffHighlights`. With `notify`, it does not wait for the editor. */
    async applyDiffHighlights(
      bufnr: number,
      namespace: string,
      priority: number,
      diff: HighlightDiff,
      notify?: boolean,
    ): Promise<void> {
      const added = byLine(
        diff.add.map(([hlGroup, lnum, colStart, colEnd, combine, start, end]) => ({
          hlGroup,
          lnum,
          colStart,
          colEnd,
          combine: !!combine,
          start_incl: !!start,
          end_incl: !!end,
        })),
      )
      nvim.pauseNotification()
      for (const line of new Set([...diff.remove, ...added.keys()])) {
        nvim
          .createBuffer(bufnr)
          .updateHighlights(namespace, added.get(line) ?? [], { start: line, end: line + 1, priority })
      }
      if (notify) nvim.resumeNotification(true, true)
      else await nvim.resumeNotification(true)
    },
  }
}
