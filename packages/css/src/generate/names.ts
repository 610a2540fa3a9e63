import { createHash, type HashFunction } from "@bundler/cache";
import { interpolatePath, type PathTemplate } from "@bundler/compiler";
import { makePathsRelative } from "@bundler/module-graph";
import type { CssModule } from "../css-module";

export type ExportsConvention = string | ((name: string) => string | string[]);

export interface NamingOptions {
  localIdentName?: PathTemplate;
  localIdentHashFunction?: HashFunction;
  localIdentHashSalt?: string;
  localIdentHashDigest?: string;
  localIdentHashDigestLength?: number;
}

export interface Project {
  context: string;
  uniqueName?: string;
}

/** The names under which a script gets a class. */
export function exportNames(name: string, convention: ExportsConvention = "as-is"): string[] {
  if (convention === "as-is") return [name];
  if (typeof convention === "function") return [convention(name)].flat();
  const separators = convention.startsWith("dashes") ? /-+(\w)/g : /[-_\s.]+(\p{L}|\d|$)/gu;
  let changed = name.replace(separators, (_, next: string) => next.toUpperCase());
  if (convention.startsWith("camel"))
    changed = changed.replace(/^\p{Lu}+$|^\p{Lu}/u, (start) => start.toLowerCase());
  return convention.endsWith("-only") ? [changed || name] : [name, changed || name];
}

/**
 * Returns the function that scopes a sheet's names. They depend on the file's path and not on the build, so a build for
 * the server agrees with one for the browser, and an edit renames nothing.
 */
export function scoperFor(
  module: CssModule,
  options: NamingOptions,
  project: Project,
): (local: string) => string {
  const { localIdentName = "[fullhash]", localIdentHashSalt = "", localIdentHashDigestLength = 6 } = options;
  const { uniqueName = "" } = project;
  const filename = makePathsRelative(project.context, module.getResource());
  const id = filename.replace(/^[./]+/, "").replace(/[^\w-]+/g, "_");
  const digest = (text: string | Buffer): string =>
    createHash(options.localIdentHashFunction ?? "md4")
      .update(localIdentHashSalt)
      .update(text)
      .digest(options.localIdentHashDigest ?? "base64url");
  const names = new Map<string, string>();

  const data = { filename, uniqueName, module, prepareId: () => id };
  // What all names of the sheet share is filled in once. The odd parts are the placeholders that are left.
  const partsOf = (template: string): string[] =>
    template
      .replace(/\[(id|folder)\]/g, (_, word) =>
        word === "id" ? id : (/([^/]*)\/[^/]*$/.exec(filename)?.[1] ?? ""),
      )
      .split(/\[(local|(?:full|module|content|)hash(?::\d+)?)\]/)
      .map((part, index) => (index % 2 === 0 && part.includes("[") ? interpolatePath(part, data) : part));
  const fill = (placeholder: string, local: string): string => {
    if (placeholder === "local") return local;
    const [kind, length = localIdentHashDigestLength] = placeholder.split(":");
    const text =
      kind === "contenthash" ? module.originalSource()?.source() : `${uniqueName}\0${filename}\0${local}`;
    return digest(text ?? "").slice(0, Number(length));
  };
  let shared: string[] | undefined;

  const scope = (local: string): string => {
    const parts =
      typeof localIdentName === "function"
        ? partsOf(localIdentName({ ...data, local }))
        : (shared ??= partsOf(localIdentName));
    const name = parts.map((part, index) => (index % 2 ? fill(part, local) : part)).join("");
    // A name that starts with a digit would need an escape, and one with two dashes is a custom property.
    return /^(?:-?\d|--)/.test(name) ? `_${name}` : name;
  };
  return (local) => names.get(local) ?? (names.set(local, scope(local)).get(local) as string);
}
