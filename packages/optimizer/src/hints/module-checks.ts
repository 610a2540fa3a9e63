import type { Compilation } from "@bundler/compiler";
import { findCycles, kindOf, type Module, ModuleDependency } from "@bundler/module-graph";
import { ConcatenatedModule } from "../hoisting/concatenated-module";
import { formatSize } from "./size-limits";

interface Manifest {
  name?: string;
  version?: string;
  sideEffects?: unknown;
}

/** The modules that a module of a chunk was made from. */
export function sourcesOf(module: Module): Module[] {
  return module instanceof ConcatenatedModule ? module.modules : [module];
}

export function isInstalled(module: Module): boolean {
  return /[\\/]node_modules[\\/]/.test(module.nameForCondition() ?? "");
}

export function nameOf(module: Module, { requestShortener }: Compilation): string {
  return module.readableIdentifier(requestShortener);
}

export function totalSize(modules: readonly Module[]): string {
  return formatSize(modules.reduce((sum, module) => sum + module.size(), 0));
}

/** The modules that come from files and are in the output. */
export function bundledModules({ modules, chunkGraph }: Compilation): Module[] {
  const inChunks = [...modules].filter((module) => chunkGraph.getNumberOfModuleChunks(module) > 0);
  return [...new Set(inChunks.flatMap(sourcesOf))].filter((module) => module.nameForCondition());
}

export function uncacheableModules(compilation: Compilation): string[] {
  return bundledModules(compilation)
    .filter(({ buildInfo }) => buildInfo.cacheable === false)
    .map((module) => nameOf(module, compilation));
}

export function cycles(compilation: Compilation): string[] {
  const groups = findCycles(
    bundledModules(compilation),
    compilation.moduleGraph,
    (use) => use instanceof ModuleDependency && !use.weak && !/import\(\)|resolve|include/.test(use.type),
  );
  return groups.map((group) =>
    group
      .map((module) => nameOf(module, compilation))
      .sort()
      .join(", "),
  );
}

export function duplicatePackages(compilation: Compilation): string[] {
  const copies = new Map<string, string[]>();
  for (const [folder, { manifest }] of installedPackages(compilation)) {
    const { name, version } = manifest;
    if (name && version) copies.set(name, [...(copies.get(name) ?? []), `${version} in ${folder}`]);
  }
  return [...copies]
    .filter(([, list]) => list.length > 1)
    .map(([name, list]) => `${name}: ${list.sort().join(", ")}`);
}

export function dynamicExports(compilation: Compilation): string[] {
  const { moduleGraph } = compilation;
  return bundledModules(compilation)
    .filter((module) => kindOf(module) === "javascript" && moduleGraph.getProvidedExports(module) === true)
    .filter((module) => moduleGraph.getExportsInfo(module).isUsed(undefined))
    .map((module) => `${nameOf(module, compilation)} (${totalSize([module])})`);
}

export function unflaggedPackages(compilation: Compilation): string[] {
  const { moduleGraph } = compilation;
  return [...installedPackages(compilation)].flatMap(([folder, { manifest, modules }]) => {
    const unused = modules.filter(
      (module) =>
        module.factoryMeta?.sideEffectFree === undefined &&
        module.buildInfo.sideEffect &&
        !moduleGraph.getExportsInfo(module).isUsed(undefined),
    );
    return unused.length > 0 ? `${manifest.name ?? folder} (${totalSize(unused)})` : [];
  });
}

export function unhoistedModules(compilation: Compilation): string[] {
  const { moduleGraph } = compilation;
  return bundledModules(compilation).flatMap((module) => {
    const reasons = moduleGraph.getReasons(module);
    const obstacle = reasons.find(({ code }) => code === "hoisting-unsupported");
    const isLeft =
      obstacle && moduleGraph.getIssuer(module) && !reasons.some(({ code }) => code === "nested");
    return isLeft ? `${nameOf(module, compilation)}: ${obstacle.text}` : [];
  });
}

/** The packages that have modules in the output, by folder. */
function installedPackages(compilation: Compilation): Map<string, { manifest: Manifest; modules: Module[] }> {
  type Resolved = { resourceResolveData?: { descriptionFileRoot?: string; descriptionFileData?: Manifest } };
  const packages = new Map<string, { manifest: Manifest; modules: Module[] }>();
  for (const module of bundledModules(compilation).filter(isInstalled)) {
    const { descriptionFileRoot, descriptionFileData: manifest } =
      (module as Resolved).resourceResolveData ?? {};
    if (!descriptionFileRoot || !manifest) continue;
    const folder = compilation.requestShortener.shorten(descriptionFileRoot);
    if (!packages.has(folder)) packages.set(folder, { manifest, modules: [] });
    packages.get(folder)?.modules.push(module);
  }
  return packages;
}
