// A program over the declaration files of the source, which exist only in memory.
import path from 'node:path'
import ts from 'typescript'

export interface Declarations {
  program: ts.Program
  entry: ts.SourceFile
  /** Interfaces whose members replace, or join, those of a library's interface with the same name. */
  amendments: ts.SourceFile
}

export function declarationsOf(root: string, ...files: [entry: string, amendments: string]): Declarations {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile)
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
    noEmit: false,
    incremental: false,
    tsBuildInfoFile: undefined,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    noCheck: true,
  }
  const emitted = new Map<string, string>()
  const { diagnostics } = ts.createProgram(files, options).emit(undefined, (file, text) => emitted.set(file, text))
  const host = ts.createCompilerHost(options, true)
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, host))

  const declarationFile = (file: string) => file.replace(/\.ts$/, '.d.ts')
  host.fileExists = file => emitted.has(file) || (!emitted.has(declarationFile(file)) && ts.sys.fileExists(file))
  host.readFile = file => emitted.get(file) ?? ts.sys.readFile(file)
  const program = ts.createProgram(files.map(declarationFile), options, host)
  const [entry, amendments] = files.map(file => program.getSourceFile(declarationFile(file))!)
  return { program, entry, amendments }
}
