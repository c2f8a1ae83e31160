// What the core and the watchdog's thread say to each other.

export interface WatchdogData {
  /** Has the id of the extension whose callback is running. The editor and the thread share the files beside it. */
  runningFile: string
  /** Above zero while the core has a good reason not to answer. */
  excuses: Int32Array
}

export interface Suspect {
  id: string
  /** The real path of its folder, or of its only file. */
  root: string
  /** A bundled extension is never stopped: `:CocJs` runs in one, for as long as the user likes. */
  isBundled: boolean
}

/** `watch`: an extension's code is about to run. `pong`: the event loop has come round since the last `ping`. */
export type ToWatchdog = 'watch' | 'pong' | Suspect
