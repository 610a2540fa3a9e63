import { dirname, isAbsolute, join } from "node:path";
import type { Compiler, ResolveData } from "@bundler/compiler";
import { repeatable } from "@bundler/hooks";

/** Swaps one module for another. The pattern is tried on the request, and again on the file that it resolves to. */
export class NormalModuleReplacementPlugin {
  constructor(
    readonly resourceRegExp: RegExp,
    readonly newResource: string | ((data: ResolveData) => void),
  ) {}

  apply(compiler: Compiler): void {
    const { resourceRegExp, newResource } = this;
    const name = "NormalModuleReplacementPlugin";
    // A function often looks at the disk, where the watcher doesn't follow it.
    const tap = typeof newResource === "function" ? name : repeatable(name);
    compiler.hooks.normalModuleFactory.tap(name, ({ hooks }) => {
      hooks.beforeResolve.tap(tap, (data) => {
        if (data.request.search(resourceRegExp) < 0) return;
        if (typeof newResource === "function") newResource(data);
        else data.request = newResource;
      });
      hooks.afterResolve.tap(tap, (data) => {
        const { createData } = data;
        const { resource } = createData;
        if (resource === undefined || resource.search(resourceRegExp) < 0) return;
        if (typeof newResource === "function") newResource(data);
        else
          createData.resource = isAbsolute(newResource) ? newResource : join(dirname(resource), newResource);
      });
    });
  }
}
