import { load, publicRows } from "./table";

type Namespace = Record<string, unknown>;

/** Gives `root` a getter for each public name, which loads it when it is first read. */
export function defineLazyExports(root: object): void {
  for (const row of publicRows()) {
    const folders = row.path.split("/");
    const key = folders.pop() as string;
    const owner = folders.reduce((parent, folder) => (parent[folder] ??= {}) as Namespace, root as Namespace);
    const settle = (value: unknown) => {
      Object.defineProperty(owner, key, { value, enumerable: true, configurable: true, writable: true });
      return value;
    };
    Object.defineProperty(owner, key, {
      enumerable: true,
      configurable: true,
      get: () => settle(load(row)),
      set: settle,
    });
  }
}
