import { harmless, section, string } from '../../workspace/settings/declare'

export const treeSettings = section('tree', {
  openedIcon: string('-', 'The sign before an open node.', harmless),
  closedIcon: string('+', 'The sign before a closed node.', harmless),
})

export const treeKeySettings = section('tree.key', {
  invoke: string('<cr>', "The key that runs a node's command."),
  toggle: string('t', 'The key that opens or closes a node.'),
  collapseAll: string('M', 'The key that closes every node.'),
  toggleSelection: string('<space>', 'The key that selects a node, or takes it out of the selection.'),
  actions: string('<tab>', "The key that shows a menu of a node's actions."),
  close: string('<esc>', 'The key that closes the tree.'),
  activeFilter: string('f', 'The key that starts the filter.'),
  selectNext: string('<C-j>', 'The key that goes to the next match of the filter.'),
  selectPrevious: string('<C-k>', 'The key that goes to the previous match of the filter.'),
})
