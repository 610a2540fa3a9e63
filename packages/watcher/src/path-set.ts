import { registerClass } from "@bundler/codec";

/** A set of paths, with the `addAll` that plugins expect. */
export class PathSet extends Set<string> {
  addAll(paths: Iterable<string>): this {
    for (const path of paths) this.add(path);
    return this;
  }
}

registerClass(PathSet, "PathSet", {
  serialize: (paths, { write }) => void write([...paths]),
  deserialize: ({ read }) => new PathSet(read() as string[]),
});
