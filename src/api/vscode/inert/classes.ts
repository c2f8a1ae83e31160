// The classes of features that do nothing. Extensions construct, extend and test for them as they load.
import type * as vscode from 'vscode'

/** A class that keeps its arguments under these names. */
function record(fields = '') {
  const names = fields.split(' ').filter(Boolean)
  return class {
    constructor(...values: unknown[]) {
      names.forEach((name, index) => Reflect.set(this, name, values[index]))
    }
  }
}

const TaskGroup = record('id label')
const taskGroups = ['Clean', 'Build', 'Rebuild', 'Test'].map(name => [name, new TaskGroup(name.toLowerCase(), name)])

export const INERT_CLASSES = {
  Task: record('definition scope name source execution problemMatchers'),
  TaskGroup: Object.assign(TaskGroup, Object.fromEntries(taskGroups)),
  ShellExecution: record('command args options'),
  ProcessExecution: record('process args options'),
  CustomExecution: record('callback'),

  DebugAdapterExecutable: record('command args options'),
  DebugAdapterServer: record('port host'),
  DebugAdapterNamedPipeServer: record('path'),
  DebugAdapterInlineImplementation: record('implementation'),
  Breakpoint: record('enabled condition hitCondition logMessage'),
  SourceBreakpoint: record('location enabled condition hitCondition logMessage'),
  FunctionBreakpoint: record('functionName enabled condition hitCondition logMessage'),
  EvaluatableExpression: record('range expression'),
  InlineValueText: record('range text'),
  InlineValueVariableLookup: record('range variableName caseSensitiveLookup'),
  InlineValueEvaluatableExpression: record('range expression'),

  TestTag: record('id'),
  TestMessage: record('message'),
  TestRunRequest: record('include exclude profile continuous preserveFocus'),
  FileCoverage: record('uri statementCoverage branchCoverage declarationCoverage'),

  NotebookData: record('cells'),
  NotebookCellData: record('kind value languageId'),
  NotebookRange: record('start end'),

  DataTransferItem: record('value'),
  DocumentDropEdit: record('insertText title kind'),
  DocumentPasteEdit: record('insertText title kind'),
  FileDecoration: record('badge tooltip color'),
  QuickInputButtons: Object.assign(record(), { Back: { tooltip: 'Back' } }),
  TelemetryTrustedValue: record('value'),
  TerminalLink: record('startIndex length tooltip'),
  TerminalProfile: record('options'),
  TimelineItem: record('label timestamp'),

  TabInputTextDiff: record('original modified'),
  TabInputCustom: record('uri viewType'),
  TabInputWebview: record('viewType'),
  TabInputNotebook: record('uri notebookType'),
  TabInputNotebookDiff: record('original modified notebookType'),
  TabInputTerminal: record(),

  LanguageModelTextPart: record('value'),
  LanguageModelToolResult: record('content'),
  McpStdioServerDefinition: record('label command args env version'),
  McpHttpServerDefinition: record('label uri headers version'),
} satisfies { [Name in keyof typeof vscode]?: unknown }
