import { registerClass } from "@bundler/cache";
import type { Compilation, Compiler } from "@bundler/compiler";
import {
  JAVASCRIPT_TYPES,
  Module,
  ModuleDependency,
  RuntimeGlobals,
  type CodeGenerationResult,
} from "@bundler/module-graph";
import { RawSource } from "webpack-sources";
import { checkOptions } from "./check-options";

export interface DelegatedPluginOptions {
  /** The request for the bundle that holds the modules. */
  source: string;
  /** Whether that bundle exports a function of a module's id, or an object with the ids as keys. */
  type?: "require" | "object";
  /** The folder that the names in `content` are relative to. */
  context?: string;
  content: Record<string, { id: string | number }>;
}

/** Takes the listed modules from another bundle at run time, instead of building them. */
export class DelegatedPlugin {
  constructor(readonly options: DelegatedPluginOptions) {
    checkOptions("DelegatedPlugin", options, {
      source: "string!",
      type: "string",
      context: "string",
      content: "object!",
    });
  }

  apply(compiler: Compiler): void {
    const { source, type = "require", context = compiler.context, content } = this.options;
    compiler.hooks.compilation.tap("DelegatedPlugin", (compilation, { normalModuleFactory }) => {
      compilation.dependencyFactories.set(DelegatedSourceDependency, normalModuleFactory);
    });
    compiler.hooks.compile.tap("DelegatedPlugin", ({ normalModuleFactory }) => {
      normalModuleFactory.hooks.module.tap("DelegatedPlugin", (module) => {
        const name = module.libIdent({ context });
        if (name === null || !Object.hasOwn(content, name)) return module;
        const id = JSON.stringify(content[name].id);
        return new DelegatedModule(name, source, type === "require" ? `(${id})` : `[${id}]`);
      });
    });
  }
}

class DelegatedSourceDependency extends ModuleDependency {
  override get type(): string {
    return "delegated source";
  }

  override get category(): string {
    return "esm";
  }
}

class DelegatedModule extends Module {
  /** `lookUp` is the code that picks this module out of the other bundle's exports. */
  constructor(
    readonly userRequest: string,
    readonly sourceRequest: string,
    readonly lookUp: string,
  ) {
    super("javascript/dynamic");
  }

  override identifier(): string {
    return `delegated ${this.lookUp} from ${this.sourceRequest}`;
  }

  override readableIdentifier(): string {
    return `delegated ${this.userRequest} from ${this.sourceRequest}`;
  }

  override libIdent(): string {
    return this.userRequest;
  }

  override size(): number {
    return 42;
  }

  override getSourceTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  override build(
    _options: unknown,
    _compilation: unknown,
    _resolver: unknown,
    _files: unknown,
    callback: () => void,
  ): void {
    this.clearDependenciesAndBlocks();
    this.addDependency(new DelegatedSourceDependency(this.sourceRequest));
    callback();
  }

  override codeGeneration({
    moduleGraph,
    chunkGraph,
    runtimeTemplate,
  }: Pick<Compilation, "moduleGraph" | "chunkGraph" | "runtimeTemplate"> & {
    runtime: undefined;
  }): CodeGenerationResult {
    const runtimeRequirements = new Set<string>([RuntimeGlobals.module]);
    const module = moduleGraph.getModule(this.dependencies[0]);
    const bundle = runtimeTemplate.moduleExports({
      module,
      chunkGraph,
      request: this.sourceRequest,
      runtimeRequirements,
    });
    return {
      sources: new Map([["javascript", new RawSource(`module.exports = (${bundle})${this.lookUp};`)]]),
      runtimeRequirements,
    };
  }
}

registerClass(DelegatedSourceDependency, "DelegatedSourceDependency");
registerClass(DelegatedModule, "DelegatedModule");
