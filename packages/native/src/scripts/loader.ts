import { chainMaps, findOxcFault, loadTranspiler, runOxc, transpile } from "@bundler/typescript";
import { fallBack, type FallBackContext } from "../fall-back";
import type { Declined } from "../stand-in";
import type { LoaderOptions, OxcPlan, Plan } from "./plan";
import { runTypesFirst } from "./types-first";

interface Context extends FallBackContext {
  getOptions(): LoaderOptions;
  resourcePath: string;
  sourceMap: boolean;
}

type Output = { code: string; map?: object };

const SYNTAX_ERROR = { declined: "oxc can't read the file" };
const NAMES_A_MAP = /[#@] sourceMappingURL=/;

/** Follows a stand-in's plan for one file, or runs the real loader if the text is not safe with oxc. */
function standInLoader(this: Context, source: string, mapOfSource?: object | string, meta?: unknown): void {
  const done = this.async();
  const run = (): void => {
    const { plan, original } = this.getOptions();
    const sourceMap = this.sourceMap && plan.sourceMap !== false;
    const output = translate(source, this.resourcePath, plan, sourceMap, Boolean(mapOfSource));
    if ("declined" in output) return fallBack(this, original, output.declined, [source, mapOfSource, meta]);

    const { code } = output;
    const map = output.map && { ...output.map, sources: [this.resourcePath], sourcesContent: [source] };
    done(null, code, map && mapOfSource ? chainMaps(code, map, source, mapOfSource) : map);
  };
  const loading = loadTranspiler();
  if (loading) loading.then(run).catch(done);
  else run();
}

function translate(
  source: string,
  path: string,
  plan: Plan,
  sourceMap: boolean,
  hasMap: boolean,
): Output | Declined {
  const guard = plan.guards.find(({ pattern }) => pattern.test(source));
  if (guard) return { declined: guard.reason };
  if (sourceMap && plan.readsNamedMap && !hasMap && NAMES_A_MAP.test(source))
    return { declined: "the file names a source map" };
  if ("oxc" in plan) return withOxc(source, path, plan, sourceMap);

  const result = transpile(source, { ...plan.typescript, filename: path, sourceMap, oxcOnly: true });
  if (result.errors.length > 0) return SYNTAX_ERROR;
  return result.neededTsc ? { declined: `the file has ${result.neededTsc}` } : result;
}

function withOxc(source: string, path: string, plan: OxcPlan, sourcemap: boolean): Output | Declined {
  const target = plan.lowersClassesFor?.test(source) ? plan.targetForClasses : plan.oxc.target;
  const options = { ...plan.oxc, target, sourcemap };
  const result = plan.dropsTypesFirst ? runTypesFirst(path, source, options) : runOxc(path, source, options);
  // The other tools leave a big integer as it is too.
  if (result.errors.some(({ message }) => !message.startsWith("Big integer"))) return SYNTAX_ERROR;
  const construct = findOxcFault(source, options, result);
  if (construct) return { declined: `the file has ${construct}` };
  const guard = plan.outputGuards?.find(({ pattern }) => pattern.test(result.code));
  return guard ? { declined: guard.reason } : result;
}

export = standInLoader;
