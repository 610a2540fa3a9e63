import type { EntryOptions } from "@bundler/chunks";
import type { EntryDescriptionNormalized, Options } from "@bundler/config";
import { awaited } from "@bundler/hooks";
import type { Compiler } from "../core/compiler";
import { EntryPlugin, useEntryDependencies } from "./entry-plugin";

type StaticEntries = Record<string, EntryDescriptionNormalized>;

/** Turns the `entry` option into entries. */
export class EntryOptionPlugin {
  static applyEntryOption(compiler: Compiler, context: string, entry: Options["entry"]): void {
    if (typeof entry === "function") return new DynamicEntryPlugin(context, entry).apply(compiler);
    for (const [request, options] of requestsOf(compiler, entry))
      new EntryPlugin(context, request, options).apply(compiler);
  }

  static entryDescriptionToOptions(
    _compiler: Compiler,
    name: string,
    description: EntryDescriptionNormalized,
  ): EntryOptions {
    const { import: _requests, ...options } = description;
    return { name, ...options };
  }

  apply(compiler: Compiler): void {
    compiler.hooks.entryOption.tap("EntryOptionPlugin", (context, entry) => {
      EntryOptionPlugin.applyEntryOption(compiler, context, entry);
      return true;
    });
  }
}

/** Asks a function for the entries at the start of each build. */
export class DynamicEntryPlugin {
  constructor(
    readonly context: string,
    readonly entry: () => StaticEntries | Promise<StaticEntries>,
  ) {}

  apply(compiler: Compiler): void {
    useEntryDependencies(compiler, "DynamicEntryPlugin");
    compiler.hooks.make.tapPromise("DynamicEntryPlugin", async (compilation) => {
      const adding = requestsOf(compiler, await this.entry()).map(([request, options]) => {
        const dependency = EntryPlugin.createDependency(request, options);
        return awaited((done) =>
          compilation.addEntry(this.context, dependency, options, (error) => done(error)),
        );
      });
      await Promise.all(adding);
    });
  }
}

function requestsOf(compiler: Compiler, entries: StaticEntries): [request: string, options: EntryOptions][] {
  return Object.entries(entries).flatMap(([name, description]) => {
    const options = EntryOptionPlugin.entryDescriptionToOptions(compiler, name, description);
    return (description.import ?? []).map((request): [string, EntryOptions] => [request, options]);
  });
}
