import type { OxcOptions } from "@bundler/typescript";
import type { Declined } from "../stand-in";
import { BELOW_ES2015, JOBS } from "./babel-plugins";
import { IMPORT_EQUALS, JSX_WHITE_SPACE, ODD_JSX_PRAGMA, PARAMETER_PROPERTY } from "./guards";
import type { Guard, OxcPlan } from "./plan";

/** A plugin as Babel's config loader gives it, with the presets unfolded. */
export interface BabelPlugin {
  /** Its own name, or else where it came from. */
  key: string;
  options: Record<string, unknown>;
  visitor: object;
  pre?: unknown;
  post?: unknown;
  parserOverride?: unknown;
  generatorOverride?: unknown;
}

export interface BabelOptions {
  plugins: BabelPlugin[];
  /** Only later passes are left here. */
  presets: unknown[];
  assumptions?: Record<string, boolean>;
  parserOpts?: object;
  generatorOpts?: object;
  comments?: boolean;
  shouldPrintComment?: unknown;
  wrapPluginVisitorMethod?: unknown;
  sourceMaps?: unknown;
  inputSourceMap?: unknown;
}

type Plugins = Map<string, Record<string, unknown>>;

const CLASS_FIELDS_CHROME = 73;
const READ_BELOW = /^(?:transform-typescript|transform-react-jsx(?:\/development)?|react-refresh)$/;

/** What oxc must be told to do the job of Babel's plugins. `needsEs2015` says that the bundle's own code does. */
export function planOf(babel: BabelOptions, needsEs2015: boolean): OxcPlan | Declined {
  const plugins: Plugins = new Map(
    babel.plugins.filter(acts).map((plugin) => [nameOf(plugin), plugin.options]),
  );
  // With no targets at all, preset-env lowers everything. Below ES2015 that helps no browser that can start the bundle.
  const stopsAtEs2015 = needsEs2015 && plugins.has("transform-reserved-words");
  if (stopsAtEs2015) for (const name of BELOW_ES2015) plugins.delete(name);
  const declined = findOddOption(babel) ?? findOddPlugin(plugins);
  if (declined) return { declined };

  const jobs = [...plugins.keys()].flatMap((name) => JOBS[name] ?? []);
  const chrome = Math.min(...jobs.map((job) => job.chrome ?? Infinity));
  const classPatterns = jobs.flatMap((job) => job.classes?.source ?? []);
  const jsx = jsxOf(plugins, babel.plugins);
  const plan: OxcPlan = {
    oxc: { target: chrome === Infinity ? "esnext" : `chrome${chrome}`, lang: jsx ? "jsx" : "js" },
    guards: [
      ...new Set(jobs.flatMap((job) => job.guard ?? [])),
      ...(jsx ? [ODD_JSX_PRAGMA, ...JSX_WHITE_SPACE] : []),
    ],
    outputGuards: stopsAtEs2015 ? [ANY_CLASS] : [],
    lowersClassesFor: classPatterns.length > 0 ? new RegExp(classPatterns.join("|")) : undefined,
    targetForClasses: `chrome${Math.min(chrome, CLASS_FIELDS_CHROME)}`,
    sourceMap: babel.sourceMaps !== false,
    readsNamedMap: babel.inputSourceMap !== false,
  };
  const refresh = plugins.get("react-refresh");
  plan.oxc.jsx = jsx === "preserve" ? jsx : { ...jsx, refresh: refresh && { ...refresh } };
  if (refresh && jsx === "preserve")
    return { declined: "it runs React Refresh on JSX that it leaves as it is" };
  planFields(plan, plugins, babel);
  planTypeScript(plan, plugins, jsx);
  return plan;
}

/** A plugin that visits nothing only widens the syntax. A file in a syntax that oxc lacks keeps Babel anyway. */
function acts({ visitor, pre, post, parserOverride, generatorOverride }: BabelPlugin): boolean {
  const visits = Object.keys(visitor).some((key) => !key.startsWith("_"));
  return Boolean(visits || pre || post || parserOverride || generatorOverride);
}

function nameOf({ key, options }: BabelPlugin): string {
  const path = key.replaceAll("\\", "/");
  if (/\/react-refresh\/babel\.js$/.test(path)) return "react-refresh";
  if (/\/babel-preset-react-app\/index\.js\$\d+$/.test(path) && "removeImport" in options)
    return "transform-react-remove-prop-types";
  const [, name, file] = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)/.exec(path) ?? [];
  if (file?.includes("$")) return `a plugin of ${name}`;
  if (!name && path.includes("$")) return "a plugin without a name";
  return (name ?? key).replace(/^(?:babel-)?plugin-|\/babel-plugin$/, "").replace(/^proposal-/, "transform-");
}

function findOddOption(babel: BabelOptions): string | undefined {
  const odd = {
    passPerPreset: babel.presets.length > 0,
    parserOpts: Object.keys(babel.parserOpts ?? {}).length > 0,
    generatorOpts: Object.keys(babel.generatorOpts ?? {}).some(
      (key) => !/^(?:compact|jsescOption)$/.test(key),
    ),
    comments: babel.comments === false,
    shouldPrintComment: babel.shouldPrintComment,
    wrapPluginVisitorMethod: babel.wrapPluginVisitorMethod,
    inputSourceMap: typeof babel.inputSourceMap === "object",
  };
  const [name] = Object.entries(odd).find(([, isSet]) => isSet) ?? [];
  return name && `Babel's option ${name} has no counterpart`;
}

