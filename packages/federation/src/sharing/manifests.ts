import { join } from "node:path";
import type { Compilation } from "@bundler/compiler";
import { ancestorsOf } from "@bundler/config";
import { validRange } from "semver";

interface Manifest {
  name?: string;
  version?: string;
  [list: string]: unknown;
}

/** Where the files that an answer rests on are noted, so that a watcher sees them change. */
interface Watched {
  fileDependencies: { add(path: string): unknown };
}

const LISTS = ["optionalDependencies", "dependencies", "peerDependencies", "devDependencies"];

/** The version of the package that a folder is part of. */
export async function versionAt(
  compilation: Compilation,
  folder: string,
  watched: Watched,
): Promise<string | undefined> {
  // A manifest without a name only sets `type` for a folder inside a package.
  const manifest = await findManifest(compilation, folder, watched, ({ name, version }) =>
    Boolean(name ?? version),
  );
  return typeof manifest?.version === "string" ? manifest.version : undefined;
}

/**
 * The range with which code in `folder` depends on a package: `false` if any version will do, and nothing if no
 * manifest lists it.
 */
export async function requiredRange(
  compilation: Compilation,
  folder: string,
  packageName: string,
  watched: Watched,
): Promise<string | false | undefined> {
  const listed = (manifest: Manifest): string | undefined =>
    LISTS.map((list) => (manifest[list] as Record<string, unknown> | undefined)?.[packageName]).find(
      (specifier) => typeof specifier === "string",
    );
  const fits = (manifest: Manifest): boolean =>
    manifest.name === packageName || listed(manifest) !== undefined;
  const manifest = await findManifest(compilation, folder, watched, fits);
  return manifest && (rangeIn(listed(manifest) ?? "") ?? false);
}

/** The range in a dependency's specifier, which may be an alias, a workspace or a repository with a tag. */
export function rangeIn(specifier: string): string | undefined {
  const range = specifier.replace(/^workspace:|^npm:.+@|^.*#(?:semver:)?/, "").trim();
  const isCommit = /^[\da-f]{7,}$/.test(range);
  return /\d/.test(range) && !isCommit && validRange(range) !== null ? range : undefined;
}

async function findManifest(
  { compiler }: Compilation,
  folder: string,
  watched: Watched,
  fits: (manifest: Manifest) => boolean,
): Promise<Manifest | undefined> {
  for (const ancestor of ancestorsOf(folder)) {
    const file = join(ancestor, "package.json");
    const content = await new Promise<Buffer | undefined>((resolve) => {
      compiler.files.read(file, (_error, bytes) => resolve(bytes));
    });
    if (!content) continue;
    watched.fileDependencies.add(file);
    const manifest = parse(content);
    if (manifest && fits(manifest)) return manifest;
  }
  return undefined;
}

/** The resolver reports a broken manifest, with its line. */
function parse(content: Buffer): Manifest | undefined {
  try {
    return JSON.parse(new TextDecoder().decode(content));
  } catch {
    return undefined;
  }
}
