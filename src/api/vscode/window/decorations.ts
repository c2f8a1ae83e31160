// Decoration types. A terminal has colours, a few attributes, and text beside a range.
import type * as vscode from 'vscode'
import type { Editor } from '../../../editor/editor'
import type { Decorations, VirtualText } from '../../../editor/tasks/drawing'
import type { Document } from '../../../workspace/document'
import * as to from '../convert/to-protocol'

type Look = vscode.ThemableDecorationRenderOptions | vscode.ThemableDecorationAttachmentRenderOptions

/** The colour scheme's group for a theme colour, by a word in its id. */
const THEME_GROUPS: [RegExp, string][] = [
  [/error/i, 'CocErrorVirtualText'],
  [/warning/i, 'CocWarningVirtualText'],
  [/info/i, 'CocInfoVirtualText'],
]

/** A translucent colour has no match in a terminal. */
function opaqueColor(color: unknown): string {
  if (typeof color !== 'string') return ''
  if (/^#[\da-f]{3}$/i.test(color)) return color.replace(/\w/g, '$&$&')
  const channels = /^rgb\((\d+),\s*(\d+),\s*(\d+)\)$/.exec(color)?.slice(1)
  if (channels)
    return `#${channels.map(channel => Math.min(Number(channel), 255).toString(16).padStart(2, '0')).join('')}`
  return /^#[\da-f]{6}(?=(ff)?$)/i.exec(color)?.[0] ?? ''
}

const groups = new Map<string, string>()

/** `undefined` if nothing of the look can be shown. */
function groupFor(editor: Editor, look: Look): string | undefined {
  const { color, backgroundColor, fontWeight = '', fontStyle = '', textDecoration = '', border } = look
  const attributes = Object.entries({
    bold: /bold|[6-9]00/.test(fontWeight),
    italic: fontStyle.includes('italic'),
    underline: textDecoration.includes('underline') || border,
    strikethrough: textDecoration.includes('line-through'),
  }).flatMap(([name, isOn]) => (isOn ? name : []))
  const shown = { foreground: opaqueColor(color), background: opaqueColor(backgroundColor), attributes }
  if (!shown.foreground && !shown.background && !attributes.length) {
    const themed = THEME_GROUPS.find(([word]) => typeof color === 'object' && word.test(color.id))?.[1]
    return themed ?? (backgroundColor ? 'CocHighlightText' : 'opacity' in look ? 'CocFadeOut' : undefined)
  }
  const key = JSON.stringify(shown)
  if (!groups.has(key)) {
    groups.set(key, `CocoonDecoration${groups.size}`)
    editor.notify('workbench.defineHighlight', groups.get(key)!, shown)
  }
  return groups.get(key)
}

let lastKey = 0

export class DecorationType implements vscode.TextEditorDecorationType {
  readonly key = `vscode${++lastKey}`
  private readonly decorated = new Set<Document>()
  private readonly options: vscode.DecorationRenderOptions

  constructor(
    private readonly editor: Editor,
    options: vscode.DecorationRenderOptions,
    private readonly theme: 'light' | 'dark',
  ) {
    this.options = { ...options, ...options[theme] }
  }

  draw(document: Document, given: readonly (vscode.Range | vscode.DecorationOptions)[]): void {
    if (!document.attached || (!given.length && !this.decorated.has(document))) return
    const { editor, options } = this
    const { textDocument: text } = document
    const group = groupFor(editor, options)
    const drawn: Required<Pick<Decorations, 'highlights' | 'texts'>> = { highlights: [], texts: [] }
    for (const one of given) {
      const { range: place, renderOptions } = 'range' in one ? one : { range: one, renderOptions: undefined }
      const { start, end } = to.range(place)
      const range = options.isWholeLine
        ? { start: text.clamp({ ...start, character: 0 }), end: text.clamp({ ...end, character: Infinity }) }
        : { start: text.clamp(start), end: text.clamp(end) }
      if (group) drawn.highlights.push({ range, group })
      for (const side of ['before', 'after'] as const) {
        const look = { ...options[side], ...renderOptions?.[side], ...renderOptions?.[this.theme]?.[side] }
        if (!look.contentText) continue
        const position = side === 'before' ? range.start : range.end
        const endsLine = side === 'after' && position.character === text.line(position.line).length
        const chunks: VirtualText['chunks'] = [[look.contentText, groupFor(editor, look) ?? 'CocVirtualText']]
        drawn.texts.push({ position, chunks, place: endsLine ? 'after' : 'inline' })
      }
    }
    if (!this.decorated.has(document)) document.lifetime.defer(() => this.decorated.delete(document))
    this.decorated.add(document)
    editor.notify('decor.set', document.bufnr, this.key, { ...drawn, tick: document.tick })
  }

  dispose(): void {
    for (const { bufnr } of this.decorated) this.editor.notify('decor.set', bufnr, this.key, {})
    this.decorated.clear()
  }
}
