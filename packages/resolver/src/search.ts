import { isAbsolute, join, resolve, sep } from "node:path";
import { findExport } from "./exports-field";
import { DECLINED, type Folder, type FolderTree, type PackageFile } from "./folders";
import type { SearchPlan } from "./search-plan";
import { Trail } from "./trail";

export interface FoundFile {
  folder: Folder;
  name: string;
}

const RELATIVE = /^\.\.?(?:\/|$)/;
const PACKAGE_REQUEST = /^((?:@[^/]+\/)?[^@/][^/]*)((?:\/(?!\.\.?(?:\/|$))[^/]+)*)$/;
const REDIRECTING_TSCONFIG = /"(?:paths|baseUrl|extends|references)"|\0/;
const MAX_REDIRECTS = 8;

/**
 * One request's way through the cached listings, in the order in which enhanced-resolve tries things. A method gives
 * nothing when the next candidate should be tried, and throws `DECLINED` when the answer is not plain.
 */
export class Search {
  readonly trail = new Trail();
  private redirects = 0;

  constructor(
    private readonly plan: SearchPlan,
    private readonly tree: FolderTree,
    private readonly origin: Folder,
  ) {}

  request(request: string, fullySpecified: boolean): FoundFile | undefined {
    const { plan, origin } = this;
    const isRelative = RELATIVE.test(request);
    for (const { name, alias, onlyModule } of plan.aliases) {
      if (request === `${name}/`) throw DECLINED;
      if (request !== name && (onlyModule || !request.startsWith(`${name}/`))) continue;
      if (typeof alias !== "string" || /[?#]|\/$/.test(alias) || request.endsWith("/")) throw DECLINED;
      if (request === alias || request.startsWith(`${alias}/`)) continue;
      this.countRedirect();
      return this.request(alias + request.slice(name.length), false) ?? decline();
    }
    if (plan.tsconfig && !isRelative) {
      this.trail.probeUpwards(origin, "tsconfig.json");
      if (plan.tsconfig !== true || REDIRECTING_TSCONFIG.test(origin.tsconfigText ?? "")) throw DECLINED;
    }
    if (plan.aliasFields.length > 0) {
      this.trail.probeUpwards(origin, "package.json");
      this.declineIfRemapped(origin.packageFile, origin, request);
    }
    for (const [extension, aliases] of plan.extensionAliases) {
      if (!request.endsWith(extension)) {
        if (request.endsWith(`${extension}/`)) throw DECLINED;
        continue;
      }
      for (const alias of aliases) {
        const found = this.byKind(request.slice(0, -extension.length) + alias, isRelative, true);
        if (found) return found;
      }
      if (!aliases.includes(extension)) throw DECLINED;
    }
    return this.byKind(request, isRelative, fullySpecified);
  }

  private byKind(request: string, isRelative: boolean, fullySpecified: boolean): FoundFile | undefined {
    if (isRelative) return this.path(this.origin, request, fullySpecified);
    if (isAbsolute(request)) return this.absolute(request, fullySpecified);
    const nearby = this.plan.preferRelative ? this.path(this.origin, request, fullySpecified) : undefined;
    return nearby ?? this.module(request, fullySpecified);
  }

  private absolute(request: string, fullySpecified: boolean): FoundFile | undefined {
    if (!request.startsWith("/") || sep !== "/") throw DECLINED;
    const roots =
      this.plan.preferAbsolute || this.plan.preferRelative
        ? ["/", ...this.plan.roots]
        : [...this.plan.roots, "/"];
    for (const root of roots) {
      const found = this.path(this.tree.at(root), request, fullySpecified);
      if (found) return found;
    }
    return undefined;
  }

  private module(request: string, fullySpecified: boolean): FoundFile | undefined {
    const [, name, subpath] = PACKAGE_REQUEST.exec(request) ?? decline();
    const own = this.origin.packageFile;
    this.trail.probeUpwards(this.origin, "package.json");
    const ownExports =
      own && `${request}/`.startsWith(`${String(own.data.name)}/`) && this.exportsOf(own.data);
    if (ownExports) {
      // For a package's own name, enhanced-resolve first tries a file that is named as the package's folder.
      const sibling = !subpath && this.file(own.folder.parent ?? decline(), own.folder.name, false);
      return own.data.name === name && !sibling ? this.exported(own.folder, ownExports, subpath) : decline();
    }

    for (const folder of this.moduleFolders()) {
      if (!this.isFolder(folder)) continue;
      const found = this.package(walk(folder, name), subpath, fullySpecified && subpath !== "");
      if (found) return found;
    }
    return undefined;
  }

  private *moduleFolders(): Generator<Folder> {
    for (const group of this.plan.modules) {
      if (typeof group === "string") yield this.tree.at(group);
      else {
        for (let folder: Folder | undefined = this.origin; folder; folder = folder.parent) {
          for (const name of group) yield walk(folder, name);
        }
      }
    }
  }

  private package(root: Folder, subpath: string, fullySpecified: boolean): FoundFile | undefined {
    const singleFile = subpath ? undefined : this.file(root.parent ?? decline(), root.name, false);
    if (singleFile || !this.isFolder(root)) return singleFile;
    this.trail.probeUpwards(root, "package.json");
    const field = root.packageFile?.folder === root && this.exportsOf(root.packageFile.data);
    if (!field) return subpath ? this.path(root, subpath, fullySpecified) : this.directory(root);
    return this.exported(root, field, subpath);
  }

  private exported(root: Folder, field: unknown, subpath: string): FoundFile {
    // Where extensions are enforced, enhanced-resolve adds them to a target too.
    if (this.plan.endings[0] !== "") throw DECLINED;
    return this.path(root, findExport(field, `.${subpath}`, this.plan.conditions), true) ?? decline();
  }

  private path(from: Folder, request: string, fullySpecified: boolean): FoundFile | undefined {
    const slash = request.lastIndexOf("/");
    const name = request.slice(slash + 1);
    const folder =
      slash < 0 || (slash === 1 && request[0] === ".") ? from : walk(from, request.slice(0, slash));
    if (name === "") return fullySpecified ? decline() : this.directory(folder);
    if (name === "." || name === "..") {
      const target = walk(folder, name);
      return this.path(target.parent ?? decline(), target.name, fullySpecified);
    }
    return (
      this.file(folder, name, fullySpecified) ??
      (fullySpecified ? undefined : this.directory(folder.child(name)))
    );
  }

  private file(folder: Folder, stem: string, fullySpecified: boolean): FoundFile | undefined {
    // Outside any package, enhanced-resolve goes on with the importer's package.json.
    const packageFile = folder.packageFile ?? this.origin.packageFile;
    if (this.plan.aliasFields.length > 0) this.trail.probeUpwards(folder, "package.json");
    for (const ending of fullySpecified ? [""] : this.plan.endings) {
      const name = stem + ending;
      if (this.plan.aliasFields.length > 0) this.declineIfRemapped(packageFile, folder, name);
      this.trail.probe(folder, name);
      if (folder.kindOf(name) !== "file") continue;
      if (packageFile !== folder.packageFile) throw DECLINED;
      this.trail.probeUpwards(folder, "package.json");
      return { folder, name };
    }
    return undefined;
  }

  private directory(folder: Folder): FoundFile | undefined {
    if (!this.isFolder(folder)) return undefined;
    const { packageFile } = folder;
    this.trail.probe(folder, "package.json");
    if (packageFile?.folder === folder) {
      for (const field of this.plan.mainFields) {
        const main = packageFile.data[field];
        if (typeof main !== "string" || main === "" || main === "." || main === "./") continue;
        if (main.includes("\\")) throw DECLINED;
        this.countRedirect();
        const found = this.path(folder, main, false);
        if (found) return found.folder.packageFile ? found : decline();
      }
    }
    for (const name of this.plan.mainFiles) {
      const found = this.file(folder, name, false);
      if (found) return found;
    }
    return undefined;
  }

  private isFolder(folder: Folder): boolean {
    if (folder.parent) this.trail.probe(folder.parent, folder.name);
    return folder.exists;
  }

  private exportsOf(data: PackageFile["data"]): unknown {
    return this.plan.exportsFields.map((field) => data[field]).find(Boolean);
  }

  /** Declines whatever a `browser` field, or another of `aliasFields`, might map. */
  private declineIfRemapped(packageFile: PackageFile | undefined, folder: Folder, request: string): void {
    for (const field of this.plan.aliasFields) {
      const map = packageFile?.data[field];
      if (!packageFile || typeof map !== "object" || map === null) continue;
      if (Object.hasOwn(map, request.replace(/\/$/, ""))) throw DECLINED;
      if (remappedPaths(map, packageFile.folder).has(resolve(folder.path, request))) throw DECLINED;
    }
  }

  private countRedirect(): void {
    if (++this.redirects > MAX_REDIRECTS) throw DECLINED;
  }
}

function walk(from: Folder, path: string): Folder {
  let folder = from;
  for (const segment of path.split("/")) {
    if (segment === "..") folder = folder.parent ?? folder;
    else if (segment !== "." && segment !== "") folder = folder.child(segment);
  }
  return folder;
}

const remapped = new WeakMap<object, Set<string>>();

function remappedPaths(map: object, root: Folder): Set<string> {
  let paths = remapped.get(map);
  if (!paths)
    remapped.set(map, (paths = new Set(Object.keys(map).map((key) => resolve(join(root.path, key))))));
  return paths;
}

function decline(): never {
  throw DECLINED;
}
