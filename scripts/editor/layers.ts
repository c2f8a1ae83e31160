// The rule for the editor's half: calls point down the list of layers, and name functions that exist.
import path from 'node:path'

/** From the top. A script directly in autoload/cocoon/ wires the layers, and lies between "coc" and "extension". */
const LAYERS = ['coc', 'cocoon', 'extension', 'feature', 'completion', 'ui', 'sync', 'rpc', 'base']

/** Scripts by their path from the root. */
export type Scripts = Record<string, string>

/** What users and Neovim call by these names is public, like the `coc#` functions. */
const LUA_ENTRY_POINTS = ['cocoon/init', 'cocoon/health', 'cocoon/menu', 'cocoon/snippet']

/** The layer of a module such as `cocoon/ui/float`. */
function layerOf(module: string): string {
  if (LUA_ENTRY_POINTS.includes(module)) return 'coc'
  const [top = '', folder = '', ...rest] = module.split('/')
  return top === 'cocoon' && rest.length ? folder : top === 'cocoon' ? top : 'coc'
}

/** The folder that autoload/cocoon/rpc/task.vim declares for each module of tasks. */
function taskFolders(scripts: Scripts): Map<string, string> {
  const rows = (scripts['autoload/cocoon/rpc/task.vim'] ?? '').matchAll(/^\s*\\ '(\w+)': '([\w/]*)',$/gm)
  return new Map(Array.from(rows, ([, module, folder]) => [module!, folder!]))
}

function definedFunctions(scripts: Scripts): Set<string> {
  return new Set(
    Object.entries(scripts).flatMap(([file, text]) => {
      const prefix = file.replace(/^autoload\/|\.vim$/g, '').replaceAll('/', '#')
      const definitions = text.matchAll(/^\s*function!? ([\w#]+)\(|^export def (\w+)\(/gm)
      return Array.from(definitions, ([, legacy, vim9]) => legacy ?? `${prefix}#${vim9}`)
    }),
  )
}

/** The calls on a line. A name without parentheses or quotes around it is part of a pattern, or is built at run time. */
function callsOn(line: string, folders: Map<string, string>): { name: string; module: string }[] {
  const functions = line.matchAll(/(?<![\w#:])((?:cocoon|coc)(?:#\w+)*)#\w+(?=\(|'[,)\]])/g)
  const modules = line.matchAll(/require\(\\?['"](cocoon(?:\.\w+)+)/g)
  const tasks = line.matchAll(/#task#\w+\('((\w+)\.\w+)'/g)
  return [
    ...Array.from(functions, ([name, module]) => ({ name, module: module!.replaceAll('#', '/') })),
    ...Array.from(modules, ([, name]) => ({ name: name!, module: name!.replaceAll('.', '/') })),
    ...Array.from(tasks, ([, name, module]) => ({
      name: name!,
      module: path.posix.join('cocoon', folders.get(module!) ?? '', module!),
    })),
  ]
}

/** The `s:` names that a script uses and never sets, as happens when a function moves to another script. */
function unsetNames(text: string): string[] {
  const setting = text.matchAll(/(?:\blet|\bfor|function!?) (\[[^\]]*\]|s:\w+)/g)
  const set = new Set(Array.from(setting, ([, target]) => target!.match(/s:\w+/g) ?? []).flat())
  return [...new Set(text.match(/(?<![\w\\<])s:\w+(?![\w{])/g))].filter(name => !set.has(name))
}

/** Each fault as "file:line: message". */
export function layerFaults(scripts: Scripts): string[] {
  const folders = taskFolders(scripts)
  const defined = definedFunctions(scripts)
  return Object.entries(scripts).flatMap(([file, text]) => {
    const layer = layerOf(file.replace(/^\w+\/|\.\w+$/g, ''))
    if (!LAYERS.includes(layer)) return [`${file}:1: "${layer}" is not a layer`]
    const unset = file.endsWith('.vim') ? unsetNames(text) : []
    if (unset.length) return [`${file}:1: ${unset.join(', ')} is never set`]
    return text.split('\n').flatMap((line, index) => {
      if (/^\s*(("|#|--)( |$)|---)/.test(line)) return []
      return callsOn(line, folders).flatMap(({ name, module }) => {
        const place = `${file}:${index + 1}`
        if (name.includes('#') && !defined.has(name)) return [`${place}: ${name} does not exist`]
        const isUpward = LAYERS.indexOf(layerOf(module)) < LAYERS.indexOf(layer)
        return isUpward ? [`${place}: "${layer}" calls up to ${name}`] : []
      })
    })
  })
}
