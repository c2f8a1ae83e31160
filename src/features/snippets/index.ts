import type { Context } from '../../ui/context'

export function activateSnippets(_context: Context): void {}
