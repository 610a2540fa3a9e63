import { isAbsolute } from "node:path";
import { satisfies } from "semver";

interface Filter {
  request?: string | RegExp;
  version?: string;
}

export interface Filters {
  include?: Filter;
  exclude?: Filter;
}

export function isPath(request: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(request) || isAbsolute(request);
}

/** What follows a key that ends in a slash, `""` if the request is the key, and nothing if the key doesn't apply. */
export function remainderOf(key: string, request: string, filters: Filters): string | undefined {
  if (!key.endsWith("/")) return key === request ? "" : undefined;
  if (!request.startsWith(key)) return undefined;
  const remainder = request.slice(key.length);
  const matches = (test: string | RegExp) =>
    typeof test === "string" ? test === remainder : remainder.search(test) >= 0;
  return passes(filters.include?.request, filters.exclude?.request, matches) ? remainder : undefined;
}

export function admitsVersion({ include, exclude }: Filters, version: string | false | undefined): boolean {
  return !version || passes(include?.version, exclude?.version, (range) => satisfies(version, range));
}

function passes<Test>(
  include: Test | undefined,
  exclude: Test | undefined,
  matches: (test: Test) => boolean,
): boolean {
  return (include === undefined || matches(include)) && (exclude === undefined || !matches(exclude));
}

/** A setting that is a string is a range of versions, or else a request. */
export function settingsFrom(key: string, text: string): { requiredVersion?: string; import?: string } {
  return text !== key && /^[\d^=<>~]|^v\d|^[*xX]$/.test(text) ? { requiredVersion: text } : { import: text };
}
