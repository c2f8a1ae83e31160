// Joins what one module exports, and all that this refers to, into declarations that import nothing but Node.
import ts from 'typescript'
import type { Declarations } from './declarations.mts'

const has = (node: ts.Node, flag: ts.ModifierFlags) => (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) > 0
const isType = (node: ts.Node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node)
const statementOf = (node: ts.Node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node)
const isFromLibrary = (node: ts.Node) => node.getSourceFile().fileName.includes('/node_modules/')
const isAmbient = (node: ts.Node) => /\/node_modules\/(typescript|@types\/node)\//.test(node.getSourceFile().fileName)

/** One name of the bundle. */
export interface Entry {
  name: string
  declarations: ts.Node[]
  /** It exists at run time, and is exported so. */
  isValue: boolean
  /** A type needs it as a value: to extend it, or for `typeof`. */
  isQueried?: boolean
  /** The entry that first referred to it. */
  through?: Entry
}

export class Bundle {
  readonly entries: Entry[] = []
  private readonly checker: ts.TypeChecker
  private readonly byDeclaration = new Map<ts.Node, Entry>()
  private readonly texts = new Map<Entry, string>()
  private readonly pending = new Set<Entry>()
  private current: Entry | undefined
  private readonly amendments: ts.InterfaceDeclaration[]

  /** Whatever has one of the names in `alike` is taken for the export of that name. */
  constructor({ program, entry, amendments }: Declarations, private readonly alike: string[]) {
    this.amendments = amendments.statements.filter(ts.isInterfaceDeclaration)
    this.checker = program.getTypeChecker()
    for (const exported of this.checker.getExportsOfModule(this.checker.getSymbolAtLocation(entry)!)) {
      const declarations = this.declarationsOf(exported)
      const isValue = !exported.declarations?.every(ts.isTypeOnlyImportOrExportDeclaration)
      if (!declarations[0]) throw new Error(`${exported.name} cannot be found`)
      const original = this.byDeclaration.get(declarations[0])
      if (original) throw new Error(`${exported.name} is exported as ${original.name} too; make one a type alias`)
      this.add({ name: exported.name, declarations, isValue: isValue && declarations.some(isValueDeclaration) })
    }
    for (const next of this.pending) {
      this.pending.delete(next)
      this.current = next
      this.texts.set(next, next.declarations.map(declaration => this.declare(declaration, next)).join(''))
    }
  }

  get text(): string {
    return this.entries
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      .map(entry => this.texts.get(entry))
      .join('\n')
  }

  private add(entry: Entry): Entry {
    this.entries.push(entry)
    this.pending.add(entry)
    for (const declaration of entry.declarations) this.byDeclaration.set(declaration, entry)
    return entry
  }

  /** Follows imports. A type that is imported under the name of a local value brings both. */
  private declarationsOf(symbol: ts.Symbol | undefined): ts.Node[] {
    if (!symbol) return []
    const own = (symbol.declarations ?? []).filter(node => !ts.isImportOrExportSpecifier(node))
    if (!(symbol.flags & ts.SymbolFlags.Alias)) return own
    const imported = this.declarationsOf(this.checker.getImmediateAliasedSymbol(symbol))
    return [...imported, ...own.filter(ts.isVariableDeclaration)]
  }

  private declare(node: ts.Node, { name, isValue, isQueried }: Entry): string {
    if (!isType(node) && !isValue && !isQueried && !ts.isEnumDeclaration(node)) return ''
    const statement = statementOf(node)
    const comment = isFromLibrary(node) ? '' : statement.getFullText().slice(0, statement.getLeadingTriviaWidth())
    const isHiddenBase = ts.isClassDeclaration(node) && !isValue && isQueried
    const start = `${comment.trim()}\n${isValue || (isType(node) && !isHiddenBase) ? 'export ' : ''}`.trimStart()
    if (ts.isClassDeclaration(node) && !isValue && !isQueried) return `${start}${this.asInterface(node, name)}\n`
    const amendment = isFromLibrary(node) && this.amendments.find(one => one.name.text === name)
    if (amendment && ts.isInterfaceDeclaration(node)) return `${start}${this.amended(node, amendment)}\n`
    const text = this.children(statement, child => (child === (node as ts.NamedDeclaration).name ? name : undefined))
    return `${start}${text.replace(/^(export )?(declare )?/, '')}\n${isHiddenBase ? `export type { ${name} }\n` : ''}`
  }

  private amended(node: ts.InterfaceDeclaration, { members }: ts.InterfaceDeclaration): string {
    const replaced = members.map(member => member.name?.getText())
    const kept = this.children(node, child => (ts.isTypeElement(child) && replaced.includes(child.name?.getText()) ? '' : undefined))
    return `${kept.replace(/^export |\s*}$/g, '')}${members.map(member => this.print(member, true)).join('')}\n}`
  }

  /** A class that extensions are given objects of, but cannot construct. */
  private asInterface(node: ts.ClassDeclaration, name: string): string {
    const list = (nodes: readonly ts.Node[] = []) => nodes.map(one => this.print(one)).join(', ')
    const parameters = node.typeParameters ? `<${list(node.typeParameters)}>` : ''
    const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    const members = node.members
      .filter(member => !ts.isConstructorDeclaration(member))
      .filter(member => !has(member, ts.ModifierFlags.Protected | ts.ModifierFlags.Static))
      .map(member => this.print(member, true).replace(/^(\s*)abstract /m, '$1'))
    return `interface ${name}${parameters} ${base ? `extends ${list(base.types)}` : ''} {${members.join('')}\n}`
  }

