import { boolean, section, string } from '../../workspace/settings/declare'

const hierarchySettings = (prefix: string) =>
  section(prefix, {
    splitCommand: string('botright 30vs', 'The command that opens the window of the tree.'),
    openCommand: string('edit', 'The command that opens the file of a node.'),
    enableTooltip: boolean(true, 'Show the file of the node on which the cursor rests.'),
  })

export const callHierarchySettings = hierarchySettings('callHierarchy')
export const typeHierarchySettings = hierarchySettings('typeHierarchy')
