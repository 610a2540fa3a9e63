import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import {
  Diagnostic,
  formatLocation,
  fullMessage,
  type MessageParts,
  separateParts,
} from "@bundler/diagnostics";
import { thrownBy } from "@bundler/hooks";
import type { Module } from "@bundler/module-graph";
import type { NormalizedStatsOptions } from "../options";
import type { FactoryContext, Json, StatsFactory } from "./factory";
import { idOf, issuersOf } from "./modules";
import { placeOf } from "./place";

type Kind = "errors" | "warnings" | "hints";

/** Plugins report anything: errors, strings, plain objects. */
type Problem = Partial<Omit<Diagnostic, "module" | "chunk">> & {
  module?: Module;
  chunk?: Chunk;
  errors?: unknown;
};

const MAX_CAUSES = 5;

/** A compilation's errors or warnings, with those of its children unless the children are listed themselves. */
export function listProblems(kind: Kind, context: FactoryContext, factory: StatsFactory): Json {
  const { options } = factory;
  const counted = options[`${kind}Count`];
  if (!options[kind] && !counted) return {};
  const describe = (compilation: Compilation) => {
    const items = withoutEchoes(
      factory.list(kind, problemsOf(kind, compilation), { ...context, compilation }),
    );
    if (compilation !== context.compilation) for (const item of items) item.compilerPath = compilation.name;
    return kind === "errors" ? items : items.filter((item) => !isFiltered(item, options));
  };
  const all = withDescendants(context.compilation).map(describe);
  const json: Json = {};
  if (options[kind])
    json[kind] = limitDetails(
      options.children ? all[0] : all.flat(),
      options[kind === "errors" ? "errorsSpace" : "warningsSpace"],
    );
  if (counted) json[`${kind}Count`] = all.flat().length;
  return json;
}

function problemsOf(kind: Kind, compilation: Compilation): unknown[] {
  if (kind === "hints") return compilation.hints;
  return kind === "errors" ? compilation.getErrors() : compilation.getWarnings();
}

/** Generated code may use a missing export again, as a refresh signature does. Only the user's use is worth a message. */
function withoutEchoes(items: Json[]): Json[] {
  const keyOf = (item: Json): string => `${item.moduleIdentifier} ${separateParts(partsOf(item)).message}`;
  const missing = items.filter(({ code }) => code === "missing-export");
  const shown = new Set(missing.filter(({ frame }) => frame).map(keyOf));
  const echoes = new Set(missing.filter((item) => !item.frame && shown.has(keyOf(item))));
  return echoes.size > 0 ? items.filter((item) => !echoes.has(item)) : items;
}

function withDescendants(compilation: Compilation): Compilation[] {
  return [compilation, ...compilation.children.flatMap(withDescendants)];
}

function isFiltered(warning: Json, { warningsFilter }: NormalizedStatsOptions): boolean {
  // A pattern is not meant for the source in the frame.
  const { message } = separateParts(partsOf(warning));
  const text = [warning.moduleName, warning.file, message].filter(Boolean).join("\n");
  return warningsFilter.some((filter) => filter(warning, text));
}

/** Each problem keeps its message. The lines that are left go to details, first come first served. */
function limitDetails(problems: Json[], space: number): Json[] {
  let spare = Math.max(0, space - problems.length);
  for (const problem of problems) {
    if (typeof problem.details !== "string") continue;
    const lines = problem.details.split("\n");
    if (lines.length > spare) {
      problem.details = lines.slice(0, spare).join("\n");
      problem.filteredDetails = lines.length - spare;
    }
    spare = Math.max(0, spare - lines.length);
  }
  return problems;
}

export function extractProblem(
  given: unknown,
  context: FactoryContext,
  factory: StatsFactory,
  depth = 0,
): Json {
  if (typeof given !== "object" || given === null) return { message: String(given) };
  const problem = given as Problem;
  const { options } = factory;
  const { chunk } = problem;
  const json: Json = { message: problem.message ?? String(problem) };
  for (const field of ["code", "hint", "file"] as const)
    if (typeof problem[field] === "string") json[field] = problem[field];
  if (chunk?.hasRuntime) {
    Object.assign(json, {
      chunkName: chunk.name,
      chunkEntry: chunk.hasRuntime(),
      chunkInitial: chunk.canBeInitial(),
    });
    if (options.ids) json.chunkId = chunk.id;
  }
  if (problem.loc) json.loc = formatLocation(problem.loc);
  if (problem.module?.identifier)
    Object.assign(json, placeInModule(problem, problem.module, context, factory));
  if (depth === 0 && (json.hint || json.frame)) json.message = fullMessage(partsOf(json));
  // A diagnostic with a code was thrown on purpose, and is no fault of the plugin.
  const accident = [problem, problem.cause].find(
    (error) => thrownBy(error) && !(error instanceof Diagnostic && error.code),
  );
  if (accident) json.thrownBy = thrownBy(accident);
  // Left to itself, text shows details only where there is no hint to go by.
  if (
    problem.details &&
    (options.errorDetails === true || (options.errorDetails === "auto" && !problem.hint && !problem.code))
  ) {
    json.details = String(problem.details);
  }
  if (options.errorStack) json.stack = problem.stack;
  if (depth >= MAX_CAUSES) return json;
  const describe = (inner: unknown) => extractProblem(inner, context, factory, depth + 1);
  if (options.errorCause && problem.cause !== undefined) {
    const cause = describe(problem.cause);
    if (options.errorCause === true || !String(json.message).includes(String(cause.message)))
      json.cause = cause;
  }
  if (options.errorErrors && Array.isArray(problem.errors)) json.errors = problem.errors.map(describe);
  return json;
}

function placeInModule(
  problem: Problem,
  module: Module,
  context: FactoryContext,
  factory: StatsFactory,
): Json {
  const { options } = factory;
  const { compilation } = context;
  const json: Json = {
    moduleIdentifier: module.identifier(),
    moduleName: module.readableIdentifier(options.requestShortener),
  };
  const { loc, place, frame } = placeOf(problem, module, compilation, options.requestShortener);
  json.place = place;
  if (loc) json.loc = formatLocation(loc);
  if (frame) json.frame = frame;
  if (options.ids) json.moduleId = idOf(module, compilation);
  if (options.moduleTrace) {
    const chain = [...issuersOf(module, compilation), module].reverse();
    const steps = chain.slice(1).map((origin, index) => ({ origin, module: chain[index] }));
    json.moduleTrace = factory.list("moduleTrace", steps, context);
  }
  return json;
}

export function extractTraceItem(
  { origin, module }: { origin: Module; module: Module },
  { compilation }: FactoryContext,
  { options }: StatsFactory,
): Json {
  const imports = compilation.moduleGraph
    .getIncomingConnections(module)
    .filter((use) => use.resolvedOriginModule === origin);
  const json: Json = {
    originIdentifier: origin.identifier(),
    originName: origin.readableIdentifier(options.requestShortener),
    moduleIdentifier: module.identifier(),
    moduleName: module.readableIdentifier(options.requestShortener),
    dependencies: [...new Set(imports.map((use) => formatLocation(use.dependency?.loc)))].map((loc) => ({
      loc,
    })),
  };
  if (options.ids)
    Object.assign(json, { originId: idOf(origin, compilation), moduleId: idOf(module, compilation) });
  return json;
}

function partsOf({ message, hint, place, frame }: Json): MessageParts {
  return { message, hint, place, frame } as MessageParts;
}
