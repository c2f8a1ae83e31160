// The highlight groups that show a token.
import type { Token } from '../../languages/semantic-tokens/tokens'

const titled = (name: string) => name.replace(/\W/g, '_').replace(/^./, first => first.toUpperCase())

export const typeGroup = (type: string) => `CocSemType${titled(type)}`

/** The groups that can show a modifier, the strongest first. */
export function modifierGroups(type: string, modifier: string): string[] {
  const [kind, trait] = [titled(type), titled(modifier)]
  return [`CocSemTypeMod${kind}${trait}`, `CocSem${trait}${kind}`, `CocSemMod${trait}`]
}

/** The groups to draw a token with, the lowest first. */
export function groupsOf({ type, modifiers }: Token, defined: ReadonlySet<string>, combined: readonly string[]) {
  const groupsFor = (names: string[]) =>
    names.flatMap(modifier => modifierGroups(type, modifier).find(group => defined.has(group)) ?? [])
  const base = groupsFor(modifiers.filter(name => !combined.includes(name)))[0] ?? typeGroup(type)
  return [...(defined.has(base) ? [base] : []), ...groupsFor(modifiers.filter(name => combined.includes(name)))]
}
