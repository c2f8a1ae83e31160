// A character beyond U+FFFF is a pair of UTF-16 units, and neither editor can hold half of one.

const isHigh = (code: number) => code >= 0xd800 && code <= 0xdbff
const isLow = (code: number) => code >= 0xdc00 && code <= 0xdfff

export const startsInsidePair = (text: string, index = 0) => isLow(text.charCodeAt(index))
export const endsInsidePair = (text: string) => isHigh(text.charCodeAt(text.length - 1))

/** With the replacement character for each half that stands alone. */
export const withoutHalves = (text: string) => text.replace(/\p{Surrogate}/gu, '\ufffd')
