// Turns a script into an async function. That gives it `await` at the top level, but would also hide its variables.
import { type AnyNode, parse, type Pattern, type Program } from 'acorn'

/** The function that every loop calls, so that it can be stopped. */
export const CHECKPOINT = '$checkpoint'

const LOOPS = /^(For|ForIn|ForOf|While|DoWhile)Statement$/

/** Text to put in the place of the source from `start` to `end`. */
type Edit = [start: number, end: number, text: string]

export interface Rewritten {
  /** The body of an async function, which returns the value of the last statement. Its lines are the script's. */
  body: string
  /** The variables that it assigns, to be declared in the global scope. */
  names: string[]
}

export function rewrite(script: string): Rewritten {
  const [source, program] = read(script.replace(/^\ufeff/, '').replace(/^#!.*/, ''))
  const names: string[] = []
  const edits = checkpoints(program)
  let exported = ''
  for (const statement of program.body) {
    const { start, end } = statement
    if (statement.type === 'VariableDeclaration') {
      const { kind, declarations } = statement
      names.push(...declarations.flatMap(({ id }) => namesIn(id)))
      edits.push([start, start + kind.length, 'void ('])
      for (const { init, end } of declarations) if (!init && kind !== 'var') edits.push([end, end, ' = undefined'])
      edits.push([declarations.at(-1)!.end, declarations.at(-1)!.end, ');'])
    } else if (statement.type === 'ClassDeclaration') {
      names.push(statement.id.name)
      edits.push([start, start, `${statement.id.name} = `], [end, end, ';'])
    } else if (statement.type === 'FunctionDeclaration') {
      exported += `globalThis.${statement.id.name} = ${statement.id.name};`
    } else if (statement.type === 'ExpressionStatement' && statement === program.body.at(-1)) {
      edits.push([start, start, ';return '])
    }
  }
  return { body: exported + applyEdits(source, edits), names }
}

/** As in a browser's console, `{ a: 1 }` is an object rather than a block. */
function read(source: string): [string, Program] {
  const options = { ecmaVersion: 'latest', allowAwaitOutsideFunction: true, allowReturnOutsideFunction: true } as const
  if (/^\s*\{[^]*\}\s*$/.test(source)) {
    try {
      return [`(${source})`, parse(`(${source})`, options)]
    } catch {
      // It is a block after all.
    }
  }
  return [source, parse(source, options)]
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'ObjectPattern':
      return pattern.properties.flatMap(part => namesIn(part.type === 'Property' ? part.value : part))
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    default:
      return []
  }
}

function isNode(value: unknown): value is AnyNode {
  return typeof (value as Partial<AnyNode> | null)?.type === 'string'
}

function checkpoints(node: AnyNode): Edit[] {
  const inner = Object.values(node).flat().filter(isNode).flatMap(checkpoints)
  if (!LOOPS.test(node.type) || !('body' in node) || !isNode(node.body)) return inner
  const { start, end } = node.body
  return [[start, start, `{${CHECKPOINT}();`], ...inner, [end, end, '}']]
}

/** Edits at one place keep their order. */
function applyEdits(source: string, edits: Edit[]): string {
  let [result, done] = ['', 0]
  for (const [start, end, text] of edits.toSorted((a, b) => a[0] - b[0])) {
    result += source.slice(done, start) + text
    done = end
  }
  return result + source.slice(done)
}
