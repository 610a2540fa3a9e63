import { registerClass } from "@bundler/codec";
import { awaited, type Compiler, EntryOptionPlugin } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { type CodeGenerationResult, RuntimeGlobals } from "@bundler/module-graph";
import {
  generated,
  GivenModuleDependency,
  registerDependencies,
  RequestDependency,
  WrittenModule,
} from "../written-module";
import { LibManifestPlugin } from "./lib-manifest-plugin";

const NAME = "DllPlugin";

/** Turns off what would remove, merge or rename parts of modules that only other builds use. */
const WHOLE_MODULES = {
  sideEffects: false,
  usedExports: false,
  concatenateModules: false,
  mangleExports: false,
  inlineExports: false,
};

/** Makes each entry a library of modules that other builds use by id, and writes a manifest of them. */
export class DllPlugin {
  constructor(public options: FederationOptions["DllPlugin"]) {
    validateFederationOptions(NAME, options);
  }

  apply(compiler: Compiler): void {
    const { entryOnly = true } = this.options;
    if (!entryOnly) Object.assign(compiler.options.optimization, WHOLE_MODULES);
    new LibManifestPlugin({ ...this.options, entryOnly }).apply(compiler);
    compiler.hooks.compilation.tap(NAME, registerDependencies);
    compiler.hooks.entryOption.tap(NAME, (context, entry) => {
      compiler.hooks.make.tapPromise(NAME, async (compilation) => {
        const entries = Object.entries(typeof entry === "function" ? await entry() : entry);
        const adding = entries.map(([name, description]) => {
          const dependency = new GivenModuleDependency(
            "dll entry",
            new DllModule(context, name, description.import ?? []),
          );
          const options = EntryOptionPlugin.entryDescriptionToOptions(compiler, name, description);
          return awaited((done) =>
            compilation.addEntry(context, dependency, options, (error) => done(error)),
          );
        });
        await Promise.all(adding);
      });
      return true;
    });
  }
}

/** Holds an entry's modules without running them, and exports the function that does. */
class DllModule extends WrittenModule {
  constructor(
    context: string,
    private readonly name: string,
    private readonly requests: string[],
  ) {
    super("javascript/dynamic", context);
  }

  override identifier(): string {
    return [`dll ${this.name}`, ...this.requests].join("|");
  }

  override readableIdentifier(): string {
    return `dll ${this.name}`;
  }

  protected connect(): void {
    for (const request of this.requests) this.addDependency(new RequestDependency("entry", request));
  }

  override codeGeneration(): CodeGenerationResult {
    const { require: load, module } = RuntimeGlobals;
    return generated("javascript", `module.exports = ${load};`, new Set([load, module]));
  }
}

registerClass(DllModule, "DllModule");
