import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Compilation, NormalModule } from "@bundler/compiler";
import { parseJson } from "@bundler/diagnostics";
import { forEachDependency, UsageState, type Dependency, type Module } from "@bundler/module-graph";
import type { ImportRecord, ModuleRecord, PackageRecord } from "../report";

const INSTALLED = /^(.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))[\\/]/;

/** The modules whose code a module of a chunk holds: itself, or those that were hoisted into it. */
export function membersOf(module: Module): Module[] {
  return "rootModule" in module ? (Reflect.get(module, "modules") as Module[]) : [module];
}

/** The modules as they were made, before any was hoisted into another. */
export function madeModules({ modules }: Compilation): Module[] {
  return [...new Set([...modules].flatMap(membersOf))].filter(({ type }) => type !== "runtime");
}

/** Loaders are left out, except where they tell two modules of one file apart. */
export function nameModules(modules: Module[], { requestShortener }: Compilation): Map<Module, string> {
  const short = (module: Module): string =>
    requestShortener.shorten((module as NormalModule).resource) || full(module);
  const full = (module: Module): string =>
    module.readableIdentifier(requestShortener) + (module.layer ? ` (${module.layer})` : "");
  const counts = new Map<string, number>();
  for (const module of modules) counts.set(short(module), (counts.get(short(module)) ?? 0) + 1);
  return new Map(
    modules.map((module) => [module, counts.get(short(module)) === 1 ? short(module) : full(module)]),
  );
}

export function moduleNames(compilation: Compilation): string[] {
  return [...nameModules(madeModules(compilation), compilation).values()];
}

export function lineOf({ loc }: Pick<Dependency, "loc">): number | undefined {
  return loc && "start" in loc ? loc.start.line : undefined;
}

export function recordImports(
  module: Module,
  { moduleGraph }: Compilation,
  places: Map<Module, number>,
): ImportRecord[] {
  const records = new Map<string, ImportRecord>();
  forEachDependency(module, (dependency, block) => {
    const connection = moduleGraph.getConnection(dependency);
    if (!connection || connection.weak) return;
    const kind = block === module ? kindOf(dependency) : "lazy";
    const request = (dependency as { request?: string }).request ?? "";
    const recordFor = (target: Module): ImportRecord => {
      const place = places.get(target) ?? -1;
      let record = records.get(`${kind} ${place}`);
      if (!record) {
        record = {
          module: place,
          request,
          line: lineOf(dependency),
          kind,
          names: [],
          needed: false,
          shortcut: true,
        };
        records.set(`${kind} ${place}`, record);
      }
      return record;
    };
    delete recordFor(connection.resolvedModule).shortcut;
    const record = recordFor((connection.module as { rootModule?: Module }).rootModule ?? connection.module);
    if (!connection.isActive(undefined)) return;
    record.needed = true;
    for (const referenced of dependency.getReferencedExports(moduleGraph, undefined)) {
      const [name = "*"] = Array.isArray(referenced) ? referenced : referenced.name;
      if (!record.names.includes(name)) record.names.push(name);
    }
  });
  return [...records.values()].filter((record) => record.module >= 0);
}

function kindOf({ category }: Dependency): ImportRecord["kind"] {
  if (category === "esm" || category === "css-import") return "import";
  if (category === "commonjs" || category === "amd") return "require";
  return category === "url" ? "url" : "other";
}

export function recordExports(
  module: Module,
  { moduleGraph, options }: Compilation,
): ModuleRecord["exports"] {
  return [...moduleGraph.getExportsInfo(module).orderedExports]
    .filter(({ provided }) => provided)
    .map((info) => ({
      name: info.name as string,
      used: options.optimization.usedExports ? info.getUsed(undefined) !== UsageState.Unused : undefined,
    }));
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
