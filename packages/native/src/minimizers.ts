import type { Compiler, Plugin } from "@bundler/compiler";
import { declineVersion, packageOfPlugin } from "./packages";
import { type Decision, isDeclined, type StandIn } from "./stand-in";

/** The config's minimizers, with those replaced that can be. */
export function chooseMinimizers(
  compiler: Compiler,
  standIns: StandIn[],
): { minimizers: (Plugin | "...")[]; decisions: Decision[] } {
  const { minimize, minimizer } = compiler.options.optimization;
  const decisions: Decision[] = [];
  const choose = (plugin: Plugin | "..."): Plugin | "..." => {
    if (!minimize || typeof plugin !== "object") return plugin;
    for (const standIn of standIns) {
      if (!("className" in standIn) || standIn.className !== plugin.constructor?.name) continue;
      const { version } = packageOfPlugin(plugin, standIn.tool, compiler.context) ?? {};
      if (!version) continue;
      const answer =
        declineVersion(standIn, version) ?? standIn.replaceMinimizer({ plugin, version, compiler });
      decisions.push({ tool: standIn.tool, ...(isDeclined(answer) && answer) });
      return isDeclined(answer) ? plugin : answer;
    }
    return plugin;
  };
  return { minimizers: minimizer.map(choose), decisions };
}
