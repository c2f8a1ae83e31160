// VS Code's own extensions and Astro's, from npm and unmodified, laid out as if they had been installed.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { root } from './editors'
import { cached, link, packageFolder } from './published'
import { type Setup, writeFiles } from './session'

const PACKAGES = path.join(root, 'test/vscode/packages')

/** It has VS Code's extensions among its files. It is only unpacked: its dependencies and scripts build a server. */
const CODE_SERVER = {
  spec: 'code-server@4.139.1',
  sha512: 'fUYvJVdz4ZoVJfakGiGWXFMpF8K1ObsrpGvX17ZxNpKOzdNHs7lANT670JTr4ZhA8DnWqyvvmFG/d3HV9Yy6ew==',
  extensions: ['emmet', ...['css', 'json', 'html', 'typescript'].map(name => `${name}-language-features`)],
}

function builtInFolder(name: string): string {
  const { spec, sha512, extensions } = CODE_SERVER
  const folder = cached(JSON.stringify(CODE_SERVER), cwd => {
    const packed = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', spec], { cwd, encoding: 'utf8' })
    const tarball = path.join(cwd, packed.trim())
    assert.equal(createHash('sha512').update(fs.readFileSync(tarball)).digest('base64'), sha512)
    const members = extensions.map(extension => `package/lib/vscode/extensions/${extension}`)
    execFileSync('tar', ['xzf', tarball, '--strip-components=4', ...members], { cwd })
    fs.rmSync(tarball)
  })
  return path.join(folder, name)
}

/** A setup in a trusted folder, with an extension installed and TypeScript's `tsc` on PATH. */
export function withPublished(id: string, setup: Setup): Setup {
  const [publisher, name] = id.split('.')
  const bin = path.join(packageFolder('typescript', PACKAGES), 'bin')
  return {
    ...setup,
    env: { PATH: `${bin}${path.delimiter}${process.env.PATH}` },
    vimrc: `filetype plugin indent on\nset expandtab shiftwidth=2\ncall coc#config('trust.folders', [getcwd()])\n${setup.vimrc ?? ''}`,
    prepare({ home }) {
      const folder = path.join(home, 'data/extensions')
      const place = path.join(folder, 'node_modules', id)
      // VS Code's own look beside themselves for TypeScript, which a link would lead away from.
      if (publisher === 'vscode') fs.cpSync(builtInFolder(name), place, { recursive: true })
      else link(packageFolder(name, PACKAGES), place)
      writeFiles(folder, { 'package.json': JSON.stringify({ dependencies: { [id]: '*' } }) })
    },
  }
}
