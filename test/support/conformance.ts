// Compares typings with others that they stand in for, one declaration at a time. Each of theirs is read with all
// the names in it meaning ours, so that a difference shows once, where it is.
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { root } from './editors'

export const OURS = path.join(root, 'typings/index.d.ts')

/** A strict program in which 'coc.nvim' is `typings`. `sources` are files that exist only here. */
export function programOf(sources: Record<string, string>, typings = OURS): ts.Program {
  const options = {
    strict: true,
    noEmit: true,
    checkJs: true,
    target: ts.ScriptTarget.ES2020,
    module: ts.ModuleKind.CommonJS,
    lib: ['lib.es2020.d.ts'],
    typeRoots: [path.join(root, 'node_modules/@types')],
    types: ['node'],
    paths: { 'coc.nvim': [typings] },
  }
  const host = ts.createCompilerHost(options, true)
  host.readFile = file => sources[file] ?? ts.sys.readFile(file)
  return ts.createProgram([typings, ...Object.keys(sources)], options, host)
}

export function errorsIn(program: ts.Program, file: string): string[] {
  const source = program.getSourceFile(file)!
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) =>
      `${path.basename(file)}:${source.getLineAndCharacterOfPosition(start!).line + 1} ` +
      ts.flattenDiagnosticMessageText(messageText, '\n'),
  )
}

type Named = { name: ts.Identifier; statement: ts.Statement }

function declarationsIn(file: string): Named[] {
  const source = ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)
  const { statements } = source.statements.find(ts.isModuleDeclaration)!.body as ts.ModuleBlock
  return statements.flatMap(statement => {
    const named = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement
    const name = ts.getNameOfDeclaration(named as ts.Declaration)
    return name && ts.isIdentifier(name) ? [{ name, statement }] : []
  })
}

const isType = (node: ts.Node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)

/** Which types an extension is `given`, and which it `gives`. Each parameter list turns the direction round. */
function directions(declarations: Named[]): Set<string> {
  const found = new Set<string>()
  const visit = (node: ts.Node, given: boolean) => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression
    const key = name && `${given ? 'given' : 'gives'} ${name.getText()}`
    if (key && !found.has(key)) {
      found.add(key)
      for (const one of declarations)
        if (one.name.text === name.getText() && isType(one.statement)) visit(one.statement, given)
    }
    node.forEachChild(child => visit(child, ts.isParameter(child) ? !given : given))
  }
  for (const { statement } of declarations) if (!isType(statement)) visit(statement, true)
  return found
}

/** What code for `theirs` could trip over, by the name of the export or its member. An extension writes the
 * `authored` types and is given back only its own, so ours may be wider. */
export function differences(theirs: string, authored: RegExp): Map<string, string> {
  const declarations = declarationsIn(theirs)
  const flows = directions(declarations)
  const exported = new Set(declarationsIn(OURS).map(({ name }) => name.text))
  const found = new Map(declarations.flatMap(({ name }) => (exported.has(name.text) ? [] : [[name.text, 'missing']])))

  const lines = [`import * as cp from 'child_process'`, `import { ${[...exported]} } from 'coc.nvim'`]
  const pairs = new Map<string, { given: boolean; gives: boolean; types: string }>()
  for (const { name, statement } of declarations.filter(({ name }) => exported.has(name.text))) {
    const [id, text] = [name.text, statement.getSourceFile().text]
    lines.push(`${text.slice(statement.getStart(), name.end)}$${text.slice(name.end, statement.end)}`)
    const parameters = (statement as ts.InterfaceDeclaration).typeParameters
    const any = parameters ? `<${parameters.map(() => 'any')}>` : ''
    const isClass = ts.isClassDeclaration(statement)
    if (isType(statement) || isClass) {
      const flow = {
        given: isClass || (flows.has(`given ${id}`) && !authored.test(id)),
        gives: !isClass && flows.has(`gives ${id}`),
      }
      pairs.set(id, { ...flow, types: `${id}${any}, ${id}$${any}` })
    }
    if (!isType(statement))
      pairs.set(`typeof ${id}`, { given: true, gives: false, types: `typeof ${id}, typeof ${id}$` })
  }
  const file = path.join(root, 'pairs.d.ts')
  const list = `export type Pairs = [${[...pairs.values()].map(({ types }) => `[${types}]`).join(',\n')}]`
  const program = programOf({ [file]: [...lines, list].join('\n') })
  const checker = program.getTypeChecker()
  const nodes = ((program.getSourceFile(file)!.statements.at(-1) as ts.TypeAliasDeclaration).type as ts.TupleTypeNode)
    .elements

  for (const [index, [label, { given, gives }]] of [...pairs].entries()) {
    const id = label.replace('typeof ', '')
    const [ours, other] = (nodes[index] as ts.TupleTypeNode).elements.map(checker.getTypeFromTypeNode)
    const show = (type: ts.Type) =>
      checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias)
    const compare = (key: string, our: ts.Type, their: ts.Type) => {
      const fits =
        (!given || checker.isTypeAssignableTo(our, their)) && (!gives || checker.isTypeAssignableTo(their, our))
      if (!fits) found.set(key, `${given ? 'given' : ''}${gives ? 'gives' : ''}: ${show(our)}, not ${show(their)}`)
    }
    if (ours.flags & ts.TypeFlags.Any && !(other.flags & ts.TypeFlags.Any)) found.set(id, 'has another kind or arity')
    else if (other.getSymbol()?.name !== `${id}$` || other.getCallSignatures().length) compare(id, ours, other)
    else {
      for (const member of other.getProperties().filter(({ name }) => !/^(prototype$|_)/.test(name))) {
        const our = checker.getPropertyOfType(ours, member.name)
        const key = `${id}.${member.name}`
        if (ts.getCombinedModifierFlags(member.declarations![0]) & ts.ModifierFlags.Private) continue
        if (!our) void (ours.getStringIndexType() ?? found.set(key, 'missing'))
        else if (!(member.flags & ts.SymbolFlags.EnumMember))
          compare(key, checker.getTypeOfSymbol(our), checker.getTypeOfSymbol(member))
      }
      const isDemanded = ({ flags, name }: ts.Symbol) => !(flags & ts.SymbolFlags.Optional) && !other.getProperty(name)
      for (const { name } of gives && !given ? ours.getProperties().filter(isDemanded) : [])
        found.set(`${id}.${name}`, 'demanded')
    }
  }
  return found
}
