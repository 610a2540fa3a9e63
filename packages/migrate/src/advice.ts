import type { CompilerRun, Trial } from "./trial";

/** What to change, by the name of a loader or a plugin. */
const REMEDIES: [RegExp, string][] = [
  [
    /^babel-loader|^babel-preset/,
    "Exclude node_modules from it, and remove the Babel plugins that you don't need.",
  ],
  [/^ts-loader/, "If it checks types, set transpileOnly: true, and run tsc --noEmit beside the build."],
  [/ForkTsChecker/, "Check types with tsc --noEmit beside the build."],
  [/ESLint|Stylelint|^eslint-loader/i, "Lint in a step of its own."],
  [/^sass-loader/, "Install sass-embedded, which sass-loader prefers to sass."],
  [/^(css|style)-loader|^mini-css-extract/i, "Bundler builds plain CSS and CSS Modules without loaders."],
  [/^postcss-loader/, "If it only adds prefixes and flattens nesting, the built-in CSS does that."],
  [/^@svgr\/webpack/, "Set svgo: false, and optimise the images once instead."],
  [/^MinifyPlugin$/, "It is the built-in minifier, so only less code helps: see bundler analyze."],
  [/^source-map-loader/, "Limit it to the packages whose sources you need."],
  [/^(thread|cache)-loader/, "Remove it. Bundler has threads and a cache of its own."],
  [/Terser|CssMinimizer/i, "Remove it from optimization.minimizer, for the built-in minifier."],
  [/SourceMapDevTool/, "Turn devtool off, if nobody reads the maps."],
  [/Compression/, "Compress on the server, or at a lower level."],
  [/BundleAnalyzer/, "Run bundler analyze when you need it."],
];

/** A smaller share of a build's time isn't worth a change. */
const NOTABLE_SHARE = 0.05;
const MOST_COSTS = 5;

/** What still takes time in the native build, and what to change for it. */
export function advise(plain: Trial, native: Trial): string[] {
  const isNotable = (time: number): boolean => time >= native.time * NOTABLE_SHARE;
  const decisions = (verb: string): string[] => [
    ...new Set(native.output.match(new RegExp(String.raw`(?<=\[native\] )${verb} .*`, "g"))),
  ];
  const replaced = decisions("Replaced");
  const saved = plain.time - native.time;
  const outside = native.time - timeCovered(native.runs);
  const costs = [...costsOf(native.runs)]
    .filter(([, time]) => isNotable(time))
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_COSTS);
  return [
    ...(replaced.length > 0 && isNotable(saved)
      ? [
          `Set BUNDLER_NATIVE=1, or native: true in the config, to save ${seconds(saved)}. ${replaced.join(" ")}`,
        ]
      : []),
    ...decisions("Kept").map((line) => `With the native switch: ${line}`),
    ...costs.map(([name, time]) => {
      const remedy = REMEDIES.find(([pattern]) => pattern.test(name))?.[1];
      return `${name} takes ${seconds(time)}. ${remedy ?? "bundler trace shows where."}`;
    }),
    ...(isNotable(outside)
      ? [
          `${seconds(outside)} pass outside the compiler: in starting up, in the config and in the script's other steps.`,
        ]
      : []),
  ];
}

/** Compilers that run side by side each time the other's plugins too, so only the longest figure counts. */
function costsOf(runs: readonly CompilerRun[]): Map<string, number> {
  const longest = new Map<string, number>();
  for (const { name, time } of runs.flatMap(({ costs }) => costs))
    longest.set(name, Math.max(time, longest.get(name) ?? 0));
  return longest;
}

function timeCovered(runs: readonly CompilerRun[]): number {
  let covered = 0;
  let reached = 0;
  for (const { start, end } of runs.toSorted((a, b) => a.start - b.start)) {
    covered += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return covered;
}

export function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(1)} s`;
}
