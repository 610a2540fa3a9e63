import type { Compiler } from "@bundler/compiler";
import {
  applyDefaults,
  browserslistFiles,
  type Configuration,
  forgetBrowserslist,
  normalize,
} from "@bundler/config";

const NAME = "BrowserslistPlugin";

/** In watch mode, an edit to the browserslist changes what the output may use. `given` is what the config itself says of that. */
export function followBrowserslist(compiler: Compiler, given: object): void {
  const { context, target, mode, output, experiments } = compiler.options;
  if (![target].flat().some((name) => name && name.startsWith("browserslist"))) return;
  let files: Map<string, string | undefined> | undefined;
  let edits = 0;
  let fault: Error | undefined;

  compiler.hooks.watchRun.tap(NAME, () => {
    const before = files;
    const now = (files = browserslistFiles(context, target));
    if (!before || [...now].every(([file, content]) => before.get(file) === content)) return;
    forgetBrowserslist();
    edits++;
    fault = undefined;
    try {
      const config = { context, target, mode, output: { module: output.module, environment: { ...given } } };
      const fresh = normalize({
        ...config,
        experiments: { outputModule: experiments.outputModule },
      } as Configuration);
      applyDefaults(fresh);
      Object.assign(output.environment, fresh.output.environment);
    } catch (error) {
      fault = error as Error;
    }
  });
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    // The parser and the loaders go by the target too, so every module is built again.
    if (edits > 0) compilation.valueCacheVersions.set("all:browserslist", String(edits));
    if (compilation.compiler !== compiler) return;
    if (fault) compilation.errors.push(fault);
    for (const [file, content] of files ?? [])
      (content === undefined ? compilation.missingDependencies : compilation.fileDependencies).add(file);
  });
}
