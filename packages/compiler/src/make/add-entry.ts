import { isDeepStrictEqual } from "node:util";
import type { EntryOptions } from "@bundler/chunks";
import { Diagnostic } from "@bundler/diagnostics";
import type { Dependency, Module } from "@bundler/module-graph";
import type { Compilation } from "../core/compilation";
import type { Callback, EntryData } from "../core/types";

/** Adds a dependency to the entry that `options` names, or else to all entries, and builds its tree. */
export function addEntryDependency(
  compilation: Compilation,
  list: "dependencies" | "includeDependencies",
  context: string,
  dependency: Dependency,
  options: EntryOptions,
  callback: Callback<Module>,
): void {
  const entry = entryFor(compilation, options.name);
  const conflict = mergeOptions(entry.options, options);
  if (conflict) return callback(conflict);
  entry[list].push(dependency);

  const { hooks } = compilation;
  hooks.addEntry.call(dependency, options);
  const contextInfo = entry.options.layer ? { issuerLayer: entry.options.layer } : undefined;
  compilation.addModuleTree({ context, dependency, contextInfo }, (error, module) => {
    try {
      if (error) hooks.failedEntry.call(dependency, options, error);
      else hooks.succeedEntry.call(dependency, options, module as Module);
    } catch (thrown) {
      return callback(thrown as Error);
    }
    callback(error, module);
  });
}

function entryFor({ entries, globalEntry }: Compilation, name: string | undefined): EntryData {
  if (name === undefined) return globalEntry;
  let entry = entries.get(name);
  if (!entry) entries.set(name, (entry = { dependencies: [], includeDependencies: [], options: { name } }));
  return entry;
}

function mergeOptions(known: Record<string, unknown>, added: EntryOptions): Error | undefined {
  for (const [key, value] of Object.entries(added)) {
    if (known[key] === undefined) known[key] = value;
    else if (value !== undefined && !isDeepStrictEqual(known[key], value)) {
      const values = `${JSON.stringify(known[key])} and ${JSON.stringify(value)}`;
      return new Diagnostic(`The entry "${added.name}" is given two values for "${key}": ${values}.`, {
        code: "entry-conflict",
      });
    }
  }
  return undefined;
}
