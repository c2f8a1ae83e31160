// A small project for each real server. Typing happens below GAP, so only the menu can show `quantity` or `quota`.
import path from 'node:path'
import { root } from '../test/support/editors'
import { npmCommand } from '../test/support/real-servers'

export interface Project {
  server: string
  command: string[]
  filetype: string
  file: string
  text: string
  files?: Record<string, string>
  /** The keys that lead to the line where typing happens. */
  toLine: string
  /** Ordinary code, for what typing costs the server. */
  lines: string[]
}

const GAP = '\n'.repeat(45)
const steps = (text: (n: number) => string) => Array.from({ length: 300 }, (_, n) => text(n)).join('')
const LINES = ['x = step1(quantity + 1)', 'x = step2(box.quota) * quantity', 'x += step3(x) - step4(2)']

export const INITIALIZATION_OPTIONS = {
  disableAutomaticTypingAcquisition: true,
  tsserver: { path: path.join(root, 'node_modules/typescript/lib/tsserver.js') },
}

export const PROJECTS: Record<string, Project> = {
  typescript: {
    server: 'typescript-language-server',
    command: [npmCommand('typescript-language-server'), '--stdio'],
    filetype: 'typescript',
    file: 'a.ts',
    text:
      steps(n => `export function step${n}(a: number): number {\n  return a + ${n}\n}\n`) +
      `class Box { quota = 1 }\nconst quantity = 1\nconst box = new Box()\nlet x = 0${GAP}\n`,
    files: { 'tsconfig.json': '{ "compilerOptions": { "strict": true, "target": "es2022" } }' },
    toLine: 'G',
    lines: LINES,
  },
  python: {
    server: 'pyright',
    command: [npmCommand('pyright-langserver'), '--stdio'],
    filetype: 'python',
    file: 'a.py',
    text:
      steps(n => `def step${n}(a: int) -> int:\n    return a + ${n}\n\n`) +
      `class Box:\n    quota = 1\nquantity = 1\nbox = Box()${GAP}\n`,
    toLine: 'G',
    lines: LINES,
  },
  c: {
    server: 'clangd',
    command: ['clangd'],
    filetype: 'c',
    file: 'a.c',
    text:
      '#include <stdio.h>\n#include <stdlib.h>\n' +
      steps(n => `int step${n}(int a) {\n  return a + ${n};\n}\n`) +
      `struct Box { int quota; };\nint main(void) {\nint x, quantity = 1;\nstruct Box box;${GAP}\n}\n`,
    toLine: 'Gk',
    lines: LINES.map(line => `${line};`),
  },
}
