/** An object of plain properties that tells when one is set, as VS Code's status items and quick inputs do. */
export function observed<T extends object>(target: T, onSet: (name: keyof T) => void): T {
  return new Proxy(target, {
    set(_, name, value) {
      Reflect.set(target, name, value)
      onSet(name as keyof T)
      return true
    },
  })
}
