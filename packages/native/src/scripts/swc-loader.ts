import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { enginesOf } from "@bundler/config";
import { findEs5Engine, withFieldsLowered, type OxcOptions, targetsOf } from "@bundler/typescript";
import type { Declined, LoaderUse } from "../stand-in";
import { IMPORT_EQUALS, JSX_PRAGMA, JSX_WHITE_SPACE } from "./guards";
import { declineUnknown, type Plan, perCompilation } from "./plan";
import { findUp } from "./tsconfig-files";

interface SwcOptions {
  swcrc?: boolean;
  sourceMaps?: unknown;
  minify?: boolean;
  module?: { type?: string };
  env?: { targets?: string | string[] | Record<string, string | number> };
  jsc?: {
    target?: string;
    loose?: boolean;
    parser?: { syntax?: string; tsx?: boolean; jsx?: boolean };
    transform?: {
      useDefineForClassFields?: boolean;
      verbatimModuleSyntax?: boolean;
      react?: Exclude<OxcOptions["jsx"], string>;
    };
  };
}

const swcrcs = perCompilation<string, SwcOptions | undefined>();
const targetLists = perCompilation<string, string[] | undefined>();

export function planSwc(use: LoaderUse): Plan | Declined {
  const options = withSwcrc(use);
  if (!options) return { declined: "its .swcrc is not one plain JSON object, or the rule has options too" };
  const declined = declineOptions(options);
  if (declined) return declined;
  const targets = targetsFor(options, use);
  if (!targets) return { declined: "its target is ES5, or is not set" };

  const { parser, transform = {} } = options.jsc ?? {};
  if (!parser?.syntax) return { declined: "its jsc.parser.syntax is not set" };
  const isTypeScript = parser.syntax === "typescript";
  const hasJsx = isTypeScript
    ? (parser.tsx || use.path.endsWith(".tsx")) && !/\.[cm]?ts$/.test(use.path)
    : parser.jsx;
  const definesFields = transform.useDefineForClassFields ?? true;
  if (!isTypeScript && !definesFields) return { declined: "it assigns the fields of JavaScript classes" };

  const { runtime = "classic", pragma, pragmaFrag, importSource, refresh } = transform.react ?? {};
  const { mode } = use.compilation.options;
  const development =
    transform.react?.development ?? (transform.react !== undefined && mode === "development");
  const own = runtime === "classic" ? { pragma, pragmaFrag } : { importSource, development };
  return {
    oxc: {
      lang: `${isTypeScript ? "ts" : "js"}${hasJsx ? "x" : ""}`,
      target: definesFields ? targets : withFieldsLowered(targets),
      assumptions: { setPublicClassFields: !definesFields },
      jsx: { runtime, ...own, refresh: development && refresh },
      typescript: {
        jsxPragma: pragma,
        jsxPragmaFrag: pragmaFrag,
        onlyRemoveTypeImports: transform.verbatimModuleSyntax,
        removeClassFieldsWithoutInitializer: !definesFields,
        optimizeConstEnums: true,
      },
    },
    guards: [IMPORT_EQUALS, ...(hasJsx ? [JSX_PRAGMA, ...JSX_WHITE_SPACE] : [])],
    sourceMap: options.sourceMaps !== false,
    readsNamedMap: true,
  };
}

function declineOptions(options: SwcOptions): Declined | undefined {
  const { jsc, env, module, minify } = options;
  if (minify) return { declined: "it minifies" };
  if (jsc?.loose) return { declined: "its option jsc.loose has no counterpart" };
  if (module && module.type !== "es6") return { declined: "it changes the module format" };
  if (!["classic", "automatic", undefined].includes(jsc?.transform?.react?.runtime))
    return { declined: "it leaves JSX to another loader" };
  const transform =
    "react useDefineForClassFields verbatimModuleSyntax legacyDecorator decoratorMetadata decoratorVersion";
  const react = "runtime pragma pragmaFrag importSource development refresh throwIfNamespace useBuiltins";
  return (
    declineUnknown(options, "$schema jsc env module minify swcrc sourceMaps sync parseMap cacheDirectory") ??
    declineUnknown(module, "type", "module.") ??
    // Without `mode`, `coreJs` adds nothing.
    declineUnknown(env, "targets bugfixes coreJs", "env.") ??
    declineUnknown(jsc, "parser target transform loose externalHelpers keepClassNames", "jsc.") ??
    declineUnknown(jsc?.transform, transform, "jsc.transform.") ??
    declineUnknown(jsc?.transform?.react, react, "jsc.transform.react.")
  );
}

/** Nothing for ES5, which is swc's default. */
function targetsFor({ env, jsc }: SwcOptions, { compilation }: LoaderUse): string[] | undefined {
  if (!env) return /^es(?:20\d\d|next)$/.test(jsc?.target ?? "") ? [jsc?.target as string] : undefined;
  const { targets } = env;
  if (!targets) return undefined;
  const queries =
    typeof targets === "string" || Array.isArray(targets)
      ? [targets].flat()
      : Object.entries(targets).map(([engine, version]) => `${engine} >= ${version}`);
  return targetLists(compilation, queries.join(), () => {
    try {
      const engines = enginesOf(`browserslist:${queries.join(", ")}`, compilation.options.context);
      return findEs5Engine(engines) ? undefined : targetsOf(engines);
    } catch {
      return undefined;
    }
  });
}

function withSwcrc({ options, path, compilation, addDependency }: LoaderUse): SwcOptions | undefined {
  const file = options.swcrc === false ? undefined : findUp(compilation, dirname(path), ".swcrc");
  if (!file) return options;
  addDependency(file);
  const found = swcrcs(compilation, file, () => {
    try {
      return JSON.parse(readFileSync(file, "utf8"));
    } catch {
      return undefined;
    }
  });
  // How swc merges two of these sections depends on the option.
  const overlaps = ["jsc", "env", "module"].some((key) => key in options);
  return found && !Array.isArray(found) && !overlaps ? { ...found, ...options } : undefined;
}
