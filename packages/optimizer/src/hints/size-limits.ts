import type { Compilation } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import type { SizeLimitOptions } from "./plugin";

const DEFAULT_LIMIT = 250_000;

export function checkSizes(
  compilation: Compilation,
  options: SizeLimitOptions,
  overLimit: WeakSet<object>,
): Diagnostic[] {
  const { maxAssetSize = DEFAULT_LIMIT, maxEntrypointSize = DEFAULT_LIMIT } = options;
  const counts = options.assetFilter ?? ((_name, _source, info) => !info.development);

  const sizes = new Map<string, number>();
  const assets: [string, number][] = [];
  for (const { name, source, info } of compilation.getAssets()) {
    if (!source || !counts(name, source, info)) continue;
    const size = info.size ?? source.size();
    sizes.set(name, size);
    if (size <= maxAssetSize) continue;
    assets.push([name, size]);
    overLimit.add(source);
  }

  const entries: [string, number][] = [];
  for (const [name, entrypoint] of compilation.entrypoints) {
    const size = entrypoint.getFiles().reduce((total, file) => total + (sizes.get(file) ?? 0), 0);
    if (size <= maxEntrypointSize) continue;
    entries.push([name, size]);
    overLimit.add(entrypoint);
  }

  const found: Diagnostic[] = [];
  if (assets.length > 0) found.push(tooLarge("asset", assets, maxAssetSize));
  if (entries.length > 0) found.push(tooLarge("entrypoint", entries, maxEntrypointSize));
  if (found.length > 0 && [...compilation.chunks].every((chunk) => chunk.canBeInitial())) {
    found.push(nothingIsLazy());
  }
  return found;
}

function tooLarge(kind: "asset" | "entrypoint", items: [string, number][], limit: number): Diagnostic {
  const list = items
    .sort((a, b) => b[1] - a[1])
    .map(([name, size]) => `${name} (${formatSize(size)})`)
    .join(", ");
  const option = kind === "asset" ? "maxAssetSize" : "maxEntrypointSize";
  const error = new Diagnostic(`${kind} size limit: Over the limit of ${formatSize(limit)}: ${list}.`, {
    code: `${kind}-size`,
    hint: `Large downloads slow a page's start. The limit is performance.${option}.`,
  });
  // Configs silence these warnings by webpack's names for them.
  error.name = kind === "asset" ? "AssetsOverSizeLimitWarning" : "EntrypointsOverSizeLimitWarning";
  return error;
}

function nothingIsLazy(): Diagnostic {
  const error = new Diagnostic("All of the code is loaded at the start.", {
    code: "no-lazy-chunks",
    hint: "Use import() for the parts that are not needed at once.",
  });
  error.name = "NoAsyncChunksWarning";
  return error;
}

export function formatSize(bytes: number): string {
  const units = ["bytes", "KiB", "MiB", "GiB"];
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  return `${Number((bytes / 1024 ** power).toPrecision(3))} ${units[power]}`;
}
