/** Stands for any object of a feature that does nothing: each member can be read, set, called and subscribed to. */
export function inertObject<T>(): T {
  const members = new Map<PropertyKey, unknown>([
    ['then', undefined],
    [Symbol.iterator, () => [].values()],
    [Symbol.toPrimitive, () => ''],
  ])
  return new Proxy(() => {}, {
    get(_, name) {
      if (!members.has(name)) members.set(name, inertObject())
      return members.get(name)
    },
    set: (_, name, value) => Boolean(members.set(name, value)),
    apply: () => inertObject(),
  }) as T
}
