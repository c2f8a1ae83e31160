// Where the name of a function is a call, for `suggest.autoBrackets`. Only the text is known, not its syntax tree.

/** How far back the start of an import or a tag is looked for. */
export const MAX_LINES_BACK = 50
const MAX_CHARACTERS_BACK = 2000

const filetypes = (names: string) => new Set(names.split(/\s+/))

const CALLS_WITHOUT_BRACKETS = filetypes(`sh bash zsh ksh csh tcsh fish nu ps1 dosbatch make tcl ruby eruby crystal
  haskell lhaskell purescript elm ocaml fsharp sml idris idris2 agda lean coq nix dhall lisp scheme racket clojure fennel
  janet elisp tex plaintex context smalltalk applescript asm nasm`)
const HAS_TAGS = filetypes('javascript javascriptreact typescriptreact jsx tsx vue svelte astro mdx html')
const HAS_FUNCTION_POINTERS = filetypes('c cpp objc objcpp cuda')

/** The start of a statement that lists names: an import, an export, or a destructuring such as that of `require()`. */
const IMPORT =
  /^\s*(?:import[\s{]|from\s+\S+\s+import\b|(?:pub\S*\s+)?use\s|using\s+(?!\()|export\s*(?:type\s*)?\{|(?:const|let|var)\s*\{)/
const NAMES_ONLY = /^[\p{L}\d_$\s,.:*\\]*$/u
/** What stands directly before a name that is not called: a decorator, an attribute, `typeof`, or a quote. */
const NOT_A_CALL = /(?:@|#!?\[|\btypeof\s+|['"])$/

const count = (text: string, pattern: RegExp) => text.split(pattern).length - 1

function isInImport(lines: readonly string[]): boolean {
  const statement = lines.at(-1)!.split(';').at(-1)!
  if (IMPORT.test(statement)) return !statement.includes('=')
  const above = lines.slice(0, -1).map(line => line.replace(/(?:#|\/\/).*/, ''))
  const first = above.findLastIndex(line => IMPORT.test(line))
  if (first < 0 || above[first]!.includes('=')) return false
  const since = [...above.slice(first), statement]
  if (since.slice(0, -1).every(line => line.endsWith('\\'))) return true
  // The list is still open if its brackets have never all been closed.
  let depth = 0
  return since.every((line, n) => {
    depth += count(line, /[({]/) - count(line, /[)}]/)
    return depth > 0 && (n === 0 || NAMES_ONLY.test(line.replace(/[{}]/g, '')))
  })
}

/** At the name of a tag or of an attribute, or at the start of an attribute's value, which is mostly a handler. */
function isInTag(before: string): boolean {
  if (/<\/?$/.test(before)) return true
  let text = before.replace(/=\{$/, '').replace(/"[^"\n]*"|'[^'\n]*'/g, '')
  for (let last = ''; text !== last;) {
    last = text
    text = text.replace(/\{[^{}]*\}/g, '')
  }
  return /<[A-Za-z][\w$.:=\s-]*$/.test(text)
}

/** `lines` end where the name starts. A compound filetype counts as each of its parts. */
export function isCallPosition(lines: readonly string[], filetype: string): boolean {
  const is = (kind: Set<string>) => filetype.split('.').some(part => kind.has(part))
  const near = lines.map(line => line.slice(-MAX_CHARACTERS_BACK))
  // What qualifies the name, such as `os.path.`, says nothing of its place.
  const before = near
    .join('\n')
    .slice(-MAX_CHARACTERS_BACK)
    .replace(/(?<![\w$])(?:[\w$]+(?:\.|::))+$/, '')
  return !(
    is(CALLS_WITHOUT_BRACKETS) ||
    NOT_A_CALL.test(before) ||
    (is(HAS_FUNCTION_POINTERS) && /(?:[=(,{]|\breturn)\s*&$/.test(before)) ||
    (is(HAS_TAGS) && isInTag(before)) ||
    isInImport(near)
  )
}

/** Whether arguments, of a call or of a generic, follow the name already. */
export const startsWithBracket = (rest: string) => /^(?:\s*\(|[<[])/.test(rest)
