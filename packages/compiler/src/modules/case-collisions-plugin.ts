import type { Compiler } from "../core/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { incremental } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";

const NAME = "WarnCaseSensitiveModulesPlugin";

/** Warns of files whose paths differ only in case: two files on Linux, and on other systems one, bundled twice. */
export class WarnCaseSensitiveModulesPlugin {
  apply(compiler: Compiler): void {
    // The paths of the last full check and of the modules since, if none of them collide. Some may have left.
    let known: Map<string, string> | undefined;
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      compilation.hooks.finishModules.tap(incremental(NAME, 1), (modules) => {
        const { modulesToLink, requestShortener, warnings } = compilation;
        const isUpdate = modulesToLink !== modules && known && known.size < 2 * modules.size;
        if (isUpdate && known && findCollisions(modulesToLink, known).length === 0) return;
        const paths = new Map<string, string>();
        const found = findCollisions(modules, paths);
        for (const pair of found)
          warnings.push(collision(pair.map((file) => requestShortener.shorten(file)).sort()));
        if (compilation.compiler === compiler) known = found.length === 0 ? paths : undefined;
      });
    });
  }
}

/** `first` has the first path of each spelling in lower case, and is added to. */
function findCollisions(modules: Iterable<Module>, first: Map<string, string>): string[][] {
  const found = new Map<string, string[]>();
  for (const module of modules) {
    const path = pathOf(module);
    if (path === undefined) continue;
    const folded = path.toLowerCase();
    const other = first.get(folded);
    if (other === undefined) first.set(folded, path);
    else if (other !== path && !found.has(folded)) found.set(folded, [other, path]);
  }
  return [...found.values()];
}

/** Only a file has a path whose case may not count. */
function pathOf(module: Module): string | undefined {
  const path = (module as { resourceResolveData?: { path?: string | false } }).resourceResolveData?.path;
  return path || undefined;
}

function collision([one, other]: string[]): Diagnostic {
  const warning = new Diagnostic(`The modules ${one} and ${other} have names that differ only in case.`, {
    code: "case-collision",
    hint: "Where case doesn't count, one file is then bundled twice. Spell each request as its file is named.",
  });
  return Object.assign(warning, { name: "CaseSensitiveModulesWarning" });
}
