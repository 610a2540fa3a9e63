import type { Engines } from "@bundler/config";

/** For a project that names no browsers. */
const DEFAULT_ENGINES: Engines = { chrome: "107", edge: "107", firefox: "104", safari: "16", ios: "16" };
const NAMES = ["chrome", "edge", "firefox", "safari", "ios", "opera", "samsung", "ie"];

/** The first version with each feature, in the order of `NAMES`. Internet Explorer has none of them. */
const FIRST_VERSIONS = {
  nesting: "120 120 117 17.2 17.2 106 25",
  is: "88 88 78 14 14 75 15",
  mediaRanges: "104 104 63 16.4 16.4 91 20",
  resolution: "29 12 16 16 16 16 2",
  inset: "87 87 66 14.1 14.5 73 14",
  logicalShorthands: "87 87 66 14.1 14.5 73 14",
  placeShorthands: "59 79 53 11 11 46 7",
  shortColors: "65 79 52 12.1 12.2 52 9.2",
  colorSpaces: "111 111 113 16.2 16.2 97 22",
};

export type Feature = keyof typeof FIRST_VERSIONS;

/** The oldest version of each browser that a sheet must work in. */
export class Browsers {
  /** As Lightning CSS takes them. */
  readonly targets: Record<string, number> = {};
  /** What the prefixed forms of declarations have turned out to be. */
  readonly twins = new Map<string, { property: string; value?: string }[]>();
  private readonly lacking = new Set<string>();

  /** The first of the choices that names a browser counts. */
  constructor(...choices: (Engines | undefined)[]) {
    const engines = choices.find(namesBrowsers) ?? DEFAULT_ENGINES;
    NAMES.forEach((name, index) => {
      const version = engines[name];
      if (version === undefined) return;
      this.targets[name === "ios" ? "ios_saf" : name] = numberOf(version);
      for (const [feature, versions] of Object.entries(FIRST_VERSIONS)) {
        const first = versions.split(" ")[index];
        if (!first || numberOf(version) < numberOf(first)) this.lacking.add(feature);
      }
    });
  }

  /** Whether any of them lacks a feature. */
  lack(feature: Feature): boolean {
    return this.lacking.has(feature);
  }
}

export function namesBrowsers(engines: Engines = {}): boolean {
  return NAMES.some((name) => engines[name] !== undefined);
}

function numberOf(version: string): number {
  const [major, minor = 0] = version.split(".").map(Number);
  return (Math.min(major, 255) << 16) | (minor << 8);
}
