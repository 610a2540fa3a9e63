import type { Compilation } from "@bundler/compiler";
import { columns, formatSize, section, some } from "../format";
import { trackingOf } from "../record/tracking";

/** The files that one tool minified for one reason. */
export interface MinifierUse {
  tool: string;
  reason: string;
  files: string[];
  /** Of those files, once minified. */
  size: number;
}

/** Plugins of others leave no word on a file, so the compilation must have been given to `followFiles`. */
export function minifiersOf(compilation: Compilation): MinifierUse[] {
  const uses = new Map<string, MinifierUse>();
  for (const { name, source, info } of compilation.getAssets()) {
    const plugin = trackingOf(compilation).files.get(name)?.minifier;
    const own = info.minifiedBy as Pick<MinifierUse, "tool" | "reason"> | undefined;
    const by = own ?? (plugin && { tool: plugin, reason: reasonFor(plugin, compilation) });
    if (!by) continue;
    const key = `${by.tool} ${by.reason}`;
    const use = uses.get(key) ?? { ...by, files: [], size: 0 };
    use.files.push(name);
    use.size += source.size();
    uses.set(key, use);
  }
  return [...uses.values()].sort((a, b) => b.size - a.size);
}

function reasonFor(plugin: string, { options }: Compilation): string {
  const isIt = (given: unknown): boolean => Object(given).constructor?.name === plugin;
  if (options.plugins.some(isIt)) return "the config has it in plugins";
  return options.optimization.minimizer?.some(isIt)
    ? "it is in optimization.minimizer"
    : "that is the default";
}

export function formatMinifiers(uses: MinifierUse[] = []): string {
  const rows = uses.map(({ tool, reason, files, size }) => [
    formatSize(size),
    `${tool}, because ${reason}: ${some(files, 2).join(", ")}`,
  ]);
  return section("Minified by", some(columns(rows, 1), 10));
}
