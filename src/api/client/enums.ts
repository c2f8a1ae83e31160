// The numbers are those that extensions were compiled with.

export enum ServiceStat {
  Initial,
  Starting,
  StartFailed,
  Running,
  Stopping,
  Stopped,
}

export enum ClientState {
  Initial,
  Starting,
  StartFailed,
  Running,
  Stopping,
  Stopped,
}

/** The core's names for the two above. */
export const SERVICE_STATES = ['init', 'starting', 'startFailed', 'running', 'stopping', 'stopped'] as const

export enum State {
  Stopped = 1,
  Running,
  Starting,
  StartFailed,
}

export enum ErrorAction {
  Continue = 1,
  Shutdown,
}

export enum CloseAction {
  DoNotRestart = 1,
  Restart,
}

export enum RevealOutputChannelOn {
  Debug,
  Info,
  Warn,
  Error,
  Never,
}

export enum DiagnosticPullMode {
  onType = 'onType',
  onSave = 'onSave',
  onFocus = 'onFocus',
}
