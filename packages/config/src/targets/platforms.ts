import { type Features, featuresOf } from "./features";

const TRAITS = [
  "web",
  "browser",
  "webworker",
  "node",
  "deno",
  "bun",
  "nwjs",
  "electron",
  "electronMain",
  "electronPreload",
  "electronRenderer",
  "nodeExternals",
  "nodeBuiltins",
  "require",
  "global",
  "document",
  "fetchWasm",
  "importScripts",
  "importScriptsInWorker",
] as const;

type Trait = (typeof TRAITS)[number];

/** `null` means that the platforms of a combined target differ, and a missing key that the target doesn't say. */
export type Traits = Partial<Record<Trait, boolean | null>> & Features;

/** A platform that has the named traits and none of the others. */
function having(...traits: Trait[]): Traits {
  return Object.fromEntries(TRAITS.map((trait) => [trait, traits.includes(trait)]));
}

const NODE: Trait[] = ["node", "nodeExternals", "nodeBuiltins", "global"];
const BROWSER: Trait[] = ["web", "browser", "fetchWasm", "importScriptsInWorker"];

export function webPage(): Traits {
  // Code for the web may still be run in a worker.
  return { ...having(...BROWSER, "document"), webworker: null };
}

export function node(version?: string): Traits {
  return { ...having(...NODE, "require"), ...featuresOf("node", version) };
}

function electron(version: string | undefined, ...traits: Trait[]): Traits {
  return { ...having(...NODE, "require", "electron", ...traits), ...featuresOf("electron", version) };
}

/** Deno and Bun have had all of the language features from their first release. */
function modernRuntime(...traits: Trait[]): Traits {
  return { ...having("node", "nodeBuiltins", "fetchWasm", ...traits), ...featuresOf("es", "2022") };
}

/** Each name may have a version after its first word, as in `electron28-main`. */
export const PLATFORMS: Record<string, (version?: string) => Traits> = {
  web: webPage,
  webworker: () => having(...BROWSER, "webworker", "importScripts"),
  node,
  "async-node": (version) => ({ ...node(version), require: false }),
  "electron-main": (version) => electron(version, "electronMain"),
  "electron-preload": (version) => electron(version, "electronPreload", "web"),
  "electron-renderer": (version) =>
    electron(version, "electronRenderer", "web", "document", "fetchWasm", "importScriptsInWorker"),
  nwjs: (version) => ({ ...having(...NODE, "web", "nwjs"), webworker: null, ...featuresOf("nwjs", version) }),
  "node-webkit": (version) => PLATFORMS.nwjs(version),
  deno: () => modernRuntime("deno", "web"),
  bun: () => ({ ...modernRuntime("bun"), importMetaDirnameAndFilename: true, nodeBuiltinModuleGetter: true }),
  universal: () =>
    combine(["web", "webworker", "node", "electron-main", "nwjs"].map((name) => PLATFORMS[name]())),
};

/** What holds for all of several platforms. */
export function combine(platforms: Traits[]): Traits {
  if (platforms.length === 1) return platforms[0];
  const combined: Record<string, boolean | null> = {};
  const differs = new Set<string>();
  for (const [key, value] of platforms.flatMap((platform) => Object.entries(platform))) {
    if (value !== null && combined[key] === !value) differs.add(key);
    combined[key] = differs.has(key) ? null : (value ?? combined[key] ?? null);
  }
  return combined;
}
