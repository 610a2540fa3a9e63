import { Diagnostic } from "@bundler/diagnostics";
import type { Module, ModuleGraph } from "@bundler/module-graph";
import { HarmonyImportSideEffectDependency } from "@bundler/parser";

const STYLE_SHEET = /\.(?:css|less|s[ac]ss|styl|p(?:ost)?css)$/i;
const INSTALLED = /[\\/]node_modules[\\/]/;

/** Warns of each `import "./x.css"` in the user's own code that a package's `sideEffects` field makes a no-op. */
export function droppedStyleWarnings(modules: Iterable<Module>, moduleGraph: ModuleGraph): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  for (const style of modules) {
    const manifest = style.factoryMeta?.sideEffectFree && style.factoryMeta.sideEffectsFlagIn;
    const extension = manifest && STYLE_SHEET.exec(style.nameForCondition() ?? "")?.[0];
    if (!extension) continue;
    const connections = moduleGraph.getIncomingConnections(style);
    if (connections.some((connection) => connection.isActive(undefined))) continue;
    for (const { dependency, originModule: module } of connections) {
      if (!(dependency instanceof HarmonyImportSideEffectDependency) || !dependency.bare) continue;
      if (!module || INSTALLED.test(module.nameForCondition() ?? "")) continue;
      warnings.push(
        new Diagnostic(
          `"${dependency.request}" is left out, because its package says that it has no side effects.`,
          {
            code: "dropped-style-import",
            hint: `Add "*${extension}" to "sideEffects" in ${manifest}, or set sideEffects: true in the rule for style sheets.`,
            module,
            range: dependency.place,
          },
        ),
      );
    }
  }
  return warnings;
}
