import type { Dictionary } from '../../../base/json'

/** VS Code's own settings that extensions read. Those that would change a file unasked, or report on the user, are off. */
export const DEFAULT_SETTINGS: Dictionary = {
  editor: {
    tabSize: 4,
    indentSize: 'tabSize',
    insertSpaces: true,
    detectIndentation: true,
    formatOnSave: false,
    formatOnType: false,
    formatOnPaste: false,
    codeActionsOnSave: {},
    defaultFormatter: null,
    colorDecorators: true,
    colorDecoratorsLimit: 500,
    foldingMaximumRegions: 5000,
    wordWrap: 'off',
    wordSeparators: '`~!@#$%^&*()-=+[{]}\\|;:\'",.<>/?',
    rulers: [],
    quickSuggestions: { other: 'on', comments: 'off', strings: 'off' },
    suggest: { insertMode: 'insert' },
    parameterHints: { enabled: true },
    inlayHints: { enabled: 'on' },
  },
  files: {
    associations: {},
    autoSave: 'off',
    encoding: 'utf8',
    eol: 'auto',
    exclude: { '**/.git': true, '**/.svn': true, '**/.hg': true, '**/.DS_Store': true },
    watcherExclude: { '**/.git/objects/**': true, '**/.hg/store/**': true },
    insertFinalNewline: false,
    trimFinalNewlines: false,
    trimTrailingWhitespace: false,
  },
  search: { exclude: { '**/node_modules': true, '**/bower_components': true } },
  http: { proxy: '', proxyStrictSSL: true },
  // VS Code always has the extensions that declare these sections, so others read them without a check.
  ...Object.fromEntries(
    ['css', 'scss', 'less', 'json', 'javascript', 'typescript', 'js/ts', 'emmet'].map(name => [name, {}]),
  ),
  // Extensions for languages that embed HTML follow these.
  html: { autoClosingTags: true, autoCreateQuotes: true },
  telemetry: { telemetryLevel: 'off', enableTelemetry: false },
}
