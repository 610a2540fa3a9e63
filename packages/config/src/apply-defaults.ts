import { root } from "./options/root";
import type { ObjectNode } from "./schema/nodes";
import { type Platform, platformOf, resolveTarget, type Target } from "./targets/target";

import type { Options } from "./types";
import { fillEntries } from "./defaults/entries";
import type { Facts } from "./defaults/facts";
import { fillDefaults, fillOption } from "./defaults/fill";
import { automatic } from "./defaults/handled";
import { withLoaderResolveDefaults, withResolveDefaults } from "./defaults/resolve";

const ROOT = root as ObjectNode;
const AUTOMATIC = { css: "css", html: "html", typescript: "ts", asyncWebAssembly: "wasm" } as const;

/** The defaults that plugins may read while they are applied. */
export function applyBaseDefaults(options: Options): void {
  options.context ??= process.cwd();
  const logging = ROOT.options.infrastructureLogging.schema as ObjectNode;
  fillDefaults(logging, options.infrastructureLogging, {} as Facts);
}

/**
 * Fills in normalised options, in place. `compilerIndex` is the config's place in an array, which keeps apart the
 * caches of configs without names.
 */
export function applyDefaults(options: Options, compilerIndex?: number): Platform {
  const holder = options as unknown as Record<string, unknown>;
  applyBaseDefaults(options);
  fillOption(ROOT.options.target, holder, "target", { context: options.context } as Facts);
  fillEntries(options);
  settleAutomaticExperiments(options);

  const facts = factsOf(options, compilerIndex);
  fillDefaults(ROOT, holder, facts);
  options.resolve = withResolveDefaults(options.resolve, facts, options.cache !== false);
  options.resolveLoader = withLoaderResolveDefaults(options.resolveLoader, options.cache !== false);
  options.loader.target ??= loaderTarget(facts.target);
  options.loader.environment ??= options.output.environment;
  return platformOf(facts.target);
}

/** `"auto"` steps aside when one of the user's rules handles that kind of file. */
function settleAutomaticExperiments({ experiments, module }: Options): void {
  for (const [name, extension] of Object.entries(AUTOMATIC) as [keyof typeof AUTOMATIC, string][]) {
    if (experiments[name] === "auto") experiments[name] = automatic(module.rules, extension);
  }
}

function factsOf(options: Options, compilerIndex: number | undefined): Facts {
  const { mode, output, experiments, context } = options;
  const target = resolveTarget(options.target, context);
  const entries = typeof options.entry === "function" ? [] : Object.values(options.entry);
  const libraryTypes = [...new Set([output, ...entries].flatMap(({ library }) => library?.type ?? []))];
  const wantsModules =
    experiments.outputModule ??
    (libraryTypes.some((type) => type === "module" || type === "modern-module") ||
      Boolean(target.universal || target.deno || target.bun));
  return {
    context,
    production: mode === "production" || mode === undefined,
    development: mode === "development",
    future: experiments.futureDefaults === true,
    target,
    esm: output.module ?? wantsModules,
    library: output.library,
    libraryTypes,
    records: Boolean(options.recordsInputPath || options.recordsOutputPath),
    cacheName: `${options.name ?? "default"}-${mode ?? "production"}${compilerIndex ? `__compiler${compilerIndex + 1}__` : ""}`,
    rules: options.module.rules,

    entries,
    experiments: experiments as Facts["experiments"],
    output,
    optimization: options.optimization,
  };
}

/** What loaders see as `this.target`. */
function loaderTarget(target: Target): string | undefined {
  if (target.universal) return "universal";
  if (target.electronMain) return "electron-main";
  if (target.electronPreload) return "electron-preload";
  if (target.electronRenderer) return "electron-renderer";
  return (["electron", "nwjs", "deno", "bun", "node", "web"] as const).find((name) => target[name]);
}
