import type { Context } from '../../ui/context'

export function activateCursors(_context: Context): void {}
