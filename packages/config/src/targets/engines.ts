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
  const [, engine, version] = /^(?:async-)?(es|node|electron|nwjs|node-webkit)([\d.]+)/.exec(target) ?? [];
  if (engine === "electron") return [["chrome", String(chromeOfElectron(parseInt(version)))]];
  // NW.js 0.13 came with Chrome 49, and each later release with at least the next one.
  if (engine === "nwjs" || engine === "node-webkit")
    return [["chrome", String(36 + Number(version.split(".")[1] ?? 13))]];
  if (engine !== "es") return engine ? [[engine, version]] : [];
  const edition = Number(version);
  return [[engine, String(edition > 5 && edition < 1000 ? edition + 2009 : Math.max(edition, 5))]];
}

const CHROME_OF_ELECTRON = [41, 49, 61, 66, 69, 73, 76, 78, 80, 83, 85, 87, 89, 91, 93, 94];

function chromeOfElectron(major: number): number {
  return CHROME_OF_ELECTRON[major] ?? 2 * major + 64;
}
