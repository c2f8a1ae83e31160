// The names of tools, apart from the tools themselves, which load with the server.

/** In `mcp.allowedTools`, this stands for the built-in tools that only read code. */
export const READ_ONLY = 'read-only'

const BUILTIN = {
  editor: 'state',
  document: 'read read_lines read_symbol apply_edits replace_symbol write format open',
  workspace: 'info configuration search files apply_edit create_file rename_file delete_file',
  lsp: `hover signature_help definition declaration type_definition implementation references document_symbols
    workspace_symbols call_hierarchy type_hierarchy diagnostics code_actions apply_code_action rename execute_command
    request capabilities batch`,
}

/** A name that every client accepts. */
export const plainName = (name: string) => name.replace(/[^\w-]/g, '_')

export function isBuiltinName(name: string): boolean {
  const isInGroup = ([group, names]: [string, string]) =>
    names.split(/\s+/).some(rest => `${group}_${rest}` === plainName(name))
  return name === READ_ONLY || Object.entries(BUILTIN).some(isInGroup)
}
