import type { Compilation, StatsReporter, StatsRequest, StatsCompilation } from "@bundler/compiler";
import { withFullMessage } from "./full-errors";
import { createStatsFactory } from "./json/factory";
import { normalizeStatsOptions, type NormalizedStatsOptions } from "./options";
import { indent } from "./text/style";

/** What `compiler.statsReporter` is set to: the work behind `Stats` and `MultiStats`. */
export const statsReporter: StatsReporter = {
  normalize: normalizeStatsOptions,
  createFactory: createStatsFactory,
  createPrinter,
  toJson: (compilation, request) => toJson(compilation, normalizeStatsOptions(compilation, request)),
  toString: (compilation, request) => toText(compilation, request),
  multiToJson,
  multiToString,
  withFullMessage,
};

function toJson(compilation: Compilation, options: NormalizedStatsOptions): StatsCompilation {
  return createStatsFactory(compilation, options).create("compilation", compilation, {
    compilation,
  }) as StatsCompilation;
}

function toText(compilation: Compilation, request: StatsRequest): string {
  const options = normalizeStatsOptions(compilation, request, { forToString: true });
  return createPrinter(compilation, options).print("compilation", toJson(compilation, options)) ?? "";
}

function createPrinter(
  compilation: Compilation,
  options: NormalizedStatsOptions,
): import("./text/printer").StatsPrinter {
  const printer = new (require("./text/printer") as typeof import("./text/printer")).StatsPrinter(options);
  compilation.hooks.statsPrinter.call(printer, options);
  return printer;
}

function multiToJson(compilations: Compilation[], request: StatsRequest): StatsCompilation {
  const children = compilations.map((compilation, index) =>
    toJson(compilation, normalizeStatsOptions(compilation, requestFor(index, request))),
  );
  const allHave = (field: string) => children.every((child) => child[field] !== undefined);
  const json: StatsCompilation = { children };
  if (allHave("version")) json.version = children[0].version;
  if (allHave("hash")) json.hash = children.map((child) => child.hash).join("");
  for (const kind of ["errors", "warnings"] as const) {
    if (allHave(`${kind}Count`))
      json[`${kind}Count`] = children.reduce((sum, child) => sum + (child[`${kind}Count`] ?? 0), 0);
    if (!allHave(kind)) continue;
    json[kind] = children.flatMap(({ name, [kind]: problems = [] }) =>
      problems.map((problem) => ({
        ...problem,
        compilerPath: [name, problem.compilerPath].filter(Boolean).join(".") || undefined,
      })),
    );
  }
  return json;
}

function multiToString(compilations: Compilation[], request: StatsRequest): string {
  const texts = compilations.map((compilation, index) => {
    const text = toText(compilation, requestFor(index, request));
    return text && compilation.name ? `${compilation.name}:\n${indent(text)}` : text;
  });
  return texts.filter(Boolean).join("\n\n");
}

/** With several configs, `children` holds options for all of them, or a list with each one's. */
function requestFor(index: number, request: StatsRequest): StatsRequest {
  if (typeof request !== "object") return request;
  const { children, ...shared } = { ...request } as { children?: StatsRequest | StatsRequest[] };
  const own: StatsRequest = Array.isArray(children) ? children[index] : children;
  if (typeof own === "boolean" && !Array.isArray(children)) return request;
  return { ...shared, ...(typeof own === "object" || own === undefined ? own : { preset: own }) };
}
