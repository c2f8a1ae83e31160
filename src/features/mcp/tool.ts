// What a built-in tool is made of, and what it is given.
import type { z } from 'zod'
import type { CancellationToken } from '../../base/events'
import type { Context } from '../../ui/context'
import type { Document } from '../../workspace/document'
import type { DiagnosticItem } from '../diagnostics'
import type { Access } from './access'
import type { Buffers } from './buffers'
import type { LanguageServers } from './language-servers'
import type { SeenTexts } from './seen-texts'
import type { McpSettings } from './settings'

export interface ToolHost {
  context: Context
  access: Access
  buffers: Buffers
  servers: LanguageServers
  settings(): McpSettings
  allDiagnostics(): Promise<DiagnosticItem[]>
}

export interface Call extends ToolHost {
  seen: SeenTexts
  token: CancellationToken
}

export interface BuiltinTool<In extends z.ZodRawShape = z.ZodRawShape, Out extends z.ZodRawShape = z.ZodRawShape> {
  name: string
  description: string
  /** `readsCode` makes it one of the set "read-only". */
  effect: 'readsCode' | 'readsSettings' | 'shows' | 'changes'
  input: In
  output: Out
  run(args: z.output<z.ZodObject<In>>, call: Call): Promise<z.input<z.ZodObject<Out>>>
  /** What a model reads of the result; by default, its JSON. */
  text?(result: z.input<z.ZodObject<Out>>): string[]
}

export const tool = <In extends z.ZodRawShape, Out extends z.ZodRawShape>(definition: BuiltinTool<In, Out>) =>
  definition as unknown as BuiltinTool

/** The URI that a tool was given, if it may be read. Without one, that of the user's current buffer. */
export async function targetOf({ access, context }: Call, given: string | undefined): Promise<string> {
  return access.require(given ?? context.documents.require((await context.windows.refresh()).bufnr).uri)
}

export async function documentOf(call: Call, given: string | undefined): Promise<Document> {
  const document = await call.buffers.open(await targetOf(call, given))
  call.seen.noteIfNew(document)
  return document
}
