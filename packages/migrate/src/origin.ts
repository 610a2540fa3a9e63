import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve, sep } from "node:path";
import { Diagnostic } from "@bundler/diagnostics";
import { findInstalled } from "./copies";
import { readManifest, sectionsWith } from "./manifest";
import type { Project } from "./project";

/** Where the project gets Bundler from. */
export interface Origin {
  /** What to write in place of webpack's range. A `file:` path starts at the project's root. */
  readonly spec: string;
  /** The file that the running Bundler has to be packed into first. */
  readonly tarball?: string;
}

const OWN_FOLDER = dirname(require.resolve("@bundler/webpack/package.json"));

/** What `from` names, or what the project has already, or else the Bundler that is running. */
export function chooseOrigin(project: Project, from?: string): Origin {
  if (from !== undefined) return { spec: specOf(project, from) };
  const { manifest } = project;
  const [section] = sectionsWith(manifest, "webpack");
  const listed = section && manifest[section]?.webpack;
  const installed = findInstalled(project);
  if (listed?.includes(":") && installed?.isBundler && installed.folder === OWN_FOLDER)
    return { spec: specOf(project, listed) };

  const { version, bundler } = readManifest(OWN_FOLDER) ?? {};
  if (bundler?.release) {
    // A lockfile holds a tarball's checksum, so another content needs another name.
    const name = `bundler-${version}-${bundler.release}.tgz`;
    return { spec: `file:./${name}`, tarball: join(project.root, name) };
  }
  if (OWN_FOLDER.includes(`${sep}node_modules${sep}`)) return { spec: `npm:@bundler/webpack@^${version}` };
  throw new Diagnostic(
    "This Bundler runs from a clone, which a project can't install. Run `npm run release` there, and pass the tarball with --from.",
  );
}

function specOf({ root, folder }: Project, from: string): string {
  if (/^(?!file:)[a-z+]{2,}:/.test(from)) return from;
  const file = resolve(folder, from.replace(/^file:/, ""));
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Diagnostic(`There is no file ${file}.`);
  return fileSpec(root, file);
}

export function fileSpec(folder: string, file: string): string {
  return `file:${relative(folder, file)
    .replaceAll(sep, "/")
    .replace(/^(?!\.\.\/|\w:)/, "./")}`;
}

export function packOwnRelease(tarball: string): void {
  const folder = mkdtempSync(join(tmpdir(), "bundler-pack-"));
  try {
    const { status, stderr } = spawnSync(`npm pack --ignore-scripts --loglevel error "${OWN_FOLDER}"`, {
      cwd: folder,
      shell: true,
      encoding: "utf8",
    });
    if (status !== 0)
      throw new Diagnostic(`npm could not pack Bundler. Pass its tarball with --from.\n${stderr}`);
    copyFileSync(join(folder, readdirSync(folder)[0]), tarball);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
