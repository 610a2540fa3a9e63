export interface TsconfigAlias {
  config: string;
  /** The key of `paths`. */
  pattern: string;
  targets: string[];
}

/** The entry in the nearest tsconfig.json or jsconfig.json that a request matches. A lone "*" matches packages too. */
export function findTsconfigAlias(request: string, directory: string): TsconfigAlias | undefined {
  const { createPathsMatcher, getTsconfig } = require("get-tsconfig") as typeof import("get-tsconfig");
  try {
    const found = getTsconfig(directory) ?? getTsconfig(directory, "jsconfig.json");
    const pattern = Object.keys(found?.config.compilerOptions?.paths ?? {}).find((key) => {
      const [start, end] = key.split("*");
      return end === undefined
        ? key === request
        : key !== "*" && request.startsWith(start) && request.endsWith(end);
    });
    if (!found || !pattern) return undefined;
    const targets = createPathsMatcher(found)?.(request) ?? [];
    return targets.length > 0 ? { config: found.path, pattern, targets } : undefined;
  } catch {
    // A broken config is for its own tool to report.
    return undefined;
  }
}
