// A program over the declaration files of the source, which exist only in memory.
import path from 'node:path'
import ts from 'typescript'

export interface Declarations {
  program: ts.Program
  entry: ts.SourceFile
}

export function declarationsOf(root: string, entry: string): Declarations {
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
  const { diagnostics } = ts.createProgram([entry], options).emit(undefined, (file, text) => emitted.set(file, text))
  const host = ts.createCompilerHost(options, true)
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, host))

  const declarationFile = (file: string) => file.replace(/\.ts$/, '.d.ts')
  host.fileExists = file => emitted.has(file) || (!emitted.has(declarationFile(file)) && ts.sys.fileExists(file))
  host.readFile = file => emitted.get(file) ?? ts.sys.readFile(file)
  const program = ts.createProgram([declarationFile(entry)], options, host)
  return { program, entry: program.getSourceFile(declarationFile(entry))! }
}
