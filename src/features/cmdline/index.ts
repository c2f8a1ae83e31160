import type { Context } from '../../ui/context'

export function activateCmdline(_context: Context): void {}
