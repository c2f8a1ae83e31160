import path from 'node:path'
import type { Context } from '../../ui/context'
import { type Builtin, columns } from '../../ui/list/label'
import type { Lists } from '../../ui/list/lists'
import { locationActions } from '../../ui/list/locations'
import { shortPath } from '../../workspace/edits/names'
import { allItems } from './items'
import { diagnosticListSettings } from './settings'

const SEVERITY_GROUPS = ['CocErrorSign', 'CocWarningSign', 'CocInfoSign', 'CocHintSign']

export function diagnosticList(context: Context, { handlers }: Lists): Builtin {
  return {
    defaultAction: 'open',
    actions: locationActions(context, handlers),
    options: [
      { name: '--buffer', description: 'Only those of this buffer' },
      { name: '--workspace-folder', description: 'Only those of the workspace folder of this buffer' },
    ],
    async loadItems({ cwd, args, buffer }) {
      const { includeCode, pathFormat } = context.settings.read(diagnosticListSettings)
      const folder = context.folders.of(context.documents.get(buffer.id)?.uri ?? '')
      const all = (await allItems(context))
        .filter(({ bufnr }) => !args.includes('--buffer') || bufnr === buffer.id)
        .filter(({ location }) => !args.includes('--workspace-folder') || context.folders.of(location.uri) === folder)
      return all.map(({ file, lnum, col, source, code, severity, level, message, location }) => {
        const full = shortPath(cwd, file)
        const short = full.replace(/(\.?[^\\/])[^\\/]*(?=[\\/])/gu, '$1')
        const name = { full, short, filename: path.basename(file), hidden: '' }[pathFormat]
        const origin = [source, includeCode ? code : ''].join(' ').trim()
        const label = columns(
          [`${name && `${name}:`}${lnum}:${col}`, 'Directory'],
          [severity, SEVERITY_GROUPS[level - 1] ?? 'CocInfoSign'],
          message.replace(/\s*\n\s*/g, ' '),
          [origin && `[${origin}]`, 'Comment'],
        )
        return { ...label, location }
      })
    },
  }
}
