import { parseResource } from "@bundler/module-graph";

/** One letter before the colon is a Windows drive. */
const SCHEME = /^[a-z][a-z\d+.-]+(?=:)/i;

export function schemeOf(request: string): string | undefined {
  return request.includes(":") ? SCHEME.exec(request)?.[0].toLowerCase() : undefined;
}

/** The folder of a resource, which may be a path of either platform or a URL. */
export function folderOf(resource: string): string {
  const { path } = parseResource(resource);
  const end = Math.max(path.lastIndexOf("/"), path.includes("\\") ? path.lastIndexOf("\\") : -1);
  if (end < 0) return path;
  const isRoot = end === 0 || (end === 2 && path[1] === ":");
  return path.slice(0, isRoot ? end + 1 : end);
}
