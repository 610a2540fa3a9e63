import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { relative, resolve } from "node:path";
import type { Configuration } from "@bundler/config";
import { didYouMean } from "@bundler/diagnostics";
import { COMMANDS, type Invocation } from "../commands";
import { type Env, parseEnv } from "../flags/env";
import { withOverrides } from "../flags/override";
import { ENTRIES } from "../flags/own-flags";
import { listOf } from "../flags/parse";
import { UsageError } from "../usage-error";
import { ConfigReader, loadingError } from "./evaluate";
import { findConfigFiles } from "./find";
import { withImportsHooked } from "./imports";
import { merge } from "./merge";

/** The configs that a command line asks for, with its flags applied. */
export interface Project {
  readonly configs: Configuration[];
  /** They were written as a list, even if it has one item. */
  readonly multiple: boolean;
  readonly parallelism?: number;
  readonly reader: ConfigReader;
}

interface Loading {
  readonly reader: ConfigReader;
  readonly env: Env;
  readonly argv: object;
}

export function loadProject(invocation: Invocation, reader = new ConfigReader()): Promise<Project> {
  return withImportsHooked(() => readProject(invocation, reader));
}

async function readProject(invocation: Invocation, reader: ConfigReader): Promise<Project> {
  const { values } = invocation;
  if (values["node-env"]) process.env.NODE_ENV = String(values["node-env"]);
  const env = { ...commandEnv(invocation), ...parseEnv(listOf(values.env)) };
  const loading = { reader, env, argv: { ...argvOf(invocation), env } };

  const files = findConfigFiles(listOf(values.config));
  const exported: (Configuration | Configuration[])[] = [];
  for (const file of files) exported.push(await loadFile(file, loading, []));
  let configs =
    files.length > 0
      ? select(exported.flat(), listOf(values["config-name"]))
      : select([{}], listOf(values["config-name"]));
  if (values.merge) configs = [mergeAll(configs)];
  for (const file of findBases(listOf(values.extends), resolve("index.js")).reverse()) {
    const base = [await loadFile(file, loading, [])].flat().reduce(merge, {});
    configs = configs.map((config) => merge(base, config));
  }

  const list = exported.length === 1 && Array.isArray(exported[0]) ? exported[0] : undefined;
  return {
    configs: configs.map((config) => applyCommandLine(config, invocation, [...reader.files])),
    multiple: configs.length !== 1 || Boolean(list && !values["config-name"] && !values.merge),
    parallelism: (list as { parallelism?: number } | undefined)?.parallelism,
    reader,
  };
}

function commandEnv({ name, options }: Invocation): Env {
  if (name === "serve") return { WEBPACK_SERVE: true };
  return name === "watch" || options.values.watch
    ? { WEBPACK_WATCH: true }
    : { WEBPACK_BUNDLE: true, WEBPACK_BUILD: true };
}

function argvOf({ values, options, serverOptions }: Invocation): object {
  const entries = Object.entries({ ...values, ...options.values, ...serverOptions.values });
  return Object.fromEntries(
    entries.map(([name, value]) => [name.replace(/-(.)/g, (_, next) => next.toUpperCase()), value]),
  );
}

/** `trail` holds the files that extend this one. */
async function loadFile(
  file: string,
  loading: Loading,
  trail: string[],
): Promise<Configuration | Configuration[]> {
  if (trail.includes(file)) {
    const circle = [...trail, file].map((name) => relative("", name)).join(" → ");
    throw new UsageError(`Configs extend each other in a circle: ${circle}.`);
  }
  const exported = await settle(await loading.reader.read(file), file, loading);
  const configs: Configuration[] = [];
  for (const item of Array.isArray(exported) ? exported : [exported]) {
    for (const config of [await settle(item, file, loading)].flat())
      configs.push(await extend(checked(config, file), file, loading, trail));
  }
  if (!Array.isArray(exported)) return configs[0];
  return Object.assign(configs, { parallelism: (exported as { parallelism?: number }).parallelism });
}

