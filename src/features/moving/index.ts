import type { Context } from '../../ui/context'

export function activateMoving(_context: Context): void {}
