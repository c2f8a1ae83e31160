// The requests that give edits: renaming and formatting.
import type { FormattingOptions, Range } from 'vscode-languageserver-protocol'
import { messageOf } from '../../base/errors'
import { comparePositions, isRange } from '../../base/position'
import { documentFormatters, rangeFormatters } from '../../languages/format'
import { getRenameEdit, prepareRename } from '../../languages/rename'
import type { Answers } from '../../languages/request'
import type { Context } from '../../ui/context'
import { chooseFormatter } from '../format'
import { forNeovim, forPresentText } from './edits'
import { codeOf, type Handlers, invalid, type Request, RequestError, valuesOf } from './request'

/** Where no provider can rename, the failure of any is the reason that the user needs. */
function firstOrRefusal<T>({ values: [first], failures: [failure] }: Answers<T>): T | undefined {
  if (!first && failure) throw new RequestError(codeOf(failure.error), messageOf(failure.error))
  return first
}

export function changingHandlers(context: Context): Handlers {
  const { providers, settings, editor } = context
  const format = async (request: Request, ranges?: Range[]) => {
    const { document, token } = request
    const { version } = document
    const formatters = ranges ? rangeFormatters(providers, document, ranges) : documentFormatters(providers, document)
    const formatter = chooseFormatter(settings, document, formatters)
    if (!formatter) return null
    const given = request.dictionary('options')
    const options =
      'tabSize' in given ? (given as FormattingOptions) : await editor.request('format.options', document.bufnr)
    const [edits] = valuesOf(await formatter.format(options, token))
    return edits && forPresentText(context, document, edits, version)
  }
  return {
    'textDocument/prepareRename': async ({ document, position, token }) =>
      firstOrRefusal(await prepareRename(providers, document, position, token))?.value,
    'textDocument/rename': async request => {
      const { document, position, token } = request
      const versions = context.edits.versions()
      const edit = firstOrRefusal(await getRenameEdit(providers, document, position, request.string('newName'), token))
      return edit && forNeovim(context, edit, versions)
    },
    'textDocument/formatting': request => format(request),
    'textDocument/rangeFormatting': request => format(request, [request.range]),
    'textDocument/rangesFormatting': request => {
      const ranges = request.list('ranges')
      if (ranges.length === 0 || !ranges.every(isRange)) throw invalid('ranges')
      return format(
        request,
        ranges.sort((a, b) => comparePositions(a.start, b.start)),
      )
    },
  }
}
