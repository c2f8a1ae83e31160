import type { Context } from '../../ui/context'

export function activateInline(_context: Context): void {}
