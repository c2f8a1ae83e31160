import { asString, isDictionary } from '../../base/json'
import { kindName } from '../../languages/symbols'
import type { Workspace } from '../../workspace/workspace'
import type { TreeItemIcon } from './types'

/** The sign of a kind in trees: its entry in `suggest.completionItemKindLabels`, or else its first letter. */
export function kindIcon({ settings }: Pick<Workspace, 'settings'>, kind: number): TreeItemIcon {
  const name = kindName(kind)
  const key = name[0]!.toLowerCase() + name.slice(1)
  const labels = settings.get('suggest.completionItemKindLabels')
  const label = isDictionary(labels) ? (asString(labels[key]) ?? asString(labels.default)) : undefined
  return { text: label ?? key[0]!, hlGroup: `CocSymbol${name === 'Unknown' ? 'Default' : name}` }
}
