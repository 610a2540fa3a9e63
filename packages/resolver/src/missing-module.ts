import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, extname, isAbsolute, join, relative, resolve } from "node:path";
import { Diagnostic, didYouMean, findPlace, parseJson } from "@bundler/diagnostics";
import { decodeText } from "./decode-text";
import type { Resolver } from "./resolver";
import { findTsconfigAlias } from "./tsconfig-alias";

type Failure = (Error & { details?: string }) | null;

interface Attempt {
  request: string;
  directory: string;
  resolver: Resolver;
}

const RELATIVE = /^\.\.?(?:\/|$)/;

export function missingModule(
  request: string,
  resolver: Resolver,
  directory: string,
  failure: Failure,
): Diagnostic {
  const broken = failure && brokenManifest(request, directory, failure);
  if (broken) return broken;
  const attempt = { request: request.replace(/\?.*/, ""), directory, resolver };
  for (const suggest of [
    forwardSlashes,
    fullerRequest,
    relativeRequest,
    nodeBuiltIn,
    configAlias,
    tsconfigAlias,
    nearFile,
    nearPackage,
  ]) {
    const hint = isPlainMiss(failure) ? suggest(attempt) : undefined;
    if (hint) return notFound(request, directory, failure, hint);
  }
  return notFound(request, directory, failure);
}

export function missingLoader(
  request: string,
  resolver: Resolver,
  directory: string,
  failure: Failure,
): Diagnostic {
  const hint = resolver.resolveAtOnce(directory, `${request}-loader`)
    ? `Write the loader's whole name, "${request}-loader".`
    : (nearFile({ request, directory, resolver }) ?? nearPackage({ request, directory, resolver }));
  return notFound(request, directory, failure, `It is named as a loader. ${hint ?? ""}`.trim());
}

export function unhandledScheme(scheme: string, resource: string): Diagnostic {
  const hint = isBuiltin(resource)
    ? builtInHint(resource)
    : "List it in `externals`, or add a plugin that reads this scheme.";
  const error = new Diagnostic(
    `Nothing can read "${scheme}:" requests such as "${resource.slice(0, 100)}".`,
    {
      code: "unhandled-scheme",
      hint,
    },
  );
  error.name = "UnhandledSchemeError";
  return error;
}

function notFound(request: string, directory: string, failure: Failure, hint?: string): Diagnostic {
  // Tools that read a build's errors look for this wording and these quotes.
  const message = `Can't resolve '${request}' in '${directory}'${failure && !isPlainMiss(failure) ? `: ${failure.message}` : ""}`;
  const error = new Diagnostic(message, { code: "missing-module", hint, details: failure?.details });
  error.name = "ModuleNotFoundError";
  return error;
}

/** Other failures, such as a subpath that a package doesn't export, say what is wrong themselves. */
function isPlainMiss(failure: Failure): boolean {
  return !failure || failure.message.startsWith("Can't resolve");
}

/** enhanced-resolve names a package.json that it can't parse, but not the place in it. */
function brokenManifest(request: string, directory: string, { message }: Error): Diagnostic | undefined {
  const path = /^(?:Error parsing )?(.+\.json)(?: \(directory description file\))?: /.exec(message)?.[1];
  if (!path || !existsSync(path)) return undefined;
  const { text } = decodeText(readFileSync(path));
  try {
    parseJson(text);
    return undefined;
  } catch (error) {
    const { message: problem, range, hint } = error as Diagnostic;
    const place = `${path}:${findPlace({ text, range })?.line}`;
    return notFound(request, directory, new Error(`${place}: ${problem.slice(0, -1)}`), hint);
  }
}

function forwardSlashes({ request, directory, resolver }: Attempt): string | undefined {
  const corrected = request.replaceAll("\\", "/");
  if (corrected === request || !resolver.resolveAtOnce(directory, corrected)) return undefined;
  return `Did you mean "${corrected}"? Backslashes separate folders only on Windows.`;
}

function fullerRequest({ request, directory, resolver }: Attempt): string | undefined {
  const { fullySpecified, extensions = [], mainFiles = [] } = resolver.settings;
  if (!fullySpecified) return undefined;
  const stem = request.replace(/\/$/, "");
  const full = [stem, ...mainFiles.map((name) => `${stem}/${name}`)]
    .flatMap((start) => extensions.map((extension) => start + extension))
    .find((candidate) => resolver.resolveAtOnce(directory, candidate));
  return (
    full &&
    `Did you mean "${full}"? In an ES module (.mjs, or "type": "module"), a request names the file in full.`
  );
}

function relativeRequest({ request, directory, resolver }: Attempt): string | undefined {
  if (RELATIVE.test(request) || isAbsolute(request) || !resolver.resolveAtOnce(directory, `./${request}`))
    return undefined;
  return `Did you mean "./${request}"? Without "./" a request names a package.`;
}

