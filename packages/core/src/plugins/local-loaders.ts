import { type Compiler, NormalModule, type Plugin } from "@bundler/compiler";
import { LocalLoaders } from "@bundler/loaders";

const NAME = "LocalLoadersPlugin";

export function localLoaderPlugins(): Plugin[] {
  return [reloadLocalLoaders];
}

/** A loader of the project's own is a source like any other: what it has built depends on it, and an edit loads it anew. */
function reloadLocalLoaders(compiler: Compiler): void {
  const loaders = new LocalLoaders();
  compiler.hooks.watchRun.tap(NAME, () => loaders.forgetEdited());
  compiler.hooks.compilation.tap(NAME, ({ hooks }) => {
    if (!compiler.watchMode) return;
    hooks.succeedModule.tap(NAME, (module) => {
      for (const { loader } of module instanceof NormalModule ? module.loaders : []) {
        for (const file of loaders.filesOf(loader, compiler.fsStartTime ?? Infinity))
          module.buildInfo.fileDependencies?.add(file);
      }
    });
  });
}
