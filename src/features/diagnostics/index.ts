import type { Context } from '../../ui/context'

export function activateDiagnostics(_context: Context): void {}