function findOddPlugin(plugins: Plugins): string | undefined {
  if (plugins.has("transform-modules-commonjs")) return "it turns ES modules into CommonJS";
  if (plugins.has("transform-classes") || plugins.has("transform-arrow-functions")) return "it lowers to ES5";
  if (plugins.get("transform-typescript")?.rewriteImportExtensions)
    return "it rewrites extensions in imports";
  for (const [name, options] of plugins) {
    if (name === "inject-polyfills" && options.method !== "entry-global") return "it injects polyfills";
    if (READ_BELOW.test(name)) continue;
    const job = JOBS[name];
    if (!job) return `it runs ${name.includes(" ") ? name : `the plugin ${name}`}`;
    const option = job.unless?.find((key) => options[key]);
    if (option) return `it runs the plugin ${name} with the option ${option}`;
  }
  return undefined;
}

function jsxOf(plugins: Plugins, all: BabelPlugin[]): OxcOptions["jsx"] {
  const development = plugins.has("transform-react-jsx/development");
  const options = plugins.get(development ? "transform-react-jsx/development" : "transform-react-jsx");
  if (!options)
    return all.some(({ key, options: own }) => key === "syntax-jsx" || own.isTSX) ? "preserve" : undefined;
  const { runtime = development ? "automatic" : "classic", importSource, pragma, pragmaFrag, pure } = options;
  const throwIfNamespace = options.throwIfNamespace !== false;
  // The calls of another factory than React's may have effects.
  const isReact =
    (importSource ?? "react") === "react" && (pragma ?? "React.createElement") === "React.createElement";
  const shared = { runtime, throwIfNamespace, pure: pure ?? isReact };
  const own = runtime === "classic" ? { pragma, pragmaFrag } : { importSource, development };
  return { ...shared, ...own } as OxcOptions["jsx"];
}

/** An ES5 class can't extend a real one, so where Babel lowers any class it must lower them all. */
const ANY_CLASS: Guard = {
  pattern: /(?<![\w$.-])class(?: [\w$]+)?(?: extends | \{)/,
  reason: "the file has a class, and there are no targets",
};

/** Such a field as it was written, assigned or defined. */
const BARE_FIELD: Guard = {
  pattern:
    /\bclass [^]*?(?:^\t+(?:static )?(?!break;|continue;|return;)[\w$]+;$|\.[\w$]+ = void 0;|", void 0\);)/m,
  reason: "the file may have a field without a value, which Flow's plugin removes",
};

function planFields(plan: OxcPlan, plugins: Plugins, { assumptions = {} }: BabelOptions): void {
  const lowering = plugins.get("transform-class-properties");
  // The three plugins share one setting. preset-env passes a text with its preference, which counts least.
  const settings = ["class-properties", "private-methods", "private-property-in-object"].map(
    (name) => plugins.get(`transform-${name}`)?.loose,
  );
  const isLoose =
    settings.find((loose) => typeof loose === "boolean") ?? String(lowering?.loose).includes("prefer-true");
  plan.oxc.assumptions = {
    setPublicClassFields: Boolean(lowering && (assumptions.setPublicClassFields ?? isLoose)),
  };
  const flow = plugins.get("transform-flow-strip-types");
  if (flow && !flow.allowDeclareFields) plan.outputGuards?.push(BARE_FIELD);
}

/** Babel removes it, and oxc doesn't. */
const BARE_COMPUTED_FIELD: Guard = {
  pattern: /^\t+(?:static )?\[[^\n,]+\];$|Property\([\w$]+, _[\w$]+, void 0\)|\[_[\w$]+\] = void 0;/m,
  reason: "the file may have a computed field without a value",
};

/** Babel gives `B = E.A` or `B = (A)` a reverse entry even if it is a string. */
const ENUM_ALIAS: Guard = {
  pattern: /\benum\s+[\w$]+\s*\{(?:[^{}]|\{[^{}]*\})*?(?:[=+({]\s*[A-Za-z_$][\w$]*[.[]|\([\w$]+\))/,
  reason: "the file has an enum member that names another",
};

function planTypeScript(plan: OxcPlan, plugins: Plugins, jsx: OxcOptions["jsx"]): void {
  const options = plugins.get("transform-typescript");
  if (!options) return;
  const names = [...plugins.keys()];
  const lowersFieldsFirst = names
    .slice(0, names.indexOf("transform-typescript"))
    .includes("transform-class-properties");
  const classic = typeof jsx === "object" ? jsx : {};
  plan.oxc.lang = options.isTSX ? "tsx" : "ts";
  plan.oxc.typescript = {
    jsxPragma: (options.jsxPragma as string | undefined) ?? classic.pragma,
    jsxPragmaFrag: options.jsxPragmaFrag as string | undefined,
    onlyRemoveTypeImports: Boolean(options.onlyRemoveTypeImports),
    // Without the option Babel takes `a: string;` for a type, unless it has become `this.a = void 0` by then.
    removeClassFieldsWithoutInitializer: !options.allowDeclareFields && !lowersFieldsFirst,
  };
  plan.dropsTypesFirst = !lowersFieldsFirst;
  // Where oxc keeps fields without a value, it declares one for each of these. Babel doesn't.
  if (options.allowDeclareFields && !lowersFieldsFirst) plan.guards.push(PARAMETER_PROPERTY);
  plan.guards.push(IMPORT_EQUALS, ENUM_ALIAS);
  if (plan.oxc.typescript.removeClassFieldsWithoutInitializer) plan.outputGuards?.push(BARE_COMPUTED_FIELD);
  if (lowersFieldsFirst)
    plan.guards.push({ pattern: /\babstract\s+class\b/, reason: "the file has an abstract class" });
  if (options.optimizeConstEnums)
    plan.guards.push({ pattern: /\bconst\s+enum\b/, reason: "the file has a const enum" });
}
