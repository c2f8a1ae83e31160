// Highlight groups for colours and semantic tokens.

/** A highlight group that shows a colour. */
export interface Swatch {
  group: string
  gui: [foreground: string, background: string]
  terminal: [foreground: number, background: number]
}

declare module '../protocol' {
  interface Tasks {
    /** Defines groups, and again after each change of colour scheme. */
    'palette.addSwatches'(swatches: Swatch[]): void
    /** Defines the default `CocSem` groups, and gives the names of all that have a look. */
    'palette.semanticGroups'(): string[]
  }
}
