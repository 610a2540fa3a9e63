/** The oldest version that a target names of each engine, such as `{ chrome: "90", es: "2020" }`. */
export type Engines = Partial<Record<string, string>>;

/** What syntax is lowered for, and what prefixes are added for. A target without versions gives none. */
export function enginesOf(target: string | string[] | false, context: string): Engines {
  const engines: Engines = {};
  for (const [engine, version] of [target || []].flat().flatMap((name) => namedBy(name, context))) {
    const known = engines[engine];
    if (!/^\d/.test(version)) continue;
    if (!known || version.localeCompare(known, "en", { numeric: true }) < 0) engines[engine] = version;
  }
  return engines;
}

function namedBy(target: string, context: string): [engine: string, version: string][] {
  if (target === "browserslist" || target.startsWith("browserslist:")) {
    const { browserslistEngines } = require("./browserslist") as typeof import("./browserslist");
    return browserslistEngines(target.slice("browserslist:".length), context);
  }
  const [, engine, version] = /^(?:async-)?(es|node)([\d.]+)$/.exec(target) ?? [];
  if (engine !== "es") return engine ? [[engine, version]] : [];
  const edition = Number(version);
  return [[engine, String(edition > 5 && edition < 1000 ? edition + 2009 : Math.max(edition, 5))]];
}
