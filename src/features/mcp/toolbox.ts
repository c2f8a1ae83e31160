// Lists the tools that are allowed, and runs them: with checked arguments, a deadline, and one change at a time.
import type { Tool } from '@modelcontextprotocol/server'
import { lazy } from '../../base/async'
import { messageOf, UserError } from '../../base/errors'
import { CancellationTokenSource, type Event } from '../../base/events'
import type { Dictionary } from '../../base/json'
import { SerialQueue } from '../../base/serial-queue'
import { ErrorCode } from './protocol'
import { fromJsonSchema, ProtocolError, z } from './sdk'
import type { SeenTexts } from './seen-texts'
import type { BuiltinTool, Call, ToolHost } from './tool'
import { plainName, READ_ONLY } from './tool-names'
import { BUILTIN_TOOLS } from './tools'
import type { McpTool, McpToolResult } from './types'

export interface ExtensionTools {
  all: ReadonlySet<McpTool>
  onDidChange: Event<void>
}

/** A built-in tool or an extension's. */
interface RunnableTool {
  name: string
  isReadOnly: boolean
  isInReadOnlySet: boolean
  describe(): Omit<Tool, 'name'>
  run(args: Dictionary, call: Call): Promise<McpToolResult>
}

const asContent = (text: string) => ({ type: 'text' as const, text })

/** Without `$schema` or `$ref`, so that a client of any draft can read it. */
function jsonSchemaOf(shape: z.ZodRawShape) {
  const { $schema, ...schema } = z.toJSONSchema(z.object(shape), {
    io: 'input',
    override: ({ jsonSchema }) => jsonSchema.maximum === Number.MAX_SAFE_INTEGER && delete jsonSchema.maximum,
  })
  return schema as Tool['inputSchema']
}

function fromBuiltin(tool: BuiltinTool): RunnableTool {
  const { name, description, effect, input, output } = tool
  const isReadOnly = effect === 'readsCode' || effect === 'readsSettings'
  return {
    name,
    isReadOnly,
    isInReadOnlySet: effect === 'readsCode',
    describe: lazy(() => ({
      title: name.replace(/^\w+\/(.)/, (_, first: string) => first.toUpperCase()).replaceAll('_', ' '),
      description,
      inputSchema: jsonSchemaOf(input),
      outputSchema: jsonSchemaOf(output),
      annotations: { readOnlyHint: isReadOnly, destructiveHint: effect === 'changes', openWorldHint: false },
    })),
    async run(given, call) {
      const args = z.object(input).safeParse(given)
      if (!args.success) throw new UserError(`Invalid arguments:\n${z.prettifyError(args.error)}`)
      await call.buffers.refresh()
      const result = await tool.run(args.data, call)
      return { content: (tool.text?.(result) ?? [JSON.stringify(result)]).map(asContent), structuredContent: result }
    },
  }
}

/** The SDK takes only plain objects of the core's own context, and an extension has another. */
const copyOf = <T>(value: T): T => JSON.parse(JSON.stringify(value ?? null))

function fromExtension(tool: McpTool): RunnableTool {
  const { name, title, description, inputSchema, outputSchema, annotations } = tool
  const type = 'object' as const
  const described = copyOf({
    title,
    description,
    annotations,
    inputSchema: { ...inputSchema, type },
    outputSchema: outputSchema && { ...outputSchema, type },
  })
  const validator = lazy(() => fromJsonSchema(described.inputSchema)['~standard'])
  return {
    name,
    isReadOnly: annotations?.readOnlyHint === true,
    isInReadOnlySet: false,
    describe: () => described,
    async run(args, { token }) {
      const { issues } = await validator().validate(args)
      if (issues) throw new UserError(`Invalid arguments: ${issues.map(issue => issue.message).join('; ')}`)
      const result = copyOf(await tool.handler(args, { token }))
      if (!Array.isArray(result?.content)) throw new UserError(`${name} gave no content`)
      return result
    },
  }
}

export class Toolbox {
  private readonly builtin = BUILTIN_TOOLS.map(fromBuiltin)
  private readonly converted = new WeakMap<McpTool, RunnableTool>()
  private readonly changes = new SerialQueue()

  constructor(
    private readonly host: ToolHost,
    private readonly extensionTools: ExtensionTools,
  ) {}

  list(): Tool[] {
    const { plainToolNames } = this.host.settings()
    return this.allowed.map(tool => ({ name: plainToolNames ? plainName(tool.name) : tool.name, ...tool.describe() }))
  }

  names(): { tools: string[]; hiddenTools: string[] } {
    const tools = this.allowed.map(({ name }) => name)
    return { tools, hiddenTools: this.all.map(({ name }) => name).filter(name => !tools.includes(name)) }
  }

  async call(name: string, args: Dictionary, seen: SeenTexts, signal: AbortSignal): Promise<McpToolResult> {
    const tool = this.allowed.find(tool => plainName(tool.name) === plainName(name))
    if (!tool) throw new ProtocolError(ErrorCode.invalidParams, `Tool not allowed by mcp.allowedTools: ${name}`)
    const setting = tool.isReadOnly ? 'readTimeout' : 'timeout'
    const ms = this.host.settings()[setting]
    const source = new CancellationTokenSource()
    const { token } = source
    const timer = ms ? setTimeout(() => source.cancel(), ms) : undefined
    signal.addEventListener('abort', () => source.cancel())
    const advice = tool.isReadOnly ? '' : '. A change that had begun may still be made, so read before you try again'
    const expired = new Promise<never>((_, reject) =>
      token.onCancellationRequested(() =>
        reject(new UserError(`${name} took more than ${ms} ms (mcp.${setting})${advice}`)),
      ),
    )
    const run = () =>
      token.isCancellationRequested ? expired : Promise.race([tool.run(args, { ...this.host, seen, token }), expired])
    try {
      return await Promise.race([tool.isReadOnly ? run() : this.changes.run(run), expired])
    } catch (error) {
      if (!(error instanceof UserError)) this.host.context.log.warn(`The MCP tool ${name} failed:`, error)
      return { content: [asContent(messageOf(error))], isError: true }
    } finally {
      clearTimeout(timer)
    }
  }

  private get all(): RunnableTool[] {
    const convert = (tool: McpTool) =>
      this.converted.get(tool) ?? this.converted.set(tool, fromExtension(tool)).get(tool)!
    return [...this.builtin, ...[...this.extensionTools.all].map(convert)]
  }

  private get allowed(): RunnableTool[] {
    const names = new Set(this.host.settings().allowedTools.map(plainName))
    return this.all.filter(tool => names.has(plainName(tool.name)) || (tool.isInReadOnlySet && names.has(READ_ONLY)))
  }
}
