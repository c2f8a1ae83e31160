import type { Context } from '../../ui/context'

export function activateHealth(_context: Context): void {}
