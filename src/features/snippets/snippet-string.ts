type Content = string | ((snippet: SnippetString) => unknown)

const escape = (text: string) => text.replace(/[$}\\]/g, '\\$&')

/** Builds the text of a snippet. A stop without a number gets the next free one. */
export class SnippetString {
  /** The snippet, in the protocol's syntax. */
  value: string
  #next = 1

  constructor(value = '') {
    this.value = value
  }

  /** Appends text that is inserted as it is. */
  appendText(string: string): SnippetString {
    this.value += escape(string)
    return this
  }

  /** Appends `$1`. */
  appendTabstop(number: number = this.#next++): SnippetString {
    this.value += `$${number}`
    return this
  }

  /** Appends `${1:value}`. A function builds a value that has stops of its own. */
  appendPlaceholder(value: Content, number: number = this.#next++): SnippetString {
    this.value += `\${${number}:${this.#build(value)}}`
    return this
  }

  /** Appends `${1|one,two|}`. */
  appendChoice(values: string[], number: number = this.#next++): SnippetString {
    this.value += `\${${number}|${values.map(value => value.replace(/[|\\,]/g, '\\$&')).join()}|}`
    return this
  }

  /** Appends `${name}`, or `${name:default}`. */
  appendVariable(name: string, defaultValue: Content = ''): SnippetString {
    const text = this.#build(defaultValue)
    this.value += `\${${name}${text && `:${text}`}}`
    return this
  }

  #build(content: Content): string {
    if (typeof content === 'string') return escape(content)
    const nested = new SnippetString()
    nested.#next = this.#next
    content(nested)
    this.#next = nested.#next
    return nested.value
  }
}
