// How the kinds of items look in the menu.

export interface Kind {
  name: string
  letter: string
  /** One of the Codicons, which every Nerd Font has. */
  icon: string
  group: string
}

/** By the protocol's number. */
export const KINDS: readonly Kind[] =
  `default::ea93 text:v:ea93 method:f:ea8c function:f:ea8c constructor:f:ea8c field:m:eb5f variable:v:ea88 class:C:eb5b
  interface:I:eb61 module:M:ea8b property:m:eb65 unit:U:ea96 value:v:ea95 enum:E:ea95 keyword:k:eb62 snippet:S:eb66
  color:v:eb5c file:F:eb60 reference:r:eb36 folder:F:ea83 enumMember:m:eb5e constant:v:eb5d struct:S:ea91 event:E:ea86
  operator:O:eb64 typeParameter:T:ea92`
    .split(/\s+/)
    .map(entry => {
      const [name = '', letter = '', code = ''] = entry.split(':')
      const icon = String.fromCharCode(parseInt(code, 16))
      return { name, letter, icon, group: `CocSymbol${name[0]!.toUpperCase()}${name.slice(1)}` }
    })
