/** Something that ccls can list, or give as a hierarchy, for a symbol. */
export interface Relation {
  title: string
  method: string
  params: object
}

/** How ccls numbers the kinds of symbol. */
const [TYPE, FUNCTION, VARIABLE] = [2, 3, 4]

/** By the name of its command. */
export const RELATIONS = {
  member: { title: 'Members', method: '$ccls/member', params: { kind: VARIABLE } },
  memberFunction: { title: 'Member functions', method: '$ccls/member', params: { kind: FUNCTION } },
  memberType: { title: 'Member types', method: '$ccls/member', params: { kind: TYPE } },
  base: { title: 'Bases', method: '$ccls/inheritance', params: { derived: false } },
  derived: { title: 'Derived', method: '$ccls/inheritance', params: { derived: true } },
  incomingCalls: { title: 'Incoming calls', method: '$ccls/call', params: { callee: false } },
  outgoingCalls: { title: 'Outgoing calls', method: '$ccls/call', params: { callee: true } },
} satisfies Record<string, Relation>

const VARIABLE_KINDS = new Map([
  ['field', 1],
  ['local', 2],
  ['parameter', 4],
])

/** The variables of a type. `kind` is a name, or a sum of the numbers that ccls has for them; by default, all. */
export function variables(given: unknown): Relation {
  const kind = given ? (VARIABLE_KINDS.get(String(given)) ?? Number(given)) : 7
  if (!Number.isInteger(kind) || kind < 1 || kind > 7) {
    throw new Error(`The kind must be field (1), local (2), parameter (4) or a sum of those, not "${String(given)}"`)
  }
  return { title: 'Variables', method: '$ccls/vars', params: { kind } }
}
