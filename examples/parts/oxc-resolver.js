const { ResolverFactory } = require("oxc-resolver");

/** The options that oxc-resolver takes as they are. */
const SHARED =
  `aliasFields conditionNames exportsFields importsFields extensions fullySpecified mainFields mainFiles modules
  preferAbsolute preferRelative roots symlinks`.split(/\s+/);

/** A resolver part. What it gives no answer to goes to enhanced-resolve, which also words the errors. */
module.exports = function resolveWithOxc(options) {
  if (Array.isArray(options.alias) || options.restrictions?.length) return () => undefined;
  const resolver = new ResolverFactory({
    ...Object.fromEntries(SHARED.map((name) => [name, options[name]])),
    alias: toLists(options.alias),
    extensionAlias: toLists(options.extensionAlias),
    tsconfig: options.tsconfig ? "auto" : undefined,
  });
  return (directory, request) => {
    // In its answer, a "?" or "#" of a folder's name can't be told from the start of a query.
    if (/[?#]/.test(directory) || /[#\0]/.test(request)) return undefined;
    const { path } = resolver.sync(directory, request);
    if (!path) return undefined;
    const [file, query = ""] = path.split(/(?=\?)(.*)/s);
    return { path: file, query };
  };
};

/** oxc-resolver takes a list for each name, with `null` for `false`. */
function toLists(table = {}) {
  const entries = Object.entries(table).map(([name, to]) => [name, [to].flat().map((item) => item || null)]);
  return Object.fromEntries(entries);
}
