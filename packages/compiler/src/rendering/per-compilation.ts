import type { Compilation } from "../core";

/** Makes a value, such as a set of hooks, for each compilation when it is first asked for. */
export function perCompilation<T>(create: (compilation: Compilation) => T): (compilation: Compilation) => T {
  const made = new WeakMap<Compilation, T>();
  return (compilation) => {
    let value = made.get(compilation);
    if (!value) made.set(compilation, (value = create(compilation)));
    return value;
  };
}
