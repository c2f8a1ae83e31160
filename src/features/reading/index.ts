import type { Context } from '../../ui/context'

export function activateReading(_context: Context): void {}
