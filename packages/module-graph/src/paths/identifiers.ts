import * as path from "node:path";

const WINDOWS_ABSOLUTE = /^(?:[A-Za-z]:[\\/]|\\\\)/;
const SEGMENT = /[^|!]+/g;
const LOADER_PART = /[^!]+/g;
const PLAIN_WAY_DOWN = /^\.(?:\/[^./][^/]*)+$/;
const SYNTAX = /[!|?#]/;

export interface ResourceParts {
  resource: string;
  path: string;
  query: string;
  fragment: string;
}

/** Splits `file?query#fragment`. A `?` or `#` that is part of the file's name has `\0` before it. */
export function parseResource(resource: string): ResourceParts {
  const queryAt = indexOfUnescaped(resource, "?");
  const fragmentAt = indexOfUnescaped(resource, "#");
  return {
    resource,
    path: removeEscapes(resource.slice(0, Math.min(queryAt, fragmentAt))),
    query: removeEscapes(resource.slice(queryAt, fragmentAt)),
    fragment: resource.slice(fragmentAt),
  };
}

/** Splits `file?query`, for loaders, whose requests have no fragment. */
export function parseResourceWithoutFragment(resource: string): Omit<ResourceParts, "fragment"> {
  const queryAt = indexOfUnescaped(resource, "?");
  return {
    resource,
    path: removeEscapes(resource.slice(0, queryAt)),
    query: removeEscapes(resource.slice(queryAt)),
  };
}

function indexOfUnescaped(text: string, character: string): number {
  let index = text.indexOf(character);
  while (index > 0 && text[index - 1] === "\0") index = text.indexOf(character, index + 1);
  return index < 0 ? text.length : index;
}

function removeEscapes(text: string): string {
  return text.includes("\0") ? text.replaceAll("\0", "") : text;
}

/** Makes each absolute path in a request with loaders (`a!b`) relative to `context`. */
export function contextify(context: string, request: string): string {
  if (!request.includes("!") && !SYNTAX.test(context)) return toRelative(context, request);
  return convertPaths(context, request, LOADER_PART, toRelative);
}

/** The reverse of `contextify`. */
export function absolutify(context: string, request: string): string {
  return request.replace(LOADER_PART, (part) => toAbsolute(context, part));
}

/** Makes each absolute path in a module's identifier (`type|a!b|layer`) relative to `context`. */
export function makePathsRelative(context: string, identifier: string): string {
  if (!SYNTAX.test(identifier) && !SYNTAX.test(context)) return toRelative(context, identifier);
  return convertPaths(context, identifier, SEGMENT, toRelative);
}

/** The reverse of `makePathsRelative`. */
export function makePathsAbsolute(context: string, identifier: string): string {
  return identifier.replace(SEGMENT, (part) => toAbsolute(context, part));
}

/** Puts `\0` before the characters of `context`, wherever a request spells it out, that a request's syntax uses. */
export function escapeFolder(context: string, request: string): string {
  const folder = folderWithSyntax(context);
  return folder ? request.replaceAll(folder, () => folder.replace(/[!?#]/g, "\0$&")) : request;
}

/** The start of `context`, through the last folder whose name has a character that requests give a meaning. */
function folderWithSyntax(context: string): string | undefined {
  return SYNTAX.test(context) ? /^.*[!|?#][^\\/]*/s.exec(context)?.[0] : undefined;
}

function convertPaths(context: string, text: string, parts: RegExp, convert: typeof toRelative): string {
  const folder = folderWithSyntax(context);
  if (!folder) return text.replace(parts, (part) => convert(context, part));
  // While the text is taken apart, stand-ins take the place of those characters.
  const placeholder = folder.replace(/[!|?#]/g, "\uFFFF");
  const spelling = new RegExp(
    folder.replace(/[^\w/]/g, (char) => `\\0?\\u${hex(char)}`),
    "g",
  );
  const base = placeholder + context.slice(folder.length);
  return text
    .replace(spelling, () => placeholder)
    .replace(parts, (part) => convert(base, part))
    .replaceAll(placeholder, () => folder);
}

function hex(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, "0");
}

function toRelative(context: string, request: string): string {
  const windows = request[0] !== "/";
  // Between slashes stands a regular expression, as in the identifier of a context module.
  if (windows ? !WINDOWS_ABSOLUTE.test(request) : request.length > 1 && request.endsWith("/")) return request;
  if (request[context.length] === "/" && request.startsWith(context))
    return `.${request.slice(context.length)}`;

  const queryAt = indexOfUnescaped(request, "?");
  let relative = (windows ? path.win32 : path.posix).relative(context, request.slice(0, queryAt));
  if (WINDOWS_ABSOLUTE.test(relative)) return request;
  if (windows) relative = relative.replaceAll("\\", "/");
  if (relative === "" || relative === "..") relative = `${relative || "."}/.`;
  else if (!relative.startsWith("../")) relative = `./${relative}`;
  return relative + request.slice(queryAt);
}

function toAbsolute(context: string, request: string): string {
  if (!request.startsWith("./") && !request.startsWith("../")) return request;
  const queryAt = indexOfUnescaped(request, "?");
  if (context[0] === "/" && PLAIN_WAY_DOWN.test(request) && !context.endsWith("/"))
    return context + request.slice(1);
  const paths = WINDOWS_ABSOLUTE.test(context) ? path.win32 : path.posix;
  return paths.join(context, request.slice(0, queryAt)) + request.slice(queryAt);
}

/**
 * The way back from an output file's folder to the output folder: `../` for `js/main.js`, and `dist/` for
 * `../main.js`. With `enforceRelative`, the way is never empty and always starts with a dot.
 */
export function getUndoPath(filename: string, outputPath: string, enforceRelative: boolean): string {
  const outputFolders = outputPath.split(/[\\/]+/).filter(Boolean);
  let depth = 0;
  let wayDown = "";
  for (const folder of filename.split(/[\\/]+/).slice(0, -1)) {
    if (folder === "." || folder === "") continue;
    if (folder !== "..") depth++;
    else if (depth > 0) depth--;
    else if (outputFolders.length > 0) wayDown = `${outputFolders.pop()}/${wayDown}`;
  }
  return (depth === 0 && enforceRelative ? "./" : "../".repeat(depth)) + wayDown;
}
