import type { Context } from '../../ui/context'

export function activateChanging(_context: Context): void {}
