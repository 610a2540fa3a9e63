import { digestOf } from "@bundler/cache";
import { NormalModule } from "@bundler/compiler";
import type { Dependency, ExportsInfo, Module, ModuleGraph } from "@bundler/module-graph";

/** A script that our own code builds and generates. It knows its imports by their kind and their exports alone. */
export function isPlainScript(module: Module): module is NormalModule {
  return module.type.startsWith("javascript/") && module.constructor === NormalModule;
}

export function isReexport(dependency: Dependency): boolean {
  return dependency.onlyPassesOn && dependency.exportedName !== undefined;
}

/** Whether it has side effects depends on what it imports. */
export function isPureByAnalysis({ buildMeta, factoryMeta }: Module): boolean {
  return Boolean(buildMeta?.sideEffectFree) && factoryMeta?.sideEffectFree === undefined;
}

/** What a module tells the others of itself. */
export function describeKind(module: Module): string {
  return `${module.type} ${describeData(module.buildMeta)} ${describeData(module.factoryMeta)}`;
}

/** With `nameOf`, it also says where each re-export leads. */
export function describeExports(
  module: Module,
  moduleGraph: ModuleGraph,
  nameOf?: (module: Module) => unknown,
): string {
  const seen = new Set<ExportsInfo>();
  const describe = (exports: ExportsInfo, withLinks: boolean): string => {
    if (seen.has(exports)) return "^";
    seen.add(exports);
    const others = exports.otherExportsInfo.provided;
    let text = `{${others}`;
    for (const info of exports.orderedExports) {
      // Asking after a name gives it a record, which says no more than the one for all others.
      if (info.provided === others && !info.exportsInfo && !info.hasUsedName()) continue;
      text += `,${info.name}:${info.provided}`;
      if (info.hasUsedName()) text += `=${info.getUsedName(undefined, undefined)}`;
      for (const link of withLinks ? info.getLinks() : [])
        text += `>${nameOf?.(link.connection.module)}.${link.export}`;
      if (info.exportsInfo) text += describe(info.exportsInfo, withLinks && info.exportsInfoOwned);
    }
    return `${text}}`;
  };
  return shorten(describe(moduleGraph.getExportsInfo(module), nameOf !== undefined));
}

let unknowable = 0;

/** Text for the plain data that modules and graphs hold. What has none is unlike anything. */
export function describeData(data: object | null | undefined): string {
  let text = "";
  for (const key in data) {
    const value: unknown = Reflect.get(data, key);
    if (value === undefined) continue;
    try {
      text += `${key}=${typeof value === "object" ? JSON.stringify(value, listCollections) : String(value)};`;
    } catch {
      text += unknowable++;
    }
  }
  return text;
}

function listCollections(_key: string, value: unknown): unknown {
  return value instanceof Set || value instanceof Map ? [...value] : value;
}

export function shorten(text: string): string {
  return text.length > 300 ? digestOf(text) : text;
}
