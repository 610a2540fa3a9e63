import { registerClass } from "@bundler/codec";
import { NormalModule, type Compilation, type Compiler } from "@bundler/compiler";
import { ModuleDependency } from "@bundler/module-graph";

class PrefetchDependency extends ModuleDependency {
  override get type(): string {
    return "prefetch";
  }

  override get category(): string {
    return "esm";
  }
}

registerClass(PrefetchDependency, "PrefetchDependency");

/** Builds a module before anything imports it. */
export class PrefetchPlugin {
  readonly context: string | null;
  readonly request: string;

  constructor(context: string, request?: string) {
    this.context = request === undefined ? null : context;
    this.request = request ?? context;
  }

  apply(compiler: Compiler): void {
    compiler.hooks.make.tapPromise("PrefetchPlugin", (compilation) =>
      prefetch(compilation, this.context, this.request),
    );
  }
}

/** Starts each build by building all modules of the last one. */
export class AutomaticPrefetchPlugin {
  apply(compiler: Compiler): void {
    let last: { context: string | null; request: string }[] = [];
    compiler.hooks.afterCompile.tap("AutomaticPrefetchPlugin", (compilation) => {
      if (compilation.compiler !== compiler) return;
      last = [...compilation.modules].flatMap((module) =>
        module instanceof NormalModule ? { context: module.context, request: `!!${module.request}` } : [],
      );
    });
    compiler.hooks.make.tapPromise("AutomaticPrefetchPlugin", async (compilation) => {
      await Promise.all(last.map(({ context, request }) => prefetch(compilation, context, request)));
    });
  }
}

function prefetch(compilation: Compilation, context: string | null, request: string): Promise<void> {
  compilation.dependencyFactories.set(PrefetchDependency, compilation.params.normalModuleFactory);
  return new Promise((resolve, reject) => {
    const dependency = new PrefetchDependency(request);
    compilation.addModuleChain(context ?? compilation.compiler.context, dependency, (error) =>
      error ? reject(error) : resolve(),
    );
  });
}
