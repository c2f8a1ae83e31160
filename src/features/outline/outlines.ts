import type { SymbolNode } from '../../languages/symbols'
import type { Context } from '../../ui/context'
import type { CodeActionsFeature } from '../code-actions'
import { GO_TO, Outline, VIEW_ID } from './outline'
import { outlineSettings } from './settings'

/** The outlines that are open: at most one in each tab page. */
export class Outlines {
  private readonly open = new Set<Outline>()

  constructor(
    private readonly context: Context,
    private readonly codeActions: CodeActionsFeature,
  ) {
    context.commands.register({
      id: GO_TO,
      internal: true,
      run: (outline, symbol) => outline instanceof Outline && outline.goTo(symbol as SymbolNode),
    })
  }

  /** `keepWindow` overrides the setting. */
  async show(keepWindow = this.context.settings.read(outlineSettings).keepWindow): Promise<void> {
    const { focus } = this.context.windows
    const shown = await this.inThisTab()
    if (shown) return shown.attach(focus)
    const outline = new Outline(this.context, this.codeActions, focus)
    this.open.add(outline)
    outline.lifetime.defer(() => this.open.delete(outline))
    await outline.show(!keepWindow)
  }

  async hide(): Promise<void> {
    const outline = await this.inThisTab()
    outline?.lifetime.dispose()
  }

  private async inThisTab(): Promise<Outline | undefined> {
    const winid = await this.context.editor.request('tree.find', VIEW_ID)
    return [...this.open].find(outline => outline.winid === winid)
  }
}
