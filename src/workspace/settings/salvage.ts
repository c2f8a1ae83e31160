// Reads what is beyond doubt in a settings file that is not valid. Commas that are missing or doubled cost nothing. Any
// other fault costs the whole top-level setting around it, since half a server's entry could run the wrong thing.
import { createScanner } from 'jsonc-parser'

interface Token {
  text: string
  line: number
  /** Not JSON, or after something on its line that is not, or inside a merge conflict. */
  spoilt: boolean
}

const isOpening = (token?: Token) => token?.text === '{' || token?.text === '['
const isClosing = (token?: Token) => token?.text === '}' || token?.text === ']'
const isPunctuation = (text: string) => /^[{}[\]:,]$/.test(text)

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

function tokensOf(source: string): Token[] {
  const scanner = createScanner(source, true)
  const tokens: Token[] = []
  let spoiltLine = -1
  let inConflict = false
  for (scanner.scan(); scanner.getTokenOffset() < source.length; scanner.scan()) {
    const text = source.slice(scanner.getTokenOffset(), scanner.getPosition())
    const line = scanner.getTokenStartLine()
    if (/^(?:<{7}|>{7})/.test(text)) inConflict = text.startsWith('<')
    if (inConflict || (line !== spoiltLine && !isPunctuation(text) && (!isJson(text) || text.includes('\ufffd'))))
      spoiltLine = line
    tokens.push({ text, line, spoilt: line === spoiltLine })
  }
  return tokens
}

/** With a bracket too many, or one that was never opened, any name after the first nesting may belong inside that. */
function beforeStrayBracket(members: Token[][], bracket: Token): Token[][] {
  const doubtful = members.findIndex(member => member.some(isOpening) || !repair(member))
  const plain = doubtful < 0 ? members : members.slice(0, doubtful)
  // The last of them may be the first item of a list.
  return bracket.text === ']' ? plain.slice(0, -1) : plain
}

/** The tokens of each member of the root object whose place is certain. */
function membersOf(tokens: Token[]): Token[][] {
  const root = tokens.findIndex(token => !token.spoilt)
  if (tokens[root]?.text !== '{') return []
  const members: Token[][] = []
  let depth = 1
  for (let index = root + 1; index < tokens.length; index++) {
    const token = tokens[index]!
    const previous = tokens[index - 1]!
    if (depth === 1 && isClosing(token)) {
      const isEnd = token.text === '}' && tokens.slice(index + 1).every(({ spoilt, text }) => spoilt || text === ',')
      return isEnd ? members : beforeStrayBracket(members, token)
    }
    const startsLine = token.line > previous.line
    const isName = tokens[index + 1]?.text === ':' && (startsLine || previous.text !== ':')
    const followsMember = startsLine && previous.text !== ':' && (token.spoilt || previous.text === ',')
    if (members.length === 0 || (depth === 1 && (isName || followsMember))) members.push([])
    members.at(-1)!.push(token)
    depth += Number(isOpening(token)) - Number(isClosing(token))
  }
  // The last member may be cut short, or have taken in what was meant to follow it.
  const last = members.at(-1) ?? []
  const isWhole = !last.some(isOpening) && !/\d$/.test(last.at(-1)?.text ?? '')
  return isWhole ? members : members.slice(0, -1)
}

/** A member as JSON, with commas where they belong. */
function repair(member: Token[]): string | undefined {
  let json = ''
  let previous: Token | undefined
  let hasComma = false
  for (const token of member) {
    if (token.spoilt) return undefined
    if (token.text === ',') {
      hasComma = true
      continue
    }
    const isNext = previous && !isOpening(previous) && previous.text !== ':' && !isClosing(token) && token.text !== ':'
    // `1 000` may be one number.
    if (isNext && !hasComma && token.line === previous?.line && /^[-\d]/.test(token.text)) return undefined
    json += isNext ? `,${token.text}` : token.text
    previous = token
    hasComma = false
  }
  return isJson(`{${json}}`) ? json : undefined
}

/** Valid JSON with the settings that are beyond doubt. */
export function salvage(source: string): string {
  const byName = new Map<string, string | undefined>()
  // The last member of a name counts, even if it is lost.
  for (const member of membersOf(tokensOf(source))) byName.set(member[0]!.text, repair(member))
  return `{${[...byName.values()].filter(Boolean).join(',')}}`
}
