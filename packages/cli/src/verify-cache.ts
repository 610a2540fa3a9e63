import type { Compilation, MultiStats, Stats } from "@bundler/compiler";
import type { Module } from "@bundler/module-graph";
import type { Invocation } from "./commands";
import { closeCompiler, compilerFor, partsOf, runCompiler } from "./compilers";
import { loadProject, type Project } from "./configs/project";
import { UsageError } from "./usage-error";

const HINT =
  "A loader may read something that it doesn't declare, such as a file or an environment variable. " +
  "It should call this.addDependency() or this.cacheable(false).";

/** Builds again without the cache and without writing, and reports what differs. Returns the exit code. */
export async function verifyCache(
  cached: Stats | MultiStats,
  { reader }: Project,
  invocation: Invocation,
): Promise<number> {
  const before = compilationsOf(cached);
  if (!before.some(({ options: { cache } }) => cache && cache.type === "filesystem"))
    throw new UsageError(
      "--cache-verify has no cache to check.",
      'Set cache: { type: "filesystem" }, or add --cache-type filesystem.',
    );

  // Plugins keep state, so the second build gets new ones.
  reader.forget();
  const project = await loadProject(invocation);
  const configs = project.configs.map((config) => ({ ...config, cache: false }));
  const compiler = compilerFor({ ...project, configs }, invocation);
  for (const { hooks } of partsOf(compiler))
    hooks.shouldEmit.tap({ name: "cache-verify", stage: -Infinity }, () => false);
  const after = compilationsOf(await runCompiler(compiler).finally(() => closeCompiler(compiler)));

  const differences = before.flatMap((compilation, index) => differencesBetween(compilation, after[index]));
  if (differences.length > 0) {
    invocation.terminal.error(
      "A build without the cache gives another result.",
      [...differences, HINT].join("\n"),
    );
    return 1;
  }
  const count = after.reduce((sum, { modules }) => sum + modules.size, 0);
  invocation.terminal.note(`The cache is right: ${count} modules are the same without it.`);
  return 0;
}

function compilationsOf(stats: Stats | MultiStats): Compilation[] {
  return ("stats" in stats ? stats.stats : [stats]).map(({ compilation }) => compilation);
}

function differencesBetween(cached: Compilation, fresh: Compilation): string[] {
  return [
    ...differingKeys(modulesOf(cached), modulesOf(fresh)).map((name) => `module ${name}`),
    ...differingKeys(filesOf(cached), filesOf(fresh)).map((name) => `file ${name}`),
  ];
}

/** For each module, its source after loaders and what its requests resolved to. */
function modulesOf({ modules, moduleGraph, requestShortener }: Compilation): Map<string, Buffer> {
  const nameOf = (module: Module) => module.readableIdentifier(requestShortener);
  const resultOf = (module: Module) => {
    const targets = [...moduleGraph.getOutgoingConnections(module)].map(({ resolvedModule }) =>
      nameOf(resolvedModule),
    );
    return Buffer.concat([
      module.originalSource()?.buffer() ?? Buffer.of(),
      Buffer.from(targets.sort().join()),
    ]);
  };
  return new Map([...modules].map((module) => [nameOf(module), resultOf(module)]));
}

function filesOf(compilation: Compilation): Map<string, Buffer> {
  return new Map(compilation.getAssets().map(({ name, source }) => [name, source.buffer()]));
}

function differingKeys(a: Map<string, Buffer>, b: Map<string, Buffer>): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((key) => {
    const [first, second] = [a.get(key), b.get(key)];
    return !first || !second || !first.equals(second);
  });
}
