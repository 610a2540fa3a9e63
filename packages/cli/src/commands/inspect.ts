import { existsSync, readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { decodeText, type Compilation, type Compiler } from "@bundler/compiler";
import { Diagnostic, parseJson } from "@bundler/diagnostics";
import * as inspect from "@bundler/inspect";
import { COMMANDS, type Invocation } from "../commands";
import { closeCompiler, compilerFor, runCompiler } from "../compilers";
import { loadProject } from "../configs/project";
import { save } from "../report";
import { buildUnwritten, currentReport, partsOf } from "../unwritten-builds";
import { UsageError } from "../usage-error";

export async function why(invocation: Invocation): Promise<number> {
  const [query] = operandsOf(invocation, 1);
  const { report, contexts, compilations } = await currentReport(invocation);
  const { builds } = report;
  const answers = builds.flatMap((build, at) => {
    const graph = new inspect.Graph(build);
    const byPath = inspect.findSubjects(graph, fromContext(query, contexts[at]));
    const subjects = byPath.length > 0 ? byPath : inspect.findSubjects(graph, query);
    return subjects.map((subject) => ({ ...configOf(builds, at), ...inspect.why(graph, subject) }));
  });
  const names = builds.flatMap(({ modules }) => modules.map(({ name }) => name));
  if (answers.length === 0) throw notFound(query, names, compilations);
  return answer(invocation, answers, inspect.formatWhy, compilations);
}

export async function explain(invocation: Invocation): Promise<number> {
  const [query] = operandsOf(invocation, 1);
  const explainers: inspect.Explainer[] = [];
  const compilations = await buildUnwritten(
    await loadProject(invocation),
    invocation,
    (compiler) => explainers.push(new inspect.Explainer(compiler, fromContext(query, compiler.context))),
    (config) => ({
      ...config,
      cache: false,
      devtool: false,
      optimization: {
        ...config.optimization,
        concatenateModules: false,
        inlineExports: false,
        minimize: false,
      },
    }),
  );
  const found = await Promise.all(explainers.map((explainer, at) => explainer.explain(compilations[at])));
  const answers = found.flatMap((list, at) =>
    list.map((each) => ({ ...configOf(compilations, at), ...each })),
  );
  if (answers.length === 0) throw notFound(query, compilations.flatMap(inspect.moduleNames), compilations);
  return answer(
    invocation,
    answers,
    (each) => inspect.formatExplanation(each, process.stdout.columns || 120),
    compilations,
  );
}

export async function check(invocation: Invocation): Promise<number> {
  operandsOf(invocation, 0);
  const compilations = await buildUnwritten(
    await loadProject(invocation),
    invocation,
    inspect.keepMappings,
    (config) => ({
      ...config,
      optimization: { ...config.optimization, minimize: false },
    }),
  );
  const answers = compilations.map((compilation, at) => ({
    ...configOf(compilations, at),
    ...inspect.check(compilation),
  }));
  const hasFindings = answers.some(({ duplicates, earlyReads }) => duplicates.length + earlyReads.length > 0);
  const code = answer(invocation, answers, inspect.formatCheck, compilations);
  return hasFindings && invocation.values["fail-on-warnings"] ? 1 : code;
}

export async function analyze(invocation: Invocation): Promise<number> {
  operandsOf(invocation, 0);
  const { values, terminal } = invocation;
  const { report, compilations } = await currentReport(invocation);
  if (values.report) saveAndTell(invocation, String(values.report), JSON.stringify(report));
  if (values.json) terminal.print(JSON.stringify(report));
  if (!values.json || values.out)
    saveAndTell(invocation, String(values.out ?? "bundler-analysis.html"), inspect.renderPage(report));
  return reportErrors(invocation, compilations);
}

/** It is an ordinary build, which writes its output and its cache, since those take time too. */
export async function trace(invocation: Invocation): Promise<number> {
  operandsOf(invocation, 0);
  const compiler = compilerFor(await loadProject(invocation), invocation);
  const compilations: Compilation[] = [];
  const traces: inspect.Trace[] = [];
  const files: inspect.TraceFile[] = [];
  // One at a time, so that the time of each is its own.
  for (const part of inDependencyOrder(partsOf(compiler))) {
    const tracer = new inspect.Tracer(part);
    const stats = await runCompiler(part).finally(() => closeCompiler(part));
    const { compilation } = "stats" in stats ? stats.stats[0] : stats;
    compilations.push(compilation);
    traces.push(tracer.stop(compilation));
    files.push(tracer.traceFile(traces[traces.length - 1], traces.length));
  }
  const code = answer(
    invocation,
    traces.map((each, at) => ({ ...configOf(compilations, at), ...each })),
    inspect.formatTrace,
    compilations,
  );
  const traceEvents = files.flatMap((file) => file.traceEvents);
  saveAndTell(
    invocation,
    String(invocation.values.out ?? "bundler-trace.json"),
    JSON.stringify({ traceEvents }),
  );
  return code;
}

export async function diff(invocation: Invocation): Promise<number> {
  const [before, after] = operandsOf(invocation, 2).map(readReport);
  const { values, terminal } = invocation;
  const result = inspect.diffReports(before, after);
  const overBudget =
    values.budget === undefined
      ? undefined
      : asUsage(() => inspect.checkBudget(result, String(values.budget)));
  terminal.print(
    values.json ? JSON.stringify({ ...result, overBudget }, null, 2) : inspect.formatDiff(result),
  );
  if (overBudget) terminal.error(overBudget);
  return overBudget ? 1 : 0;
}

/** The compiler of all configs has refused dependencies that form a circle. */
function inDependencyOrder(compilers: Compiler[]): Set<Compiler> {
  const withNeeded = (compiler: Compiler): Compiler[] => [
    ...compilers
      .filter(({ name }) => name && compiler.options.dependencies?.includes(name))
      .flatMap(withNeeded),
    compiler,
  ];
  return new Set(compilers.flatMap(withNeeded));
}

function operandsOf({ name, operands }: Invocation, expected: number): string[] {
  if (operands.length === expected) return operands;
  const problem =
    operands.length < expected ? "is missing an argument" : `doesn't take "${operands[expected]}"`;
  throw new UsageError(
    `bundler ${name} ${problem}.`,
    `Usage: bundler ${name} ${COMMANDS[name].operands ?? ""}`.trim(),
  );
}

/** A path is typed from the current folder, and modules are named from the project's. */
function fromContext(query: string, context: string): string {
  return existsSync(query) ? relative(context, resolve(query)) : query;
}

function configOf(builds: { name?: string }[], at: number): { config?: string } {
  return builds.length > 1 ? { config: builds[at].name || String(at + 1) } : {};
}

function notFound(query: string, names: string[], compilations: Compilation[]): Diagnostic {
  const failed = compilations.find((compilation) => compilation.getStats().hasErrors());
  const error = inspect.notFound(query, names);
  return failed
    ? Object.assign(error, { hint: `The build has errors:\n${failed.getStats().toString("errors-only")}` })
    : error;
}

function answer<T extends { config?: string }>(
  invocation: Invocation,
  answers: T[],
  format: (answer: T) => string,
  compilations: Compilation[],
): number {
  const texts = (): string[] =>
    answers.map((each) => (each.config ? `[${each.config}]\n${format(each)}` : format(each)));
  invocation.terminal.print(invocation.values.json ? JSON.stringify(answers, null, 2) : texts().join("\n\n"));
  return reportErrors(invocation, compilations);
}

/** A failed build is explained too, as far as it got. */
function reportErrors({ terminal }: Invocation, compilations: Compilation[]): number {
  const failed = compilations
    .map((compilation) => compilation.getStats())
    .filter((stats) => stats.hasErrors());
  for (const stats of failed) terminal.note(stats.toString("errors-only"));
  return failed.length > 0 ? 1 : 0;
}

function saveAndTell({ terminal }: Invocation, file: string, text: string): void {
  save(file, text);
  terminal.note(`Wrote ${file}`);
}

function readReport(file: string): inspect.Report {
  let data: unknown;
  try {
    data = parseJson(decodeText(readFileSync(file)).text);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(
      code === "ENOENT" ? `There is no file ${file}.` : `${file} can't be read: ${message}`,
    );
  }
  return asUsage(() => inspect.asReport(data, file));
}

function asUsage<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Diagnostic ? new UsageError(error.message, error.hint) : error;
  }
}
