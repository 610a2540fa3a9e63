import { PUBLIC, SOURCES, type Reference } from "./table";

export function resolveReference([source, name]: Reference): unknown {
  const exported = SOURCES[source]();
  return name === undefined ? exported : exported[name];
}

/** Gives `root` a getter for each public name, which loads it when it is first read. */
export function defineLazyExports(root: object): void {
  for (const [path, reference] of Object.entries(PUBLIC)) {
    const folders = path.split("/");
    const key = folders.pop() as string;
    const owner = folders.reduce(
      (parent, folder) => (parent[folder] ??= {}) as typeof parent,
      root as Record<string, unknown>,
    );
    const settle = (value: unknown) => {
      Object.defineProperty(owner, key, { value, enumerable: true, configurable: true, writable: true });
      return value;
    };
    Object.defineProperty(owner, key, {
      enumerable: true,
      configurable: true,
      get: () => settle(resolveReference(reference)),
      set: settle,
    });
  }
}
