// Bundles the core into build/core.js, beside the launcher that the editor runs.
import { build } from 'esbuild'
import { fileURLToPath } from 'node:url'
import fs from 'node:fs'
import path from 'node:path'
import { readInputs, recordInputs } from './inputs.mjs'
import { licences } from './licences.mjs'
import { separateBundle } from './separate-bundle.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const inputs = readInputs(root)

/** The `neovim` package's logger loads winston and patches `console`. The core has its own log. */
const withoutNeovimLogger = {
  name: 'without-neovim-logger',
  setup(bundler) {
    bundler.onLoad({ filter: /neovim[\\/]lib[\\/]utils[\\/]logger\.js$/ }, () => ({
      contents:
        'const drop = () => {}; exports.getLogger = () => ({ info: drop, warn: drop, error: drop, debug: drop })',
    }))
  },
}

/** Libraries that most sessions never use stay out of core.js, whose whole text every user has in memory. */
const SEPARATE_LIBRARIES = [
  'any-ascii',
  'entities/decode',
  'follow-redirects',
  'http-proxy-agent',
  'https-proxy-agent',
  'ignore',
  'import-meta-resolve',
  'marked',
  'tar',
  'yauzl',
]
const withoutSeparateLibraries = {
  name: 'without-separate-libraries',
  setup(bundler) {
    const filter = new RegExp(`^(${SEPARATE_LIBRARIES.join('|')})$`)
    // Through a stub in CommonJS, import() gives what it would of a bundled library.
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: 'library' }))
    bundler.onLoad({ filter, namespace: 'library' }, ({ path }) => ({
      contents: `module.exports = require('./libraries/${path}.js')`,
    }))
    bundler.onResolve({ filter: /./, namespace: 'library' }, ({ path }) => ({ path, external: true }))
  },
}

/** The same for the MCP SDK, until the MCP server is started. */
const withoutMcpSdk = {
  name: 'without-mcp-sdk',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\/sdk$/ }, ({ importer }) =>
      /features[\\/]mcp[\\/]/.test(importer) ? { path: './mcp-sdk.js', external: true } : undefined,
    )
  },
}

const common = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  logLevel: 'warning',
  metafile: true,
}

const metafiles = []
async function bundle(options) {
  const { metafile, outputFiles } = await build({ ...common, ...options })
  metafiles.push(metafile)
  return outputFiles
}

await bundle({ entryPoints: { index: 'src/launch.ts' }, outdir: 'build' })
await bundle({ entryPoints: SEPARATE_LIBRARIES.map(name => ({ in: name, out: name })), outdir: 'build/libraries' })
await bundle({ entryPoints: { watchdog: 'src/extensions/watchdog/thread.ts' }, outdir: 'build' })
const vscode = separateBundle(root, 'src/api/vscode', 'vscode', ['createVsCodeFacade'])
await bundle({ ...vscode.options, outdir: 'build' })
await bundle({
  entryPoints: { 'mcp-sdk': 'src/features/mcp/sdk.ts', 'mcp-bridge': 'src/features/mcp/bridge/main.ts' },
  outdir: 'build',
})
const [core] = await bundle({
  entryPoints: { core: 'src/main.ts' },
  outdir: 'build',
  alias: { minimatch: './src/lsp/library/minimatch.ts', vscode: './src/lsp/library/vscode/index.ts' },
  plugins: [withoutNeovimLogger, withoutSeparateLibraries, withoutMcpSdk, vscode.plugin],
  banner: { js: '(function (require, __dirname, __filename) {' },
  footer: { js: '})' },
  write: false,
})
// esbuild escapes all but regular expressions, and the launcher counts on ASCII.
const escaped = char => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
fs.writeFileSync(core.path, core.text.replace(/[\u0080-\uffff]/g, escaped))

// Each folder of extensions/ becomes a package of its own, as a user would install it.
fs.rmSync(path.join(root, 'build/extensions'), { recursive: true, force: true })
const bundled = fs.existsSync(path.join(root, 'extensions')) ? fs.readdirSync(path.join(root, 'extensions')) : []
for (const folder of bundled.map(name => `extensions/${name}`)) {
  await bundle({ entryPoints: [`${folder}/index.ts`], outdir: `build/${folder}`, external: ['coc.nvim'] })
  fs.copyFileSync(path.join(root, folder, 'package.json'), path.join(root, 'build', folder, 'package.json'))
}

fs.writeFileSync(path.join(root, 'build/LICENCES.txt'), licences(metafiles, root))
recordInputs(root, inputs)
