// What the editor does for language servers.
import type { Position } from 'vscode-languageserver-protocol'

declare module '../protocol' {
  interface Tasks {
    /** Shows a file or URL. Without `takeFocus`, the user stays where they are, and it gets a window of its own. */
    'servers.showDocument'(name: string, takeFocus: boolean, position?: Position): void
    /** The process groups to end if the core or the editor dies without ending them. The core's comes first. */
    'reaper.adopt'(ids: number[]): void
  }
}
