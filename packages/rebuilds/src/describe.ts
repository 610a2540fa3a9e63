import { digestOf } from "@bundler/cache";
import { NormalModule } from "@bundler/compiler";
import {
  type Dependency,
  type ExportInfo,
  type ExportsInfo,
  kindOf,
  type Module,
  type ModuleGraph,
} from "@bundler/module-graph";

/** A script that our own code builds and generates. It knows its imports by their kind and their exports alone. */
export function isPlainScript(module: Module): module is NormalModule {
  return kindOf(module) === "javascript" && module.constructor === NormalModule;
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

type NameOf = (module: Module) => unknown;

/** With `nameOf`, it also says where each re-export leads. */
export function describeExports(module: Module, moduleGraph: ModuleGraph, nameOf?: NameOf): string {
  return shorten(describeAll(moduleGraph.getExportsInfo(module), nameOf, new Set()));
}

function describeAll(exports: ExportsInfo, nameOf: NameOf | undefined, seen: Set<ExportsInfo>): string {
  if (seen.has(exports)) return "^";
  seen.add(exports);
  let text = `{${exports.otherExportsInfo.provided}`;
  for (const info of exports.orderedExports) {
    const described = describeExport(info, exports, nameOf, seen);
    if (described) text += `,${info.name}:${described}`;
  }
  return `${text}}`;
}

/** Empty for a name that is like all others. Asking after a name gives it such a record. */
export function describeExport(
  info: ExportInfo,
  owner: ExportsInfo,
  nameOf?: NameOf,
  seen?: Set<ExportsInfo>,
): string {
  if (info.provided === owner.otherExportsInfo.provided && !info.exportsInfo && !info.hasUsedName())
    return "";
  let text = String(info.provided);
  if (info.hasUsedName()) text += `=${info.getUsedName(undefined, undefined)}`;
  if (nameOf) for (const link of info.getLinks()) text += `>${nameOf(link.connection.module)}.${link.export}`;
  if (!info.exportsInfo) return text;
  return (
    text +
    shorten(describeAll(info.exportsInfo, info.exportsInfoOwned ? nameOf : undefined, seen ?? new Set()))
  );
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
