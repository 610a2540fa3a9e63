import type { EntryOptions } from "@bundler/chunks";
import { ModuleDependency } from "@bundler/module-graph";
import type { Compiler } from "../core/compiler";

export class EntryDependency extends ModuleDependency {
  override get type(): string {
    return "entry";
  }

  override get category(): string {
    return "esm";
  }
}

/** Adds one request to an entry; to every entry, if the options have no name. */
export class EntryPlugin {
  constructor(
    readonly context: string,
    readonly entry: string,
    readonly options: EntryOptions | string = "",
  ) {}

  static createDependency(request: string, options: EntryOptions | string): EntryDependency {
    const dependency = new EntryDependency(request);
    dependency.loc = { name: (typeof options === "string" ? options : options.name) ?? "" };
    return dependency;
  }

  apply(compiler: Compiler): void {
    const dependency = EntryPlugin.createDependency(this.entry, this.options);
    useEntryDependencies(compiler, "EntryPlugin");
    compiler.hooks.make.tapAsync("EntryPlugin", (compilation, done) => {
      compilation.addEntry(this.context, dependency, this.options, (error) => done(error));
    });
  }
}

export function useEntryDependencies(compiler: Compiler, plugin: string): void {
  compiler.hooks.compilation.tap(plugin, (compilation, { normalModuleFactory }) => {
    compilation.dependencyFactories.set(EntryDependency, normalModuleFactory);
  });
}
