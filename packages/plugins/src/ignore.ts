import { EntryDependency, type Compiler } from "@bundler/compiler";
import { repeatable } from "@bundler/hooks";
import { RawModule } from "@bundler/module-graph";
import { checkOptions } from "./check-options";

export type IgnorePluginOptions =
  | { resourceRegExp: RegExp; contextRegExp?: RegExp }
  | { checkResource: (request: string, context: string) => boolean };

/** Leaves out the modules whose requests match. Requiring one then throws at run time. */
export class IgnorePlugin {
  constructor(readonly options: IgnorePluginOptions) {
    if (options && "checkResource" in Object(options))
      checkOptions<object>("IgnorePlugin", options, { checkResource: "function!" });
    else
      checkOptions<object>("IgnorePlugin", options, { resourceRegExp: "regexp!", contextRegExp: "regexp" });
  }

  /** `false` for a request that is ignored, as the `beforeResolve` hooks expect. */
  checkIgnore({ request, context }: { request: string; context: string }): false | undefined {
    const { options } = this;
    const ignored =
      "checkResource" in options
        ? options.checkResource(request, context)
        : request.search(options.resourceRegExp) >= 0 &&
          (!options.contextRegExp || context.search(options.contextRegExp) >= 0);
    return ignored ? false : undefined;
  }

  apply(compiler: Compiler): void {
    compiler.hooks.normalModuleFactory.tap("IgnorePlugin", (factory) => {
      factory.hooks.beforeResolve.tap(repeatable("IgnorePlugin"), (data) => {
        const verdict = this.checkIgnore(data);
        // An entry point can't do without its module.
        if (verdict === false && data.dependencies[0] instanceof EntryDependency) {
          data.ignoredModule = new RawModule("", "ignored-entry-module", "(ignored-entry-module)");
        }
        return verdict;
      });
    });
    compiler.hooks.contextModuleFactory.tap("IgnorePlugin", (factory) => {
      factory.hooks.beforeResolve.tap(repeatable("IgnorePlugin"), (data) => data && this.checkIgnore(data));
    });
  }
}
