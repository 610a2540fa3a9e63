import type { Engines } from "@bundler/config";
import { runOxc } from "./oxc";

/** The newest edition that all current browsers run. */
export const DEFAULT_TARGETS = ["es2024"];

const NEWEST_EDITION = 2026;
const OXC_ENGINES = new Set(["es", "node", "chrome", "edge", "firefox", "safari", "ios", "opera", "samsung"]);

/** The first version of each engine that has classes and arrow functions. */
const SINCE_ES2015: Partial<Record<string, number>> = {
  es: 2015,
  node: 6,
  chrome: 47,
  edge: 13,
  firefox: 45,
  safari: 10,
  ios: 10,
  opera: 34,
  samsung: 5,
  ie: Infinity,
  ie_mob: Infinity,
  bb: Infinity,
};

/** The syntax that each edition added, oldest first. */
const ADDITIONS = [
  [2016, "a ** b"],
  [2017, "async function a() {}"],
  [2018, "a = { ...b }; async function* c() {}"],
  [2019, "try {} catch {}"],
  [2020, "a?.b ?? c"],
  [2021, "a ??= b"],
  [2022, "class A { a; #b() { #b in this } static {} }"],
] as const;

/** The first of the engines that runs nothing newer than ES5, as in `ie 11`. */
export function findEs5Engine(engines: Engines): string | undefined {
  return Object.entries(engines)
    .find(([engine, version]) => parseFloat(version ?? "") < (SINCE_ES2015[engine] ?? 0))
    ?.join(" ");
}

/** What oxc lowers for. Below ES2015 it would convert arrow functions alone, and lose their `this` in places. */
export function targetsOf(engines: Engines): string[] | undefined {
  if (findEs5Engine(engines)) return ["es2015"];
  const targets = Object.entries(engines)
    .filter(([engine]) => OXC_ENGINES.has(engine))
    .map(([engine, version]) =>
      engine === "es" && Number(version) > NEWEST_EDITION ? "esnext" : engine + version,
    );
  return targets.length > 0 ? targets : undefined;
}

const editions = new Map<string, number>();

/** The newest edition, up to ES2022, whose syntax all the targets run. oxc knows: it leaves that syntax as it is. */
export function editionOf(targets: string[]): number {
  let edition = editions.get(targets.join());
  if (edition) return edition;
  const print = (sample: string, target: string[]): string => runOxc("sample.js", sample, { target }).code;
  const lacking = ADDITIONS.find(([, sample]) => print(sample, targets) !== print(sample, ["esnext"]));
  editions.set(targets.join(), (edition = lacking ? lacking[0] - 1 : 2022));
  return edition;
}

/**
 * Makes targets that lack any of ES2022 have all their fields lowered. Without that, oxc assigns static fields in a
 * block that it lowers wrongly, and leaves `#name in object` as it is.
 */
export function withFieldsLowered(targets: string[]): string[] {
  const edition = editionOf(targets);
  if (edition === 2022 || targets.some((target) => /^es20(?:1|2[01])/.test(target))) return targets;
  return [...targets.filter((target) => !target.startsWith("es")), "es2021"];
}
