import { type Compilation, NormalModule } from "@bundler/compiler";
import { parseResource } from "@bundler/module-graph";
import { chooseLoaders } from "./loaders";
import { chooseMinimizers } from "./minimizers";
import { standInsOf } from "./native-plugin";
import { listReplaced } from "./summary";

/** Asks the stand-ins what they would have replaced in a build that ran without them. */
export function findReplaceable(compilation: Compilation): string[] {
  const { compiler } = compilation;
  const standIns = standInsOf(compiler);
  const unwatched = { forHint: true, addDependency() {}, addMissingDependency() {} };
  const loaders = [...compilation.modules]
    .filter((module) => module instanceof NormalModule && compilation.builtModules.has(module))
    .flatMap((each) => {
      const module = each as NormalModule;
      const { path } = parseResource(module.resource);
      return chooseLoaders(standIns, { path, module, compilation, ...unwatched }).decisions;
    });
  return listReplaced({ loaders, minimizers: chooseMinimizers(compiler, standIns).decisions });
}
