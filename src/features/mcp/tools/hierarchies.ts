import { UserError } from '../../../base/errors'
import { type Direction, getRelatives, prepareHierarchy, type Relative } from '../../../languages/hierarchy'
import { requireValues, valuesUnlessFailed } from '../../../languages/request'
import { kindName } from '../../../languages/symbols'
import { z } from '../sdk'
import { documentOf, tool } from '../tool'
import { withLines } from './places'
import { limitOf, maxResults, objects, position, uri } from './schemas'

const MAX_DEPTH = 5

const keyOf = ({ item }: Relative) => JSON.stringify([item.uri, item.name, item.selectionRange.start])

const hierarchy = (name: string, description: string, directions: [Direction, Direction]) =>
  tool({
    name,
    description: `${description} The items are a tree in reading order, and "depth" 0 is the symbol itself.`,
    effect: 'readsCode',
    input: {
      uri,
      position,
      direction: z.enum(directions).default(directions[0]),
      depth: z.int().min(1).max(MAX_DEPTH).default(1),
      maxResults: maxResults(200),
    },
    output: { uri: z.string(), direction: z.string(), truncated: z.boolean(), items: objects },
    async run({ position, direction, ...args }, call) {
      const { servers, access, token } = call
      const document = await documentOf(call, args.uri)
      const roots = requireValues(
        await servers.ask(document, token, providers =>
          prepareHierarchy(providers, document, position, direction, token),
        ),
      )
      if (!roots.length) throw new UserError('There is no such symbol at that position')
      const items: object[] = []
      const expanded = new Set<string>()
      let truncated = false
      const visit = async (relative: Relative, depth: number, parent?: Relative) => {
        const { item, known } = relative
        if (access.denies(item.uri)) return
        truncated = items.length >= limitOf(args.maxResults)
        if (truncated) return
        const caller = direction === 'outgoing' && parent ? parent.item : item
        const [own, ...calls] = await withLines(call, [
          { uri: item.uri, range: item.selectionRange },
          ...relative.calls.map(range => ({ uri: caller.uri, range })),
        ])
        items.push({ name: item.name, kind: kindName(item.kind), depth, ...own, ...(calls.length > 0 && { calls }) })
        if (depth === args.depth || expanded.has(keyOf(relative))) return
        expanded.add(keyOf(relative))
        const next = await servers.ask(document, token, providers => getRelatives(providers, known, direction, token))
        for (const child of valuesUnlessFailed(next)) await visit(child, depth + 1, relative)
      }
      for (const root of roots) await visit(root, 0)
      return { uri: document.uri, direction, truncated, items }
    },
  })

export const hierarchyTools = [
  hierarchy('lsp/call_hierarchy', 'What calls the function at a position, or what that calls.', [
    'incoming',
    'outgoing',
  ]),
  hierarchy('lsp/type_hierarchy', 'The supertypes or the subtypes of the type at a position.', ['super', 'sub']),
]
