import assert from 'node:assert/strict'
import { test } from 'node:test'
import { defaultsFor, parseNpmConfig } from '../../src/extensions/install/npm-config'

const listing = (...lines) => parseNpmConfig(['; "user" config', ...lines, '; npm version = 12.2.3'].join('\n'))

test('the version of npm is read from its configuration', () => assert.equal(listing().major, 12))

test("npm 12's refusals are lifted, and its scripts only for an extension that may run them", () => {
  const lifted = { npm_config_allow_git: 'all', npm_config_allow_remote: 'all' }
  assert.deepEqual(defaultsFor(listing(), { scripts: false }), lifted)
  assert.equal(defaultsFor(listing(), { scripts: true }).npm_config_dangerously_allow_all_scripts, 'true')
})

test('what the user has told npm stands', () => {
  const config = listing('allow-git = "none"', 'git = "/opt/git"')
  assert.deepEqual(defaultsFor(config, { scripts: false, git: '/bin/git' }), { npm_config_allow_remote: 'all' })
})
