// Imports point down this list. Names on one line are peers that do not import each other.
const LAYERS = [
  ['api'],
  ['extensions'],
  ['features', 'lsp'],
  ['ui'],
  ['languages'],
  ['workspace'],
  ['editor'],
  ['base'],
]

const downwards = LAYERS.flatMap((peers, depth) =>
  peers.map(layer => {
    const barred = [
      'main',
      ...LAYERS.slice(0, depth + 1)
        .flat()
        .filter(other => other !== layer),
    ]
    return {
      name: `${layer}-imports-downwards`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: `^src/(${barred.join('|')})[/.]` },
    }
  }),
)

module.exports = {
  forbidden: [
    ...downwards,
    {
      name: 'features-are-reached-through-their-index',
      severity: 'error',
      from: { path: '^(src/features/[^/]+/|src/.+$)' },
      to: { path: '^src/features/[^/]+/(?!index\\.ts$)', pathNot: '^$1' },
    },
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'extensions-use-the-public-api', severity: 'error', from: { path: '^extensions/' }, to: { path: '^src/' } },
  ],
  options: {
    tsPreCompilationDeps: true,
    includeOnly: '^(src|extensions)/',
    tsConfig: { fileName: 'tsconfig.json' },
  },
}
