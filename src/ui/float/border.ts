import type { FloatStyle } from '../../editor/tasks/drawing'

/** Adds the border that an option of the editor asks for, unless the style has decided on a border or a shadow. */
export function withBorder<Style extends FloatStyle>(style: Style, shape: string): Style {
  if (!shape || shape === 'none' || style.border === false || (style.shadow && !style.border)) return style
  return shape === 'shadow' ? { shadow: true, ...style } : { ...style, border: true, shape }
}
