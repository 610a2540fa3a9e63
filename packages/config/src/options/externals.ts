import {
  array,
  boolean,
  computed,
  either,
  flag,
  fn,
  type Foreign,
  group,
  type Input,
  object,
  oneOf,
  openObject,
  option,
  type Option,
  record,
  recursive,
  regexp,
  type Schema,
  string,
  anything,
} from "../schema/dsl";
import type { Target } from "../targets/target";

export type ExternalItemValue = string | boolean | string[] | Record<string, Foreign>;

export interface ExternalItemFunctionData {
  context: string;
  contextInfo: { issuer: string; issuerLayer?: string | null; compiler?: string };
  dependencyType: string;
  request: string;
  /** For a file that a computed request may name: the request with that name filled in. */
  originalRequest: string;
  getResolve(options?: Foreign): Foreign;
}

export type ExternalItemFunction = (
  data: ExternalItemFunctionData,
  callback: (error?: Error | null, result?: ExternalItemValue, type?: string) => void,
) => Promise<ExternalItemValue | undefined | void> | void;

export type ExternalItem = string | RegExp | ExternalItemFunction | Record<string, Foreign>;

const item: Schema<ExternalItem> = recursive("external", () => itemForms);

const itemForms = either(
  regexp,
  string,
  fn(),
  openObject(
    { byLayer: option("More externals, for the modules of one layer.", either(record(item), fn())) },
    either(array(string), boolean, string, record(anything)),
  ),
);

const TYPES = [
  "var",
  "module",
  "assign",
  "this",
  "window",
  "self",
  "global",
  "commonjs",
  "commonjs2",
  "commonjs-module",
  "commonjs-static",
  "amd",
  "amd-require",
  "amd-async",
  "umd",
  "umd2",
  "jsonp",
  "system",
  "promise",
  "import",
  "module-import",
  "script",
  "node-commonjs",
  "asset",
  "asset-url",
  "css-import",
  "css-url",
] as const;

const type = oneOf(...TYPES);

export type ExternalsType = Input<typeof type>;

export const externals = option("Requests that are left to the environment.", either(array(item), item));

export const externalsType = option(
  "How an external is reached.",
  type,
  computed("the library's type, `module-import` for modules, else `var`", ({ library, esm }) => {
    const ofLibrary = TYPES.find((name) => name === library?.type);
    return ofLibrary ?? (esm ? "module-import" : "var");
  }),
);

/** A universal build has every preset that one of its platforms needs. */
function preset(description: string, platform: keyof Target): Option<boolean> {
  return flag(
    description,
    computed("by target", ({ target }) => mayRunOn(target, platform)),
  );
}

function mayRunOn(target: Target, platform: keyof Target): boolean {
  return target[platform] === true || (!!target.universal && target[platform] === null);
}

export const externalsPresets = group("Ready-made lists of externals.", {
  web: flag(
    "`http(s):` and `std:` requests.",
    computed(
      "by target, but off with `experiments.buildHttp`",
      ({ target, experiments }) => !experiments.buildHttp && mayRunOn(target, "web"),
    ),
  ),
  webAsync: flag("The same, loaded with `import()`."),
  node: preset("Node's built-in modules.", "nodeExternals"),
  nodeModules: option(
    "Every installed package.",
    either(
      boolean,
      object({
        allowlist: option(
          "Requests to bundle all the same.",
          array(either(string, regexp, fn<(request: string) => boolean>())),
        ),
      }),
    ),
    false,
  ),
  deno: preset("Deno's built-in modules.", "deno"),
  bun: preset("Bun's built-in modules.", "bun"),
  nwjs: preset("NW.js's built-in modules.", "nwjs"),
  electron: preset("Electron's shared modules.", "electron"),
  electronMain: preset("Those of its main process.", "electronMain"),
  electronPreload: preset("Those of its preload scripts.", "electronPreload"),
  electronRenderer: preset("Those of its renderers.", "electronRenderer"),
});
