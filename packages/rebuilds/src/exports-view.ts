import { ExportsInfo, type Module } from "@bundler/module-graph";

/** The methods that say something of one export alone: that which their first argument names, or starts with. */
const BY_NAME = new Set(
  `getExportInfo getReadOnlyExportInfo getReadOnlyExportInfoRecursive getNestedExportsInfo isExportProvided getUsed
  getUsedName`.split(/\s+/),
);

interface View {
  module: Module;
  original: ExportsInfo;
}

/**
 * Makes stand-ins for a module's exports that tell which names are read, so that a new export costs no importer its
 * code. `onRead` is given no name for a read that may concern any.
 */
export function exportsViews(
  onRead: (module: Module, name: string | undefined) => void,
): (module: Module, original: ExportsInfo) => ExportsInfo {
  const prototype = Object.create(ExportsInfo.prototype);
  for (const [key, { value, get }] of Object.entries(
    Object.getOwnPropertyDescriptors(ExportsInfo.prototype),
  )) {
    if (key === "constructor") continue;
    const isByName = BY_NAME.has(key);
    const read = function (this: View, ...args: unknown[]): unknown {
      const name = isByName && (Array.isArray(args[0]) ? args[0][0] : args[0]);
      onRead(this.module, typeof name === "string" ? name : undefined);
      return (get ?? value).apply(this.original, args);
    };
    Object.defineProperty(prototype, key, get ? { get: read } : { value: read });
  }
  return (module, original) => {
    const view = Object.create(prototype) as View & ExportsInfo;
    view.module = module;
    view.original = original;
    return view;
  };
}
