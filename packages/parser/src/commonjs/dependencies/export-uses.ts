import { Dependency, type Module, type ModuleGraph, type ReferencedExport } from "@bundler/module-graph";

/** What code does with the object that `require()` or `import()` gives it. */
export interface ExportUses {
  /** The object goes where it can't be followed, so any export may be read. */
  escapes: boolean;
  /** The member paths that are read, by a key that tells them apart. */
  reads: Map<string, string[]>;
  /** The exports that are called as methods, and so get the object as `this`. */
  methods: Set<string>;
}

export type References = (string[] | ReferencedExport)[];

/** `require()` of an ES module that exports this name gives its value, as in Node. */
export const REQUIRED_EXPORT = "module.exports";

export function createUses(paths: Iterable<string[]> = []): ExportUses {
  const uses: ExportUses = { escapes: false, reads: new Map(), methods: new Set() };
  for (const path of paths) addRead(uses, path);
  return uses;
}

export function addRead(uses: ExportUses, path: string[]): void {
  if (path.length === 0) uses.escapes = true;
  else uses.reads.set(JSON.stringify(path), path);
}

/** A method can read the whole of the object that holds it. For the exports object, that is decided later. */
export function addCall(uses: ExportUses, path: string[], strictThis: boolean): void {
  if (path.length !== 1 || strictThis) return addRead(uses, path.slice(0, -1));
  addRead(uses, path);
  uses.methods.add(path[0]);
}

export function isUnused(uses: ExportUses | undefined): boolean {
  return uses !== undefined && !uses.escapes && uses.reads.size === 0;
}

/** The exports that these uses of a module's exports object need. */
export function referencesToExports(
  moduleGraph: ModuleGraph,
  target: Module,
  uses: ExportUses | undefined,
  canMangle: boolean,
): References {
  if (!uses || uses.escapes) return Dependency.EXPORTS_OBJECT_REFERENCED;
  const owner = uses.methods.size > 0 ? ownerOfExports(moduleGraph, target) : target;
  if (owner.buildMeta.exportsType !== "namespace") {
    const withoutThis = owner.buildMeta.exportsWithoutThis as Set<string> | undefined;
    for (const name of uses.methods) if (!withoutThis?.has(name)) return Dependency.EXPORTS_OBJECT_REFERENCED;
  }
  const references: References = [];
  for (const path of uses.reads.values()) {
    const name = providedPart(moduleGraph, target, path);
    if (name.length === 0) return Dependency.EXPORTS_OBJECT_REFERENCED;
    references.push({ name, canMangle });
  }
  return references;
}

/** Follows `module.exports = require("./a")` to the module that makes the object. */
function ownerOfExports(moduleGraph: ModuleGraph, start: Module): Module {
  const passed = new Set([start]);
  let owner = start;
  for (owner of passed) {
    const forwards = owner.dependencies.filter(
      (dependency) => "forwardsExports" in dependency && dependency.forwardsExports,
    );
    const next = forwards.length === 1 && moduleGraph.getModule(forwards[0]);
    if (next) passed.add(next);
  }
  return owner;
}

/** The exports that these uses of what `import()` gives need. */
export function referencesToNamespace(
  moduleGraph: ModuleGraph,
  target: Module,
  uses: ExportUses | undefined,
  strict: boolean,
): References {
  if (!uses || uses.escapes) return Dependency.EXPORTS_OBJECT_REFERENCED;
  const type = target.getExportsType(moduleGraph, strict);
  const readsWhole =
    type === "dynamic" ||
    (type !== "namespace" && [...uses.reads.values()].some(([name]) => name === "default"));
  if (readsWhole) return Dependency.EXPORTS_OBJECT_REFERENCED;
  const references = referencesToExports(moduleGraph, target, uses, false);
  // Resolving the promise reads `then`.
  const isThenable = moduleGraph.getExportsInfo(target).isExportProvided("then");
  return isThenable ? [...references, { name: ["then"], canMangle: false }] : references;
}

/** A name that a value inherits, such as an array's `length`, may depend on all of that value. */
function providedPart(moduleGraph: ModuleGraph, target: Module, path: string[]): string[] {
  if (target.buildMeta.exportsType === "namespace") return path;
  let exports = moduleGraph.getExportsInfo(target);
  for (const [index, name] of path.entries()) {
    const info = exports.getReadOnlyExportInfo(name);
    if (info.provided === false && (name in Function.prototype || name in Array.prototype))
      return path.slice(0, index);
    if (!info.exportsInfo) break;
    exports = info.exportsInfo;
  }
  return path;
}
