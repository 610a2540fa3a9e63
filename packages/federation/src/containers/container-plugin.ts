import type { Compiler } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { EnableLibraryPlugin } from "@bundler/library";
import { federationHooksOf } from "../hooks";
import { enableSharing } from "../runtime/pieces";
import { rowsOf } from "../tables";
import { GivenModuleDependency } from "../written-module";
import { ContainerEntryModule, type Exposed } from "./container-entry-module";

const NAME = "ContainerPlugin";

/** Adds an entry through which other builds load some of this build's modules. */
export class ContainerPlugin {
  constructor(public options: FederationOptions["ContainerPlugin"]) {
    validateFederationOptions(NAME, options);
  }

  apply(compiler: Compiler): void {
    const { name, filename, runtime, shareScope = "default", library = { type: "var", name } } = this.options;
    const exposes = rowsOf(this.options.exposes).map(([key, given]): Exposed => {
      const settings = typeof given === "string" || Array.isArray(given) ? { import: given } : given;
      return { key, requests: [settings.import].flat(), chunkName: settings.name };
    });
    const module = new ContainerEntryModule(compiler.context, name, exposes, shareScope);
    const dependency = new GivenModuleDependency("container entry", module);
    dependency.loc = { name };
    enableSharing(compiler);
    // A plugin later in the list may provide the type.
    compiler.hooks.afterPlugins.tap(NAME, () => new EnableLibraryPlugin(library.type).apply(compiler));
    // After the entries: if one has this name, the container is to be its last module, whose exports count.
    compiler.hooks.make.tapAsync({ name: NAME, stage: 1 }, (compilation, done) => {
      compilation.addEntry(compiler.context, dependency, { name, filename, runtime, library }, (error) => {
        if (!error) federationHooksOf(compilation).addContainerEntryDependency.call(dependency);
        done(error);
      });
    });
  }
}
