const ENGINES = [
  "es",
  "node",
  "electron",
  "nwjs",
  "chrome",
  "edge",
  "firefox",
  "safari",
  "ios",
  "opera",
  "samsung",
] as const;

export type Engine = (typeof ENGINES)[number];

/**
 * The first version of each engine that has a feature. `-` is none, `?` is unknown, and `14.18|16` is a feature that
 * came in 16 and was brought back to 14.18.
 */
// prettier-ignore
const SINCE = {
  //                             es   node       electron nwjs chrome edge firefox safari ios opera samsung
  arrowFunction:                "2015 6          1.1      0.15 45     12   39      10     10   32   5",
  asyncFunction:                "2017 7.6        1.7      0.21 55     15   52      11     11   42   6.2",
  bigIntLiteral:                "2020 10.4       4        0.32 67     79   68      14     14   54   9.2",
  const:                        "2015 6          1.1      0.15 49     12   36      10     10   36   5",
  destructuring:                "2015 6          1.1      0.15 49     14   41      8      8    36   5",
  dynamicImport:                "2020 12.17      11       0.43 63     79   67      11.1   11.3 50   8.2",
  dynamicImportInWorker:        "2020 12.17      11       0.44 80     80   114     15     15   67   13",
  forOf:                        "2015 5          1        0.13 38     12   51      7      7    25   4",
  generator:                    "2015 4          1.1      0.15 39     13   26      10     10   26   4",
  globalThis:                   "2020 12         5        0.43 71     79   65      12.1   12.2 58   10.1",
  hasOwn:                       "2022 16.9       16       0.58 93     93   92      15.4   15.4 79   17",
  importMetaDirnameAndFilename: "?    22.16      37       ?    -      -    -       -      -    -    -",
  let:                          "2015 6          1.1      0.15 49     12   44      10     10   36   5",
  logicalAssignment:            "2021 15         10       0.48 85     85   79      14     14   71   14",
  methodShorthand:              "2015 4          1.1      0.15 47     12   34      9      9    34   5",
  module:                       "2015 12.17      28       0.43 61     16   60      10.1   10.3 48   8.2",
  modulePreload:                "?    ?          ?        ?    66     79   115     17     17   53   9.2",
  nodeBuiltinModuleGetter:      "?    20.16|22.3 ?        ?    -      -    -       -      -    -    -",
  nodePrefixForCoreModules:     "?    14.18|16   15       ?    -      -    -       -      -    -    -",
  objectAssign:                 "2015 4          1        0.13 45     12   34      9      9    32   5",
  optionalChaining:             "2020 14         8        0.44 80     80   74      13.1   13.4 67   13",
  spread:                       "2018 8.3        2        0.23 60     79   55      11.1   11.3 47   8.2",
  symbol:                       "2015 0.12       1        0.12 38     12   36      9      9    25   4",
  templateLiteral:              "2015 4          1.1      0.13 41     13   34      9.1    9    29   4",
  topLevelAwait:                "2022 14.8       12       0.52 89     89   89      15     15   75   15",
};

export type Feature = keyof typeof SINCE;
export type Features = Partial<Record<Feature, boolean | null>>;

/** What one version of an engine has. Without a version, nothing is known. */
export function featuresOf(engine: Engine, version: string | undefined): Features {
  if (version === undefined) return {};
  const column = ENGINES.indexOf(engine);
  const features: Features = {};
  for (const [feature, row] of Object.entries(SINCE) as [Feature, string][]) {
    const since = row.split(/ +/)[column];
    if (since !== "?") features[feature] = since !== "-" && isFrom(version, since);
  }
  return features;
}

function isFrom(version: string, since: string): boolean {
  const [major, minor = 0] = version.split(".").map(Number);
  const releases = since.split("|").map((release) => release.split(".").map(Number));
  const onSameLine = releases.find(([line]) => line === major);
  return onSameLine ? minor >= (onSameLine[1] ?? 0) : major > releases[releases.length - 1][0];
}
