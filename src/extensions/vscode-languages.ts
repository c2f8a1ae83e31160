// The language ids that VS Code's extensions see. Other extensions and servers go on seeing Vim's filetypes.
import path from 'node:path'
import { asString, asStrings, type Dictionary, entryOf, isDictionary } from '../base/json'
import type { Document } from '../workspace/document'
import { matchesGlob } from '../workspace/selector'
import { VSCODE_LANGUAGE_IDS } from '../workspace/vscode-language-ids'
import type { Extension } from './extension'

const FIRST_LINE_LENGTH = 1000

/** The entries of `contributes.languages`, of every enabled VS Code extension. */
export function contributedLanguages(extensions: readonly Extension[]): Dictionary[] {
  return extensions
    .filter(({ enabled, manifest }) => enabled && manifest.api === 'vscode')
    .flatMap(({ manifest }) => [manifest.contributes.languages].flat().filter(isDictionary))
}

/** A file's whole name counts most, then a pattern, and then the longest ending. */
function languageOfFile(file: string, languages: readonly Dictionary[]): string | undefined {
  const name = path.basename(file)
  const fit = ({ filenames, filenamePatterns, extensions }: Dictionary) => {
    if (asStrings(filenames).includes(name)) return name.length + 2
    const fits = (glob: string) => matchesGlob(glob, glob.includes('/') ? file : name)
    if (asStrings(filenamePatterns).some(fits)) return name.length + 1
    const endings = asStrings(extensions).filter(ending => name.toLowerCase().endsWith(ending.toLowerCase()))
    return Math.max(0, ...endings.map(ending => ending.length))
  }
  return asString(languages.filter(fit).sort((a, b) => fit(b) - fit(a))[0]?.id)
}

function languageOfFirstLine(line: string, languages: readonly Dictionary[]): string | undefined {
  const fits = ({ firstLine }: Dictionary) => {
    try {
      return typeof firstLine === 'string' && new RegExp(firstLine).test(line.slice(0, FIRST_LINE_LENGTH))
    } catch {
      return false // The manifest's pattern is not valid.
    }
  }
  return asString(languages.find(fits)?.id)
}

export function vscodeLanguageId(document: Document, extensions: readonly Extension[]): string {
  const { path: file, languageId } = document
  const languages = contributedLanguages(extensions)
  const contributed =
    (file && languageOfFile(file, languages)) ||
    (!languageId && languageOfFirstLine(document.textDocument.lines[0] ?? '', languages))
  // VS Code has no compound languages, so `html.jinja` is `html`.
  const [first = ''] = languageId.split('.')
  return contributed || (entryOf(VSCODE_LANGUAGE_IDS, languageId) ?? entryOf(VSCODE_LANGUAGE_IDS, first) ?? first)
}
