import assert from 'node:assert/strict'
import { test } from 'node:test'
import { formatSource, parseSource, withoutCredentials } from '../../src/extensions/install/source'

const registry = (name: string, range: string) => ({ kind: 'registry', name, range })
const git = (url: string, ref?: string) => ({ kind: 'git', url, ref })

test('each way of naming a package is read, and written so that it reads the same', () => {
  const cases = {
    'coc-a': registry('coc-a', 'latest'),
    'coc-a@next': registry('coc-a', 'next'),
    '@scope/coc-a@>=1.2 <2': registry('@scope/coc-a', '>=1.2 <2'),
    'owner/project#v1': git('https://github.com/owner/project', 'v1'),
    'gitlab:owner/project': git('https://gitlab.com/owner/project'),
    'https://github.com/owner/project@release': git('https://github.com/owner/project', 'release'),
    'git@example.org:owner/project.git#main': git('git@example.org:owner/project.git', 'main'),
    'git+ssh://git@example.org/project': git('ssh://git@example.org/project'),
    'git+file:///srv/project': git('file:///srv/project'),
    'https://example.org/a.tgz?x=1': { kind: 'download', url: 'https://example.org/a.tgz?x=1' },
    'a.tar.gz': { kind: 'tarball', path: '/nowhere/a.tar.gz' },
    '..': { kind: 'folder', path: '/' },
  }
  for (const [spec, wanted] of Object.entries(cases)) {
    const source = parseSource(spec, '/nowhere')
    assert.deepEqual(source, wanted, spec)
    assert.deepEqual(parseSource(formatSource(source), '/elsewhere'), wanted, spec)
  }
})

test('what npm or git would take for an option or another source is refused', () => {
  for (const spec of ['', '--global', 'a@npm:b', 'a@file:/x', 'a@..', 'ext::sh', 'git://example.org/a#--force']) {
    assert.throws(() => parseSource(spec, '/nowhere'), /is not a/, spec)
  }
})

test('passwords are left out of addresses', () => {
  assert.equal(withoutCredentials('at https://me:p@ss@example.org/@a/b'), 'at https://example.org/@a/b')
})
