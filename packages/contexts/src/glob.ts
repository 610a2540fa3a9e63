import { dirname, join, relative, resolve, sep } from "node:path";
import type { ContextElementDependency, GlobOptions } from "@bundler/parser";
import type { InputFileSystem } from "@bundler/resolver";
import picomatch from "picomatch";
import { createElement } from "./element";
import type { ContextModuleOptions } from "./types";
import { walkFolder } from "./walk-folder";

/** Where the patterns of one `import.meta.glob` start from. */
export interface GlobOrigin {
  /** The importer's folder. */
  importer: string;
  /** The project's folder, which a leading `/` stands for. */
  root: string;
}

/** A pattern, as a fixed folder and a glob inside it. */
interface Scan {
  folder: string;
  glob: string;
  isRooted: boolean;
}

/** The innermost folder that holds all that the patterns can match. */
export function globFolder(glob: GlobOptions, origin: GlobOrigin): string {
  const [first = origin.importer, ...others] = wantedScans(glob, origin).map(({ folder }) => folder);
  let common = first;
  while (others.some((folder) => !isWithin(folder, common)) && common !== dirname(common))
    common = dirname(common);
  return common;
}

export async function listGlob(
  fileSystem: InputFileSystem,
  options: ContextModuleOptions,
  glob: GlobOptions,
  origin: GlobOrigin,
): Promise<ContextElementDependency[]> {
  const context = globFolder(glob, origin);
  const nocase = !glob.caseSensitive;
  const exclusions = glob.patterns
    .filter((pattern) => pattern.startsWith("!"))
    .map((pattern) => {
      const scan = scanOf(pattern.slice(1), glob, origin);
      const matches = picomatch(scan.glob, { dot: true, nocase });
      const folder = pattern.startsWith("!**") ? context : scan.folder;
      return (path: string) => isWithin(path, folder) && matches(portable(relative(folder, path)));
    });

  const elements = new Map<string, ContextElementDependency>();
  for (const scan of wantedScans(glob, origin)) {
    const matches = picomatch(scan.glob, { dot: glob.exhaustive, nocase });
    const files = await walkFolder(fileSystem, scan.folder, {
      names: (all) => all,
      admits: (_, request, isFolder) =>
        isFolder ? mayLeadToMatch(request, scan.glob, glob.exhaustive) : matches(request.slice(2)),
    }).catch(ignoreMissingFolder);
    for (const path of files.map((file) => join(scan.folder, file))) {
      if (elements.has(path) || exclusions.some((excludes) => excludes(path))) continue;
      const key =
        scan.isRooted && glob.base === undefined
          ? `/${portable(relative(origin.root, path))}`
          : requestFor(baseOf(glob, origin), path);
      const request = requestFor(context, path);
      elements.set(path, createElement({ context, request }, { ...options, resourceQuery: glob.query }, key));
    }
  }
  return [...elements.values()];
}

function wantedScans(glob: GlobOptions, origin: GlobOrigin): Scan[] {
  return glob.patterns
    .filter((pattern) => !pattern.startsWith("!"))
    .map((pattern) => scanOf(pattern, glob, origin));
}

function scanOf(pattern: string, options: GlobOptions, origin: GlobOrigin): Scan {
  const segments = pattern.split("/");
  const firstWild = segments.findIndex((segment) => /[*?[{(]/.test(segment));
  const fixed = segments.splice(0, firstWild < 0 ? segments.length - 1 : firstWild);
  const isRooted = pattern.startsWith("/");
  const folder = resolve(isRooted ? origin.root : baseOf(options, origin), ...fixed);
  return { folder, glob: segments.join("/") || "*", isRooted };
}

function baseOf({ base = "." }: GlobOptions, { importer, root }: GlobOrigin): string {
  return base.startsWith("/") ? resolve(root, `.${base}`) : resolve(importer, base);
}

/** Wildcards stay out of hidden folders and `node_modules`, unless the glob names them. */
function mayLeadToMatch(folder: string, glob: string, exhaustive: boolean): boolean {
  const segments = folder.split("/").slice(1);
  if (!glob.includes("**") && segments.length >= glob.split("/").length) return false;
  const name = segments[segments.length - 1];
  if (name === "node_modules") return exhaustive || glob.includes(name);
  return exhaustive || !name.startsWith(".") || /(?:^|[/{,])\./.test(glob);
}

function ignoreMissingFolder(error: NodeJS.ErrnoException): string[] {
  if (error.code === "ENOENT") return [];
  throw error;
}

function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function requestFor(folder: string, path: string): string {
  const request = portable(relative(folder, path));
  return request.startsWith("../") ? request : `./${request}`;
}

function portable(path: string): string {
  return path.replaceAll(sep, "/");
}
