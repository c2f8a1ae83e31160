/**
 * Everything that passes between the core and the editor. The files in `tasks/` add to these two tables, each for
 * one module of the editor's half: the task `float.closeAll` is `close_all` of the module `float`.
 *
 * Positions are the protocol's on both sides: lines from zero, characters in UTF-16 units.
 */

/** What the core can have the editor do. */
export interface Tasks {
  /** Calls a Vim function whose name comes from the user, such as a completion source's. */
  'core.call'(name: string, args: unknown[]): unknown
}

/** What the editor tells the core, with each event's arguments. */
export interface Events {
  /** A task that was sent as a notification threw. */
  failed: [task: string, message: string]
}
