vim9script
# Converts many UTF-16 offsets in one text to bytes, at a cost for each that does not grow with the text.

const CHUNK_CHARS = 512

# The parts of {text}, each with its "text", and the "units" and "bytes" before it.
# A text with one byte for each character needs only its "length".
export def Split(text: string): list<dict<any>>
  if strlen(text) == strchars(text)
    return [{length: strlen(text)}]
  endif
  var chunks: list<dict<any>> = []
  var [units, bytes, length] = [0, 0, strlen(text)]
  while bytes < length
    var part = strcharpart(strpart(text, bytes, 6 * CHUNK_CHARS), 0, CHUNK_CHARS)
    add(chunks, {text: part, units: units, bytes: bytes})
    units += cocoon#base#text#units(part)
    bytes += strlen(part)
  endwhile
  return chunks
enddef

# As cocoon#base#text#bytes(), for the text that {chunks} came from.
export def Bytes(chunks: list<dict<any>>, units: number): number
  if has_key(chunks[0], 'length')
    return min([units, chunks[0].length])
  endif
  # A chunk has at least one unit for each character, so no later one can hold the offset.
  var index = min([units / CHUNK_CHARS, len(chunks) - 1])
  while index > 0 && chunks[index].units > units
    index -= 1
  endwhile
  return chunks[index].bytes + cocoon#base#text#bytes(chunks[index].text, units - chunks[index].units)
enddef
