// Questions about a position or a document, one at a time or several at once.
import type { Position } from 'vscode-languageserver-protocol'
import { messageOf, UserError } from '../../../base/errors'
import type { Dictionary } from '../../../base/json'
import { getHovers } from '../../../languages/hover'
import { getLocations, type Relation } from '../../../languages/locations'
import { requireValues } from '../../../languages/request'
import { getSignatureHelp } from '../../../languages/signature-help'
import { kindName } from '../../../languages/symbols'
import type { Document } from '../../../workspace/document'
import { z } from '../sdk'
import { type Call, documentOf, tool } from '../tool'
import { requireInside, withLines } from './places'
import { capped, counts, maxResults, objects, position, range, uri } from './schemas'
import { symbolsOf } from './symbols'

interface Question {
  position?: Position
  maxResults?: number
  includeDeclaration?: boolean
}

interface Query {
  description: string
  input: z.ZodRawShape
  output: z.ZodRawShape
  ask(call: Call, document: Document, question: Question): Promise<Dictionary>
}

const MAX_LOCATIONS = 200
const includeDeclaration = z.boolean().default(true)

function positionIn({ textDocument }: Document, { position }: Question): Position {
  if (!position) throw new UserError('"position" is required')
  requireInside(textDocument, position)
  return position
}

const locations = (relation: Relation, description: string, input?: z.ZodRawShape): Query => ({
  description: `${description}, each with the text of its line.`,
  input: { position, maxResults: maxResults(MAX_LOCATIONS), ...input },
  output: {
    position,
    ...counts,
    locations: z.array(z.object({ uri: z.string(), range, text: z.string().optional() })),
  },
  async ask(call, document, question) {
    const { servers, access, token } = call
    const at = positionIn(document, question)
    const wanted = relation === 'reference' && question.includeDeclaration === false ? 'use' : relation
    const found = requireValues(
      await servers.ask(document, token, providers => getLocations(providers, document, at, wanted, token)),
    )
    const { items, counts } = capped(access.withoutDenied(found), question.maxResults ?? MAX_LOCATIONS)
    return {
      ...counts,
      locations: await withLines(
        call,
        items.map(({ uri, range }) => ({ uri, range })),
      ),
    }
  },
})

const QUERIES = {
  hover: {
    description: 'The type and the documentation of what is at a position.',
    input: { position },
    output: { position, count: z.int(), hovers: objects },
    async ask({ servers, token }, document, question) {
      const at = positionIn(document, question)
      const found = requireValues(
        await servers.ask(document, token, providers => getHovers(providers, document, at, token)),
      )
      const hovers = found.map(({ contents, range }) => ({
        contents: [contents].flat().map(part => (typeof part === 'string' ? part : part.value)),
        range,
      }))
      return { count: hovers.length, hovers }
    },
  },
  signature_help: {
    description: 'The signatures of the call around a position.',
    input: { position },
    output: { position, activeSignature: z.number(), activeParameter: z.number(), signatures: objects },
    async ask({ servers, token }, document, question) {
      const at = positionIn(document, question)
      const invoked = { triggerKind: 1, isRetrigger: false } as const
      const [help] = requireValues(
        await servers.ask(document, token, providers => getSignatureHelp(providers, document, at, invoked, token)),
      )
      return {
        activeSignature: help?.activeSignature ?? 0,
        activeParameter: help?.activeParameter ?? 0,
        signatures: help?.signatures ?? [],
      }
    },
  },
  definition: locations('definition', 'The definitions of the symbol at a position'),
  declaration: locations('declaration', 'The declarations of the symbol at a position'),
  type_definition: locations('typeDefinition', 'The definitions of the type of the symbol at a position'),
  implementation: locations('implementation', 'The implementations of the symbol at a position'),
  references: locations('reference', 'The references to the symbol at a position', { includeDeclaration }),
  document_symbols: {
    description: 'The symbols of a file, in order. "depth" tells what lies in what.',
    input: { maxResults: maxResults(500) },
    output: { ...counts, symbols: objects },
    async ask(call, document, question) {
      const { items, counts } = capped(await symbolsOf(call, document), question.maxResults ?? MAX_LOCATIONS)
      const symbols = items.map(({ name, kind, detail, range, selectionRange, parents }) => ({
        name,
        kind: kindName(kind),
        detail,
        range,
        selectionRange,
        depth: parents.length,
      }))
      return { ...counts, symbols }
    },
  },
} satisfies Record<string, Query>

const single = ([name, { description, input, output, ask }]: [string, Query]) =>
  tool({
    name: `lsp/${name}`,
    description,
    effect: 'readsCode',
    input: { uri, ...input },
    output: { uri: z.string(), ...output },
    async run(args, call) {
      const document = await documentOf(call, args.uri)
      const question = args as Question
      return { uri: document.uri, position: question.position, ...(await ask(call, document, question)) }
    },
  })

const batch = tool({
  name: 'lsp/batch',
  description:
    'Asks several questions about one position at once. One that fails has an "error" in place of its result.',
  effect: 'readsCode',
  input: {
    uri,
    position: position.optional(),
    methods: z.array(z.enum(Object.keys(QUERIES) as (keyof typeof QUERIES)[])).min(1),
    includeDeclaration,
    maxResults: maxResults(MAX_LOCATIONS),
  },
  output: { uri: z.string(), position: position.optional(), results: z.looseObject({}) },
  async run({ uri, methods, ...question }, call) {
    const document = await documentOf(call, uri)
    const answers = [...new Set(methods)].map(async method => [
      method,
      await QUERIES[method].ask(call, document, question).catch((error: unknown) => ({ error: messageOf(error) })),
    ])
    return { uri: document.uri, position: question.position, results: Object.fromEntries(await Promise.all(answers)) }
  },
})

export const queryTools = [...Object.entries<Query>(QUERIES).map(single), batch]
