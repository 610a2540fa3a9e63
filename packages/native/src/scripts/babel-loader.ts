import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, extname } from "node:path";
import { packageOf } from "../packages";
import type { Declined, LoaderUse } from "../stand-in";
import { type BabelOptions, planOf } from "./babel-plan";
import { type Plan, perCompilation } from "./plan";

interface ConfigItem {
  value: object;
  options?: object;
  file?: { resolved: string };
}

interface PartialConfig {
  options: { plugins: ConfigItem[]; presets: ConfigItem[]; filename?: string };
  files: Set<string>;
  babelignore?: string;
}

interface Babel {
  version: string;
  loadPartialConfigSync(options: object): PartialConfig | null;
  loadOptionsSync(options: object): BabelOptions | null;
}

interface Answer {
  plan: Plan | Declined;
  /** The config files. */
  files: string[];
  /** Whether it holds for the files beside this one that have its extension. */
  holdsForFolder: boolean;
}

/** These tell files apart by their extensions alone. */
const KNOWN_PRESETS =
  /^(?:@babel\/preset-(?:env|react|typescript|flow)|babel-preset-react-app|@docusaurus\/babel)$/;
const CONDITIONS = ["overrides", "test", "include", "exclude", "ignore", "only", "extends"];
const MAY_HAVE_CONDITIONS =
  /\b(?:overrides|include|exclude|ignore|only|extends|import|require(?!\.resolve)|test(?!["']?:\s*\{))\b/;
const IGNORED = { declined: "Babel is told to ignore the file" };

const answersFor = perCompilation<object, Map<string, Answer>>();
const sharedPlan = perCompilation<string, Plan | Declined>();
const hasConditions = perCompilation<string, boolean>();

/** Asks Babel's own config loader what applies to a file, as seldom as the config allows. */
export function planBabel(use: LoaderUse): Plan | Declined {
  const answers = answersFor(use.compilation, use.options, () => new Map());
  const key = `${use.options.babelrc === false ? "" : dirname(use.path)}\0${extname(use.path)}`;
  const answer = answers.get(key) ?? ask(use);
  if (answer.holdsForFolder) answers.set(key, answer);
  for (const file of answer.files) use.addDependency(file);
  return answer.plan;
}

function ask(use: LoaderUse): Answer {
  const always = (declined: string): Answer => ({ plan: { declined }, files: [], holdsForFolder: true });
  const { customize, metadataSubscribers } = use.options as { customize?: string; metadataSubscribers?: [] };
  // Create React App's only keeps files with macros out of Babel's cache.
  if (customize && !/babel-preset-react-app[\\/]webpack-overrides\.js$/.test(customize))
    return always("it is customized");
  if (metadataSubscribers?.length) return always("plugins wait for its metadata");
  try {
    const babel = createRequire(use.item.loader)("@babel/core") as Babel;
    if (!/^7\.(?:1[3-9]|[2-9]\d)\./.test(babel.version))
      return always(`Babel ${babel.version} is not among the known ^7.13`);
    const config = babel.loadPartialConfigSync(optionsForBabel(use));
    if (!config) return { plan: IGNORED, files: [], holdsForFolder: false };
    const files = [...config.files];
    return { plan: planFor(babel, config, use), files, holdsForFolder: !dependsOnName(config, use) };
  } catch (error) {
    // If the config is at fault, the real loader says so in Babel's words.
    const needsWaiting = /asynchronously|async/.test(String(error));
    return always(
      needsWaiting ? "Babel's config can only be loaded asynchronously" : "Babel's config doesn't load",
    );
  }
}

/** What babel-loader passes on. */
function optionsForBabel({ options, path, compilation }: LoaderUse): object {
  const own = /^(?:cache(?:Directory|Identifier|Compression)|customize|metadataSubscribers|sourceMap)$/;
  const caller = {
    name: "babel-loader",
    target: compilation.options.loader.target,
    supportsStaticESM: true,
    supportsDynamicImport: true,
    supportsTopLevelAwait: true,
    ...(options.caller as object),
  };
  const passed = Object.fromEntries(Object.entries(options).filter(([key]) => !own.test(key)));
  return { ...passed, sourceMaps: options.sourceMaps ?? options.sourceMap, caller, filename: path };
}

function dependsOnName(config: PartialConfig, { options, compilation }: LoaderUse): boolean {
  const check = (file: string): boolean => {
    const text = readFileSync(file, "utf8");
    return MAY_HAVE_CONDITIONS.test(
      basename(file) === "package.json" ? JSON.stringify(JSON.parse(text).babel ?? {}) : text,
    );
  };
  const sections = [options, ...Object.values((options.env ?? {}) as Record<string, object>)];
  return (
    Boolean(config.babelignore) ||
    !config.options.presets.every(isKnownPreset) ||
    sections.some((section) => CONDITIONS.some((key) => key in section)) ||
    [...config.files].some((file) => hasConditions(compilation, file, () => check(file)))
  );
}

/** Unfolding the presets is the slow part, and is done once for each distinct list of them. */
function planFor(
  babel: Babel,
  { options }: PartialConfig,
  { compilation, path }: LoaderUse,
): Plan | Declined {
  const load = (): Plan | Declined => {
    const { arrowFunction, const: hasConst } = compilation.options.output.environment;
    const loaded = babel.loadOptionsSync(options);
    return loaded ? planOf(loaded, Boolean(arrowFunction && hasConst)) : IGNORED;
  };
  const { plugins, presets, filename: _, ...rest } = options;
  const items = [plugins, presets].map((list) => list.map((item) => [idOf(item.value), idOf(item.options)]));
  const plan = sharedPlan(compilation, JSON.stringify([items, rest, extname(path)]), load);
  return "declined" in plan || presets.every(isKnownPreset) ? plan : load();
}

function isKnownPreset({ file }: ConfigItem): boolean {
  return KNOWN_PRESETS.test((file && packageOf(file.resolved)?.name) ?? "");
}

const ids = new WeakMap<object, number>();
let nextId = 1;

function idOf(value: object | undefined): number {
  if (!value) return 0;
  if (!ids.has(value)) ids.set(value, nextId++);
  return ids.get(value) as number;
}
