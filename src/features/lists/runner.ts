import fs from 'node:fs'
import path from 'node:path'
import { UserError } from '../../base/errors'
import { writeAtomically } from '../../base/files'
import type { Context } from '../../ui/context'

const MAX_RECENT = 200

/** Runs commands for the user, and remembers them. The file is coc.nvim's: one id a line, the latest first. */
export class Runner {
  private readonly file: string
  private last: { id: string; args: unknown[] } | undefined

  constructor(private readonly context: Pick<Context, 'commands' | 'editor' | 'environment' | 'log'>) {
    const { editor, commands, environment } = context
    this.file = path.join(environment.dataHome, 'commands')
    editor.on('commandAdded', (id, title) => {
      commands.register({ id: `vim.${id}`, title, run: () => editor.request('commands.run', id) })
    })
  }

  get recent(): string[] {
    try {
      return fs.readFileSync(this.file, 'utf8').split(/\r?\n/).filter(Boolean)
    } catch {
      return []
    }
  }

  async run(id: string, args: unknown[]): Promise<unknown> {
    const { commands } = this.context
    const result = await commands.execute(id, ...args)
    if (commands.all.some(command => command.id === id && !command.internal)) {
      this.last = { id, args }
      this.remember(id)
    }
    return result
  }

  repeat(): Promise<unknown> {
    const { id, args = [] } = this.last ?? { id: this.recent[0] }
    if (!id) throw new UserError('No command has been run yet')
    return this.run(id, args)
  }

  private remember(id: string): void {
    const { recent } = this
    if (recent[0] === id) return
    try {
      writeAtomically(this.file, [id, ...recent.filter(other => other !== id)].slice(0, MAX_RECENT).join('\n'))
    } catch (error) {
      this.context.log.error('Cannot save the recent commands:', error)
    }
  }
}
