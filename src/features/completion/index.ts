import type { Context } from '../../ui/context'

export function activateCompletion(_context: Context): void {}
