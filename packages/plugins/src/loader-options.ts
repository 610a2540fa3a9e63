import { NormalModule, type Compiler } from "@bundler/compiler";
import { matchObject, type MatchOptions, parseResource } from "@bundler/module-graph";

/** Sets properties on the loader context of each module that matches. */
export class LoaderOptionsPlugin {
  constructor(readonly options: MatchOptions & Record<string, unknown> = {}) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("LoaderOptionsPlugin", (compilation) => {
      // The object is the user's, who may change it between builds.
      const { test, include, exclude, ...properties } = this.options;
      NormalModule.getCompilationHooks(compilation).loader.tap(
        "LoaderOptionsPlugin",
        (context, { resource }) => {
          if (resource && matchObject({ test, include, exclude }, parseResource(resource).path))
            Object.assign(context, properties);
        },
      );
    });
  }
}

/** Sets `this.target` for loaders. */
export class LoaderTargetPlugin {
  constructor(readonly target: string) {}

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("LoaderTargetPlugin", (compilation) => {
      NormalModule.getCompilationHooks(compilation).loader.tap("LoaderTargetPlugin", (context) => {
        Object.assign(context, { target: this.target });
      });
    });
  }
}
