import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Compilation, NormalModule } from "@bundler/compiler";
import { parseJson } from "@bundler/diagnostics";
import {
  forEachDependency,
  UsageState,
  type Dependency,
  type Module,
  type ModuleDependency,
} from "@bundler/module-graph";
import { append } from "../format";
import type { ExportRecord, ImportRecord, PackageRecord } from "../report";
import type { Places } from "./places";
import { classesOf, classesReadBy, isExtracted, isSheet, withComposition } from "./sheets";

const INSTALLED = /^(.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))[\\/]/;

/** The modules whose code a module of a chunk holds: itself, or those that were hoisted into it. */
export function membersOf(module: Module): Module[] {
  return "rootModule" in module ? (Reflect.get(module, "modules") as Module[]) : [module];
}

/** The modules as they were made, before any was hoisted into another. */
export function madeModules({ modules }: Compilation): Module[] {
  return [...new Set([...modules].flatMap(membersOf))].filter(({ type }) => type !== "runtime");
}

/** The module that stands for those that were hoisted into it, or else the module itself. */
export function rootOf(module: Module): Module {
  return (module as { rootModule?: Module }).rootModule ?? module;
}

/** Loaders are left out, except where they tell two modules of one file apart. */
export function nameModules(modules: Module[], { requestShortener }: Compilation): Map<Module, string> {
  const short = (module: Module): string => requestShortener.shorten(resourceOf(module)) || full(module);
  const full = (module: Module): string =>
    module.readableIdentifier(requestShortener) + (module.layer ? ` (${module.layer})` : "");
  const counts = new Map<string, number>();
  for (const module of modules) counts.set(short(module), (counts.get(short(module)) ?? 0) + 1);
  return new Map(
    modules.map((module) => [module, counts.get(short(module)) === 1 ? short(module) : full(module)]),
  );
}

export function moduleNames(compilation: Compilation): string[] {
  const leaders = groupModules(compilation).map(([leader]) => leader);
  return [...nameModules(leaders, compilation).values()];
}

function resourceOf(module: Module): string | undefined {
  return isExtracted(module) ? module._identifier.split("!").at(-1) : (module as NormalModule).resource;
}

/**
 * A loader that pitches makes several modules of one file, which the user knows as one. Each group starts with the
 * module that other files import.
 */
export function groupModules(compilation: Compilation): Module[][] {
  const { moduleGraph } = compilation;
  const byResource = new Map<unknown, Module[]>();
  for (const module of madeModules(compilation)) append(byResource, resourceOf(module) ?? module, module);
  return [...byResource.values()].flatMap((modules) => {
    if (modules.length === 1) return [modules];
    const leaderOf = (module: Module): Module => {
      const issuer = moduleGraph.getIssuer(module);
      return issuer && modules.includes(issuer) ? leaderOf(issuer) : module;
    };
    // What a sheet imports is run at build time by one importer, and extracted by another.
    const isOne = modules.some(isExtracted);
    const rank = (module: Module): number =>
      Number(isExtracted(module)) + 2 * Number(leaderOf(module) !== module);
    const groups = new Map<Module | undefined, Module[]>();
    for (const module of modules.toSorted((a, b) => rank(a) - rank(b)))
      append(groups, isOne ? undefined : leaderOf(module), module);
    return [...groups.values()];
  });
}

export function recordImports(
  group: Module[],
  { moduleGraph }: Compilation,
  indexes: Map<Module, number>,
  places: Places,
): ImportRecord[] {
  const records = new Map<string, ImportRecord>();
  for (const module of group) {
    // A use of an imported name is a dependency too, but the line that counts is the statement's.
    const statements = new Map(
      module.dependencies
        .filter(({ type }) => type === "harmony side effect evaluation")
        .map((dependency) => [(dependency as ModuleDependency).request, dependency] as const)
        .toReversed(),
    );
    forEachDependency(module, (dependency, block) => {
      const connection = moduleGraph.getConnection(dependency);
      if (!connection || connection.weak) return;
      const kind = block === module ? kindOf(dependency) : "lazy";
      const request = (dependency as { request?: string }).request ?? "";
      const recordFor = (target: Module): ImportRecord => {
        const index = indexes.get(target) ?? -1;
        let record = records.get(`${kind} ${index}`);
        if (!record) {
          const line = places.lineOfRequest(
            module,
            (kind === "import" && statements.get(request)) || dependency,
          );
          record = { module: index, request, line, kind, names: [], needed: false, shortcut: true };
          records.set(`${kind} ${index}`, record);
        }
        return record;
      };
      delete recordFor(connection.resolvedModule).shortcut;
      const target = rootOf(connection.module);
      const record = recordFor(target);
      if (!connection.isActive(undefined)) return;
      record.needed = true;
      const paths = dependency
        .getReferencedExports(moduleGraph, undefined)
        .map((referenced) => (Array.isArray(referenced) ? referenced : referenced.name));
      const names = isSheet(target)
        ? classesReadBy(module, dependency, paths, target)
        : paths.map(([name = "*"]) => name);
      record.names = [...new Set([...record.names, ...names])];
    });
  }
  return [...records.values()].filter(({ module }) => module >= 0 && module !== indexes.get(group[0]));
}

function kindOf({ category }: Dependency): ImportRecord["kind"] {
  if (category === "esm" || category.startsWith("css-import")) return "import";
  if (category === "commonjs" || category === "amd") return "require";
  return category === "url" ? "url" : "other";
}

export function recordExports(group: Module[], { moduleGraph, options }: Compilation): ExportRecord[] {
  const [module] = group;
  const exports = [...moduleGraph.getExportsInfo(module).orderedExports]
    .filter(({ provided }) => provided)
    .map((info) => ({
      name: info.name as string,
      used: options.optimization.usedExports ? info.getUsed(undefined) !== UsageState.Unused : undefined,
    }));
  if (isSheet(module)) return classesOf(module, exports);
  return group.some(isExtracted) ? withComposition(module, exports) : exports;
}

/** Finds the package of a module that is not the project's own: an installed one, or one that is linked from beside it. */
export function packageFinder({
  compiler,
  requestShortener,
}: Compilation): (module: Module) => PackageRecord | undefined {
  const packages = new Map<string, PackageRecord>();
  return (module) => {
    const { descriptionFileRoot: root, descriptionFileData: data } =
      (module as NormalModule).resourceResolveData ?? {};
    const installed = INSTALLED.exec(module.nameForCondition() ?? "");
    const isLinked = root && data?.name && !/^(\.\.[\\/]?)*$/.test(relative(compiler.context, root));
    const folder = installed?.[1] ?? (isLinked ? root : undefined);
    if (!folder) return undefined;
    if (!packages.has(folder)) {
      const { name, version } = (folder === root && data) || readManifest(folder);
      packages.set(folder, {
        name: String(name ?? installed?.[2]),
        version: typeof version === "string" ? version : undefined,
        folder: requestShortener.shorten(folder),
      });
    }
    return packages.get(folder);
  };
}

function readManifest(folder: string): Record<string, unknown> {
  try {
    return Object(parseJson(readFileSync(join(folder, "package.json"), "utf8")));
  } catch {
    return {};
  }
}