  private print(node: ts.Node, withComment = false): string {
    if (ts.isClassElement(node) && isPrivate(node)) return ''
    const comment = withComment ? this.between(node, node.pos, node.getStart()) : ''
    return comment + (this.reference(node) ?? this.children(node))
  }

  private children(node: ts.Node, replace?: (child: ts.Node) => string | undefined): string {
    let [text, at] = ['', node.getStart()]
    node.forEachChild(child => {
      if (child.pos > at) text += this.between(node, at, child.pos)
      const lead = this.between(node, Math.max(at, child.pos), child.getStart())
      const nested = ts.isVariableDeclarationList(child) || ts.isVariableDeclaration(child)
      const body = replace?.(child) ?? (nested ? this.children(child, replace) : this.print(child))
      text += body && lead + body
      at = child.end
    })
    return at === node.getStart() ? node.getText() : text + this.between(node, at, node.end)
  }

  /** Punctuation and comments. The comments of libraries are theirs, and stay with them. */
  private between(node: ts.Node, from: number, to: number): string {
    const text = node.getSourceFile().text.slice(from, to)
    return isFromLibrary(node) ? text.replace(/\s*\/\*[^]*?\*\//g, '') : text
  }

  /** What stands in the bundle for a node that names something, if that is not the node as it is written. */
  private reference(node: ts.Node): string | undefined {
    if (ts.isTypeReferenceNode(node) && node.typeName.getText() === 'ReturnType') return this.returned(node)
    if (ts.isImportTypeNode(node) && node.qualifier) {
      const name = this.nameFor(node.qualifier, node.isTypeOf)
      const given = node.typeArguments?.map(argument => this.print(argument)).join(', ')
      return `${node.isTypeOf ? 'typeof ' : ''}${name}${given ? `<${given}>` : ''}`
    }
    const { parent } = node
    if (ts.isTypeQueryNode(parent) && parent.exprName === node) return this.nameFor(node, true)
    if (ts.isTypeReferenceNode(parent) && parent.typeName === node) return this.nameFor(node, false)
    if (!ts.isExpressionWithTypeArguments(parent) || parent.expression !== node) return undefined
    const { token, parent: heir } = parent.parent as ts.HeritageClause
    const isClass = ts.isClassDeclaration(heir) && Boolean(this.current?.isValue || this.current?.isQueried)
    return this.nameFor(node, isClass && token === ts.SyntaxKind.ExtendsKeyword)
  }

  /** `ReturnType<typeof create>` is written out, which leaves the function and its parameters behind. */
  private returned({ typeArguments: [query] = [] as never }: ts.TypeReferenceNode): string | undefined {
    if (!query || !ts.isTypeQueryNode(query)) return undefined
    const [declaration] = this.declarationsOf(this.checker.getSymbolAtLocation(query.exprName))
    return declaration && ts.isFunctionDeclaration(declaration) ? this.print(declaration.type!) : undefined
  }

  private nameFor(node: ts.Node, queried: boolean): string {
    const declarations = this.declarationsOf(this.checker.getSymbolAtLocation(node))
    const [first] = declarations
    if (!first) throw new Error(`${node.getSourceFile().fileName}: ${node.getText()} cannot be found`)
    const name = (first as ts.NamedDeclaration).name!.getText()
    if (isAmbient(first)) return this.ambientName(node, first, name)
    if (!ts.isSourceFile(statementOf(first).parent)) {
      const outer = ts.isQualifiedName(node) ? node.left : ts.isPropertyAccessExpression(node) && node.expression
      return outer ? `${this.nameFor(outer, true)}.${name}` : name
    }
    if (this.alike.includes(name)) return name
    const entry =
      this.byDeclaration.get(first) ??
      this.add({ name: this.unused(name, isFromLibrary(first) ? 'Protocol' : 'Base'), declarations, isValue: false, through: this.current })
    if (queried && !entry.isQueried) this.pending.add(Object.assign(entry, { isQueried: true }))
    return entry.name
  }

  /** What the language or Node declares. */
  private ambientName(node: ts.Node, declaration: ts.Node, name: string): string {
    const isHome = (outer: ts.Node): outer is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(outer) && (ts.isStringLiteral(outer.name) || outer.name.text === 'global')
    const home = ts.findAncestor(declaration, isHome)?.name
    if (home && ts.isStringLiteral(home)) return `import('${home.text.replace(/^node:/, '')}').${name}`
    return this.entries.some(entry => entry.name === name) ? `globalThis.${name}` : node.getText()
  }

  private unused(name: string, prefix: string): string {
    return this.entries.some(entry => entry.name === name) ? this.unused(prefix + name, prefix) : name
  }
}

function isValueDeclaration(node: ts.Node): boolean {
  return !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node)
}

function isPrivate(member: ts.ClassElement): boolean {
  return has(member, ts.ModifierFlags.Private) || (member.name !== undefined && ts.isPrivateIdentifier(member.name))
}
