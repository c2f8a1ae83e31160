import {
  type Position,
  type SignatureHelp,
  type SignatureHelpContext,
  SignatureHelpTriggerKind,
} from 'vscode-languageserver-protocol'
import { Latest } from '../../base/async'
import { printable } from '../../base/cells'
import type { CancellationToken } from '../../base/events'
import type { Span } from '../../editor/tasks/drawing'
import type { Keystroke } from '../../editor/tasks/windows'
import { getSignatureHelp } from '../../languages/signature-help'
import type { Context } from '../../ui/context'
import { Popup } from '../../ui/popup'
import type { Document } from '../../workspace/document'
import { signatureParts } from './parts'
import { signatureSettings } from './settings'

/** Milliseconds after a key, so that the completion menu is asked for and drawn first. */
const TRIGGER_DELAY_MS = 20
const UPDATE_DELAY_MS = 100
/** How much of a burst or a paste is searched for a trigger character. */
const MAX_SEARCHED = 100
const DEFAULT_HEIGHT = 16
/** Where `signatureParts()` is cut, for each value of `signature.content`. */
const PARTS_SHOWN = { all: undefined, documented: -1, active: 1 }

type Cause = Pick<SignatureHelpContext, 'triggerKind' | 'triggerCharacter'>

/** One call that the user is writing. */
interface SignatureSession {
  document: Document
  /** Where it was last triggered, and where the float lines up. */
  anchor: Position
  /** The trigger that has not been answered yet. */
  cause?: Cause
  help?: SignatureHelp
}

/** Signature help. It opens at a trigger character, and follows the cursor until the server has nothing to say. */
export class Signatures {
  private readonly latest = new Latest()
  private readonly popup: Popup
  private session: SignatureSession | undefined
  /** The end of what was inserted since the last keystroke event; `undefined` if nothing changed. */
  private inserted: string | undefined

  constructor(private readonly context: Context) {
    const { editor, documents, windows } = context
    this.popup = new Popup(context, 'signature')
    this.popup.onDidClose(() => this.end())
    documents.onDidChange(({ document, changes }) => {
      if (!windows.inserting || document !== windows.document) return
      const texts = changes.slice(-MAX_SEARCHED).map(({ text }) => text.slice(-MAX_SEARCHED))
      this.inserted = ((this.inserted ?? '') + texts.join('')).slice(-MAX_SEARCHED)
    })
    editor.on('afterKeystroke', keystroke => this.follow(keystroke))
    editor.on('insertLeft', () => this.end())
    windows.onDidMove(({ mode }) => mode === 'n' && this.session && this.end())
  }

  /** Shows the signature at the cursor, and says whether there is one. */
  async invoke(): Promise<boolean> {
    const { windows } = this.context
    const { cursor } = await windows.refresh()
    const { document } = windows
    if (!document?.attached) return false
    this.session = { document, anchor: cursor, cause: { triggerKind: SignatureHelpTriggerKind.Invoked } }
    return this.ask(this.session, this.latest.start())
  }

  private end(): void {
    this.latest.cancel()
    this.popup.close()
    this.session = this.inserted = undefined
  }

  private follow({ cursor }: Keystroke): void {
    const { inserted, context } = this
    const { document } = context.windows
    this.inserted = undefined
    if (!document || !(inserted || this.session)) return
    const { enable, hideOnTextChange, triggerSignatureWait } = context.settings.read(signatureSettings, document)
    const triggerCharacter = inserted && (enable || this.session) && this.triggerIn(inserted, document, cursor)
    if (triggerCharacter) {
      if (this.session?.anchor.line !== cursor.line) this.session = { ...this.session, document, anchor: cursor }
      this.session.cause = { triggerKind: SignatureHelpTriggerKind.TriggerCharacter, triggerCharacter }
    }
    const { session } = this
    if (!session) return
    const ends = inserted === undefined ? cursor.line !== session.anchor.line : hideOnTextChange && !triggerCharacter
    if (ends) return this.end()
    if (cursor.line !== session.anchor.line) session.anchor = cursor
    const pause = session.cause ? TRIGGER_DELAY_MS : UPDATE_DELAY_MS
    this.latest.schedule(pause, token =>
      this.ask(session, token, triggerSignatureWait).catch((error: unknown) =>
        context.log.warn('Cannot show a signature:', error),
      ),
    )
  }

  /** The last one before the cursor: a plugin may have added a closing bracket after it. */
  private triggerIn(inserted: string, document: Document, { line, character }: Position): string | undefined {
    const triggers = this.context.providers
      .matching('signature', document)
      .flatMap(from => [...(from.triggerCharacters ?? []), ...((this.session && from.retriggerCharacters) ?? [])])
    const before = document.textDocument.line(line).slice(Math.max(character - inserted.length, 0), character)
    return [...before].findLast(char => triggers.includes(char) && inserted.includes(char))
  }

  private async ask(session: SignatureSession, token: CancellationToken, timeoutMs?: number): Promise<boolean> {
    const { providers, windows } = this.context
    const { document, cause = { triggerKind: SignatureHelpTriggerKind.ContentChange }, help } = session
    const { cursor } = windows.focus
    const about = { ...cause, isRetrigger: Boolean(help), activeSignatureHelp: help }
    const [answer] = (await getSignatureHelp(providers, document, cursor, about, token, timeoutMs)).values
    if (token.isCancellationRequested) return false
    if (!answer || windows.document !== document) {
      this.end()
      return false
    }
    Object.assign(session, { help: answer, cause: undefined })
    await this.show(session, answer)
    return true
  }

  private async show({ document, anchor }: SignatureSession, help: SignatureHelp): Promise<void> {
    const { settings, windows, editor, cells } = this.context
    const { target, content, floatConfig, preferShownAbove } = settings.read(signatureSettings, document)
    const parts = signatureParts(help, document.info.filetype)
    const [{ content: label, active }] = parts
    if (target === 'echo') {
      const spans: Span[] = active ? [[...active, 'CocFloatActive']] : []
      return editor.notify('echo.line', { text: printable(label), spans })
    }
    // The float stands still while the arguments are typed, with its parenthesis over the call's.
    const { cursor, mode } = windows.focus
    const typed = document.textDocument.line(anchor.line).slice(anchor.character, cursor.character)
    await this.popup.show(parts.slice(0, PARTS_SHOWN[content]), {
      maxHeight: DEFAULT_HEIGHT,
      ...floatConfig,
      preferTop: preferShownAbove,
      autoHide: mode === 'n',
      offsetX: cells.width(label.slice(0, label.indexOf('(') + 1) + typed),
    })
  }
}
