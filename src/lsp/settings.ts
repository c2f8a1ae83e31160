import type { Dictionary } from '../base/json'
import {
  boolean,
  choice,
  harmless,
  integer,
  optional,
  perFolder,
  perLanguage,
  type Schema,
  section,
  setting,
  string,
  strings,
  trustToChange,
  trustToEnable,
  type ValuesOf,
} from '../workspace/settings/declare'
import { FEATURE_NAMES } from './capabilities'
import { POSITION_ENCODINGS } from './encoding/columns'

const dictionary = (description: string, more?: Schema) => setting<Dictionary>('object', {}, description, more)

/** The fields of one entry under `languageserver`. A project needs trust for any that is not marked otherwise. */
export const serverFields = section('', {
  enable: boolean(true, 'Whether the server may start.', trustToEnable),
  filetypes: strings([], 'The filetypes that start it. "*" stands for all.'),
  command: optional(string('', 'The program to run.')),
  module: optional(string('', 'A JavaScript file to run, in place of a command.')),
  port: optional(
    integer(0, 'The port of a server that is already running, in place of a command.', {
      minimum: 1,
      maximum: 65535,
      strictRange: true,
    }),
  ),
  host: string('127.0.0.1', 'The host for "port".'),
  args: strings([], 'Arguments for the command or module.'),
  cwd: string('', 'The folder to run in, absolute or relative to the root.'),
  env: dictionary('Variables to add to its environment.'),
  shell: setting<boolean | string>(
    ['boolean', 'string'],
    false,
    'Run the command through a shell, or through this shell.',
  ),
  detached: boolean(false, 'Leave the process running when the editor ends.'),
  runtime: string('', 'The Node to run a module with; by default, that of the core.'),
  execArgv: strings([], 'Arguments for Node itself.'),
  transport: choice(['ipc', 'stdio', 'socket', 'pipe'], 'How to talk to a module.'),
  transportPort: integer(0, 'The port for the socket transport; by default, a free one.'),
  stdioEncoding: string('utf8', 'The encoding of what the server prints apart from messages.'),
  positionEncoding: optional(
    choice(POSITION_ENCODINGS, 'The units in which it counts columns, for a server that does not say so itself.'),
  ),
  rootPatterns: strings([], 'Names or globs of the files that mark its root.'),
  requireRootPattern: boolean(false, 'Start only where a root pattern is found.'),
  ignoredRootPaths: strings([], 'Roots in which it does not start.'),
  additionalSchemes: strings([], 'URI schemes that it serves besides "file" and "untitled".'),
  languageIdMap: dictionary('Language ids to send, by file name or full path.'),
  pathMappings: setting<Dictionary>(
    'object',
    {},
    'For a server in a container or on another machine: its path for each local folder.',
    { additionalProperties: { type: 'string' } },
  ),
  initializationOptions: setting<unknown>(undefined, {}, 'Sent unchanged when it starts.', trustToEnable),
  settings: dictionary('Its own settings: sent when they change, and when it asks.', trustToEnable),
  disabledFeatures: strings([], 'Features not to use it for.', {
    ...harmless,
    items: { type: 'string', enum: FEATURE_NAMES },
  }),
  disableSnippetCompletion: boolean(false, 'Complete words rather than snippets.', harmless),
  disableDynamicRegister: boolean(false, 'Tell it not to register features after it has started.', harmless),
  formatterPriority: integer(0, 'Of several formatters, the highest is used.', harmless),
  maxRestartCount: integer(4, 'How many crashes within three minutes are followed by a restart.', {
    ...harmless,
    minimum: 0,
  }),
  progressOnInitialization: boolean(false, 'Show its progress while it starts.', harmless),
  revealOutputChannelOn: choice(
    ['never', 'error', 'warn', 'info'],
    'The least message that opens its output channel.',
    harmless,
  ),
  'trace.server': setting<unknown>(
    ['string', 'object'],
    'off',
    'Copy the messages to its output channel: "off", "messages" or "verbose". Also takes an object with that "verbosity" and a "format", "text" or "json".',
    harmless,
  ),
})

export type ServerEntry = ValuesOf<typeof serverFields>

export const serverSettings = section('', {
  languageserver: setting<Dictionary>('object', {}, 'Language servers by name. The name of a preset needs no fields.', {
    ...perFolder,
    ...trustToChange,
    additionalProperties: { type: 'object', properties: serverFields.settings },
  }),
})

export const pullSettings = section('pullDiagnostic', {
  onChange: boolean(true, 'Ask for diagnostics when a document has changed.', perLanguage),
  onSave: boolean(false, 'Ask for diagnostics when a document has been saved.', perLanguage),
  workspace: boolean(true, 'Ask for the diagnostics of files that are not open, where a server offers them.'),
  ignored: strings([], 'Globs for the full paths of files not to ask about.', harmless),
})
