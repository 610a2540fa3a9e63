import { join } from "node:path";
import { readFile, type Reading } from "./file-calls";

export type PathPatterns = Iterable<string | RegExp>;

export interface PathClasses {
  /** Folders of packages that change only with their version. A pattern's first group is the folder. */
  managedPaths?: PathPatterns;
  immutablePaths?: PathPatterns;
  /** Checked in full, even inside the others. */
  unmanagedPaths?: PathPatterns;
}

const PACKAGE = /^(?:.*[\\/]node_modules[\\/])?(?:@[^\\/]+[\\/])?[^\\/@][^\\/]*/;

/** Knows the paths that a package manager answers for. */
export class Packages {
  private readonly managed: (string | RegExp)[];
  private readonly immutable: (string | RegExp)[];
  private readonly unmanaged: (string | RegExp)[];
  private readonly versions = new Map<string, string | undefined>();

  constructor({ managedPaths = [], immutablePaths = [], unmanagedPaths = [] }: PathClasses) {
    this.managed = withSeparators(managedPaths);
    this.immutable = withSeparators(immutablePaths);
    this.unmanaged = withSeparators(unmanagedPaths);
  }

  isImmutable(path: string): boolean {
    return (
      folderHolding(path, this.immutable) !== undefined && folderHolding(path, this.unmanaged) === undefined
    );
  }

  /** The name and version of the managed package that holds `path`. */
  *versionOf(path: string): Reading<string | undefined> {
    const folder = folderHolding(path, this.managed);
    const name = folder && PACKAGE.exec(path.slice(folder.length))?.[0];
    if (!name || folderHolding(path, this.unmanaged) !== undefined) return undefined;
    const manifest = join(folder + name, "package.json");
    if (!this.versions.has(manifest)) this.versions.set(manifest, releaseOf(yield* readFile(manifest)));
    return this.versions.get(manifest);
  }
}

function withSeparators(patterns: PathPatterns): (string | RegExp)[] {
  return Array.from(patterns, (pattern) => (typeof pattern === "string" ? join(pattern, "/") : pattern));
}

function folderHolding(path: string, patterns: (string | RegExp)[]): string | undefined {
  for (const pattern of patterns) {
    if (typeof pattern === "string") {
      if (path.startsWith(pattern)) return pattern;
    } else {
      const match = pattern.exec(path);
      if (match) return match[1] ?? match[0];
    }
  }
  return undefined;
}

/** A folder without a sound manifest is no package, and its files are checked one by one. */
function releaseOf(manifest: Buffer | undefined): string | undefined {
  const { name, version } = parseManifest(manifest);
  return name && version ? `${name}@${version}` : undefined;
}

export function parseManifest(content: Buffer | undefined): Record<string, unknown> {
  try {
    return JSON.parse(String(content).replace(/^\uFEFF/, "")) ?? {};
  } catch {
    return {};
  }
}
