import type { Compiler } from "../core/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import { repeatable } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";

const NAME = "WarnCaseSensitiveModulesPlugin";

/** Warns of files whose paths differ only in case: two files on Linux, and on other systems one, bundled twice. */
export class WarnCaseSensitiveModulesPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation) => {
      compilation.hooks.finishModules.tap(repeatable(NAME), (modules) => {
        const first = new Map<string, string>();
        const reported = new Set<string>();
        for (const module of modules) {
          const path = pathOf(module);
          if (path === undefined) continue;
          const folded = path.toLowerCase();
          const other = first.get(folded);
          if (other === undefined) first.set(folded, path);
          else if (other !== path && reported.size < reported.add(folded).size) {
            const names = [other, path].map((file) => compilation.requestShortener.shorten(file)).sort();
            compilation.warnings.push(collision(names));
          }
        }
      });
    });
  }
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
