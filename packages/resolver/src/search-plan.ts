import { isAbsolute } from "node:path";
import type { ResolveOptions } from "./types";

export interface Alias {
  name: string;
  alias: unknown;
  onlyModule?: boolean;
}

/** Resolve options with their defaults, in the form that the fast path reads. */
export interface SearchPlan {
  aliases: Alias[];
  aliasFields: string[];
  conditions: Set<string>;
  exportsFields: string[];
  extensionAliases: [extension: string, aliases: string[]][];
  /** What to append to a name that is not fully specified, in order. */
  endings: string[];
  fullySpecified: boolean;
  mainFields: string[];
  mainFiles: string[];
  /** An absolute path, or a run of names to look for in every ancestor. */
  modules: (string | string[])[];
  preferAbsolute: boolean;
  preferRelative: boolean;
  roots: string[];
  symlinks: boolean;
  tsconfig: unknown;
}

/** Options that the fast path follows, or that matter only for requests that it declines. */
const UNDERSTOOD = new Set(
  `alias aliasFields cache cachePredicate cacheWithContext conditionNames enforceExtension exportsFields extensionAlias
  extensions fallback fullySpecified importsFields mainFields mainFiles modules preferAbsolute preferRelative roots
  symlinks tsconfig unsafeCache useSyncFileSystemCalls`.split(/\s+/),
);

/** Gives nothing when the options ask for something that only enhanced-resolve does. */
export function planSearch(options: ResolveOptions): SearchPlan | undefined {
  const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));
  if (process.versions.pnp || options.descriptionFiles?.length === 0) return undefined;
  if (Object.entries(options).some(([name, value]) => !UNDERSTOOD.has(name) && isSet(value)))
    return undefined;

  const {
    aliasFields = [],
    exportsFields = ["exports"],
    mainFields = ["main"],
    mainFiles = ["index"],
  } = options;
  const { modules = ["node_modules"], roots = [], extensions = [".js", ".json", ".node"] } = options;
  if (!areStrings(aliasFields) || !areStrings(exportsFields) || !areStrings(mainFields)) return undefined;
  if (!areStrings(modules) || !areStrings(roots) || !roots.every((root) => isAbsolute(root)))
    return undefined;
  if ([...mainFiles, ...extensions].some((name) => /[/\\]/.test(name))) return undefined;
  const aliases = listAliases(options.alias);
  // Such names also apply to the candidate files, long after the request was read.
  if (aliases.some(({ name }) => isAbsolute(name) || /^\.?$|\*/.test(name))) return undefined;

  return {
    aliases,
    aliasFields,
    conditions: new Set(options.conditionNames),
    exportsFields,
    extensionAliases: Object.entries(options.extensionAlias ?? {}).map(([from, to]) => [from, [to].flat()]),
    endings: (options.enforceExtension ?? extensions.includes("")) ? extensions : ["", ...extensions],
    fullySpecified: options.fullySpecified ?? false,
    mainFields,
    mainFiles,
    modules: groupModules(modules),
    preferAbsolute: options.preferAbsolute ?? false,
    preferRelative: options.preferRelative ?? false,
    roots,
    symlinks: options.symlinks ?? true,
    tsconfig: options.tsconfig,
  };
}

function areStrings(list: unknown): list is string[] {
  return Array.isArray(list) && list.every((item) => typeof item === "string");
}

function listAliases(option: unknown): Alias[] {
  if (Array.isArray(option)) return option;
  return Object.entries(option ?? {}).map(([key, alias]) =>
    key.endsWith("$") ? { name: key.slice(0, -1), alias, onlyModule: true } : { name: key, alias },
  );
}

function groupModules(modules: string[]): (string | string[])[] {
  const groups: (string | string[])[] = [];
  for (const item of modules) {
    const last = groups.at(-1);
    if (isAbsolute(item)) groups.push(item);
    else if (Array.isArray(last)) last.push(item);
    else groups.push([item]);
  }
  return groups;
}
