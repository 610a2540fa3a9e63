const patterns = new Map<string, RegExp>();

const WILDCARDS: Record<string, string> = {
  "**/": "(?:.*/)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]",
  "{": "(?:",
  "}": ")",
  "[!": "[^",
  "[": "[",
  "]": "]",
};

/** What the `sideEffects` field of a package says of one of its files, or undefined if it says nothing. */
export function hasFlaggedSideEffects(relativePath: string, flag: unknown): boolean | undefined {
  if (typeof flag === "boolean") return flag;
  if (typeof flag === "string") return patternFor(flag).test(relativePath);
  return Array.isArray(flag) ? flag.some((glob) => hasFlaggedSideEffects(relativePath, glob)) : undefined;
}

function patternFor(glob: string): RegExp {
  let pattern = patterns.get(glob);
  if (pattern === undefined) patterns.set(glob, (pattern = compile(glob)));
  return pattern;
}

/** A glob without a slash matches a file's name in any folder. */
function compile(glob: string): RegExp {
  let depth = 0;
  const path = glob.includes("/") ? glob.replace(/^\.\//, "") : `**/${glob}`;
  const source = path.replace(/\*\*\/?|\[!|[*?{},[\].+^$()|\\]/g, (token) => {
    if (token === "{") depth++;
    if (token === "}") depth--;
    if (token === ",") return depth > 0 ? "|" : ",";
    return WILDCARDS[token] ?? `\\${token}`;
  });
  try {
    return new RegExp(`^(?:\\./)?${source}$`);
  } catch {
    // Keeping a module is safe, and dropping one on a glob that makes no sense is not.
    return /^/;
  }
}