function nodeBuiltIn({ request }: Attempt): string | undefined {
  return isBuiltin(request) ? builtInHint(request) : undefined;
}

function builtInHint(request: string): string {
  const remedy = request.startsWith("node:")
    ? "list it in `externals`"
    : `map it to a replacement, or to false, in \`resolve.fallback: { "${request}": … }\``;
  return `"${request}" is part of Node, which this build doesn't target. Set \`target: "node"\`, or ${remedy}.`;
}

function configAlias(attempt: Attempt): string | undefined {
  const { request, resolver } = attempt;
  const given = (resolver.settings.alias ?? {}) as
    | Record<string, unknown>
    | { name: string; alias: unknown }[];
  const aliases = Array.isArray(given)
    ? given.map(({ name, alias }) => [name, alias] as const)
    : Object.entries(given);
  const [name, targets] =
    aliases.find(([key]) => key === `${request}$` || `${request}/`.startsWith(`${key}/`)) ?? [];
  const [target] = [targets].flat();
  if (name === undefined || typeof target !== "string") return undefined;
  return aliasHint(attempt, `"${name}" is an alias in resolve.alias`, target + request.slice(name.length));
}

function tsconfigAlias(attempt: Attempt): string | undefined {
  const { request, directory, resolver } = attempt;
  const alias = RELATIVE.test(request) ? undefined : findTsconfigAlias(request, directory);
  if (!alias) return undefined;
  const subject = `"${alias.pattern}" is an alias in ${basename(alias.config)}`;
  const isThere = alias.targets.some((path) =>
    resolver.resolveAtOnce(directory, requestFor(path, directory)),
  );
  if (!isThere) return aliasHint(attempt, subject, alias.targets[0]);
  return `${subject}, whose paths are not followed for this file. Set \`resolve.tsconfig\` to the path of that config.`;
}

function aliasHint(attempt: Attempt, subject: string, target: string): string {
  const request = isAbsolute(target) ? requestFor(target, attempt.directory) : target;
  return `${subject}. It leads to "${request}", which doesn't exist. ${nearFile({ ...attempt, request }) ?? ""}`.trim();
}

function requestFor(path: string, directory: string): string {
  return relative(directory, path)
    .replaceAll("\\", "/")
    .replace(/^(?!\.\.\/)/, "./");
}

/** Follows the request one segment at a time, correcting each that names nothing. */
function nearFile({ request, directory, resolver }: Attempt, shown = "."): string | undefined {
  if (!RELATIVE.test(request)) return undefined;
  const segments = request.split("/");
  let folder = directory;
  for (const [index, segment] of segments.entries()) {
    const names = segment === "." || segment === ".." ? [segment] : list(folder);
    if (!names.includes(segment)) {
      const known = resolver.settings.fullySpecified ? [] : (resolver.settings.extensions ?? []);
      const near = nearName(segment, names, index === segments.length - 1 ? known : []);
      if (!near) return undefined;
      segments[index] = near;
    }
    folder = join(folder, segments[index]);
  }
  const corrected = segments.join("/");
  const name = shown + corrected.slice(1);
  if (corrected === request)
    return list(folder).length > 0 ? `"${name}" is a folder with no index or main file.` : undefined;
  if (corrected.toLowerCase().startsWith(request.toLowerCase()) && !corrected.startsWith(request)) {
    return `The file is named "${name}": upper and lower case must match.`;
  }
  return `Did you mean "${name}"?`;
}

function nearName(name: string, names: string[], extensions: string[]): string | undefined {
  const stemOf = (file: string): string => file.slice(0, file.length - extname(file).length);
  const same = (candidate: string): boolean => candidate.toLowerCase() === name.toLowerCase();
  const spelled = names.map((file) =>
    !extname(name) && extensions.includes(extname(file)) ? stemOf(file) : file,
  );
  return (
    names.find(same) ??
    names.find((file) => same(stemOf(file))) ??
    didYouMean(name, spelled) ??
    names.find((file) => stemOf(file) === stemOf(name))
  );
}

function nearPackage({ request, directory, resolver }: Attempt): string | undefined {
  const [, name, scope = ""] = /^((@[\w.-]+\/)?\w[^/]*)/.exec(request) ?? [];
  if (!name) return undefined;
  const installed: string[] = [];
  for (
    let folder = resolve(directory), below = "";
    folder !== below;
    [below, folder] = [folder, dirname(folder)]
  ) {
    installed.push(...list(join(folder, "node_modules", scope)).map((entry) => scope + entry));
    if (!installed.includes(name)) continue;
    if (name === request) return undefined;
    const inside = {
      request: `.${request.slice(name.length)}`,
      directory: join(folder, "node_modules", name),
      resolver,
    };
    return nearFile(inside, name) ?? `The package "${name}" has no such file.`;
  }
  const near = didYouMean(name, installed);
  return near
    ? `Did you mean "${near}${request.slice(name.length)}"?`
    : `Is the package "${name}" installed?`;
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