async function settle(exported: unknown, file: string, { env, argv }: Loading): Promise<unknown> {
  try {
    const value: unknown = await exported;
    return typeof value === "function" ? await value(env, argv) : value;
  } catch (error) {
    throw loadingError(file, error);
  }
}

function checked(config: unknown, file: string): Configuration {
  if (typeof config === "object" && config !== null) return config;
  const hint = "A config is an object or a list of them, or a function or promise that gives one.";
  throw new UsageError(`${relative("", file)} gives ${String(config)} in place of a config.`, hint);
}

async function extend(
  config: Configuration,
  file: string,
  loading: Loading,
  trail: string[],
): Promise<Configuration> {
  if (config.extends === undefined) return config;
  const { extends: requests, ...own } = config;
  const layers: Configuration[] = [];
  for (const base of findBases(listOf(requests), file))
    layers.push(...[await loadFile(base, loading, [...trail, file])].flat());
  return [...layers, own].reduce(merge);
}

/** A base is a package, or a path from the file that names it or from the working folder. */
function findBases(requests: string[], from: string): string[] {
  return requests.map((request) => {
    try {
      return createRequire(from).resolve(request);
    } catch {
      const beside = resolve(from, "..", request);
      return findConfigFiles([existsSync(beside) ? beside : request])[0];
    }
  });
}

function select(configs: Configuration[], names: string[]): Configuration[] {
  const known = configs.flatMap(({ name }) => name ?? []);
  const missing = names.find((name) => !known.includes(name));
  if (missing === undefined)
    return names.length > 0 ? configs.filter(({ name = "" }) => names.includes(name)) : configs;
  const nearest = didYouMean(missing, known);
  const others = known.length > 0 ? `The names are ${known.join(", ")}.` : undefined;
  throw new UsageError(
    `No config has the name "${missing}".`,
    nearest ? `Did you mean "${nearest}"?` : others,
  );
}

function mergeAll(configs: Configuration[]): Configuration {
  if (configs.length < 2) throw new UsageError("--merge needs at least two configs.");
  return configs.reduce(merge);
}

function applyCommandLine(given: Configuration, invocation: Invocation, files: string[]): Configuration {
  const { name, operands, values, options } = invocation;
  const config = withOverrides(withoutReplaced(given, invocation), options);
  const entries = [...listOf(values.entry), ...(COMMANDS[name].operands === ENTRIES ? operands : [])];
  if (entries.length > 0) config.entry = entries.map((entry) => asRequest(entry, config.context));

  if (options.values["cache-verify"] && (config.cache as { type?: string }).type !== "filesystem") {
    const hint = 'Set cache: { type: "filesystem" }, or add --cache-type filesystem.';
    throw new UsageError("--cache-verify has no disk cache to check.", hint);
  }

  const { NODE_ENV } = process.env;
  if (NODE_ENV === "development" || NODE_ENV === "production" || NODE_ENV === "none")
    config.mode ??= NODE_ENV;
  if (typeof config.cache === "object" && config.cache.type === "filesystem" && files.length > 0)
    config.cache = merge(config.cache, { type: "filesystem", buildDependencies: { defaultConfig: files } });
  return config;
}

/** `--target node` means "for Node", not "for Node as well". And a preset's name is kept when flags refine it. */
function withoutReplaced(config: Configuration, { options: { values } }: Invocation): Configuration {
  const refinesStats = Object.keys(values).some((name) => name.startsWith("stats-"));
  return {
    ...config,
    ...(values.target !== undefined && { target: undefined }),
    ...(values["output-library"] !== undefined && { output: { ...config.output, library: undefined } }),
    ...(refinesStats && typeof config.stats === "string" && { stats: { preset: config.stats } }),
  };
}

/** A shell completes `src/app.js`, which as a request would name a package. */
function asRequest(entry: string, context = ""): string {
  return /^[^./\\]/.test(entry) && !entry.includes(":") && existsSync(resolve(context, entry))
    ? `./${entry}`
    : entry;
}
