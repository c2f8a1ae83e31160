// Press Go, then type `circle.` and look at the menu. Tab moves, Enter accepts.
// In Normal mode, K shows documentation, gd goes to a definition, and ]g to the next problem.

interface Circle {
  /** The distance from the centre to the edge, in **metres**. */
  radius: number
  /** The area inside the edge. */
  area(): number
  /** A copy that is `factor` times as wide. */
  scaled(factor: number): Circle
}

export function makeCircle(radius: number): Circle {
  return { radius, area: () => Math.PI * radius ** 2, scaled: factor => makeCircle(radius * factor) }
}

export const circle = makeCircle(2)
