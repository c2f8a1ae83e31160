import js from '@eslint/js'
import globals from 'globals'
import fs from 'node:fs'
import typescript from 'typescript-eslint'

export default typescript.config(
  { ignores: ['.cache', 'build', 'typings', 'examples'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts', 'extensions/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  // A bundled extension may call its own Vim script, as any extension may, but none of the core's private functions.
  ...fs.readdirSync(new URL('extensions', import.meta.url)).map(name => ({
    files: [`extensions/${name}/**/*.ts`],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: `Literal[value=/cocoon#(?!extension#${name}#)/], TemplateElement[value.raw=/cocoon#(?!extension#${name}#)/]`,
          message: 'Bundled extensions use only the public API.',
        },
      ],
    },
  })),
  {
    files: ['test/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': [
        'error',
        { allowForKnownSafeCalls: [{ from: 'package', package: 'node:test', name: ['test', 'describe', 'it'] }] },
      ],
    },
  },
  // Tests match screens, spaces and all.
  { files: ['test/**'], rules: { 'no-regex-spaces': 'off' } },
  { files: ['**/*.{js,cjs}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
)
