import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Compilation, Compiler } from "@bundler/compiler";
import { ancestorsOf, type Configuration } from "@bundler/config";
import { keepMappings, type PlacedReport, recordBuild, REPORT_FORMAT, ReportStore } from "@bundler/inspect";
import type { Invocation } from "./commands";
import { type AnyCompiler, closeCompiler, compilerFor, runCompiler } from "./compilers";
import { loadProject, type Project } from "./configs/project";

/** Flags that only say what to do with a report. */
const PRESENTATION = ["json", "out", "report", "fresh", "color"];

/** The saved report if it is current, and then there are no compilations. Or else a new one, which is saved. */
export async function currentReport(
  invocation: Invocation,
): Promise<PlacedReport & { compilations: Compilation[] }> {
  const { values, options, terminal } = invocation;
  const startTime = Date.now();
  const project = await loadProject(invocation);
  const folder = reportFolder();
  const flags = [Object.entries(values).filter(([name]) => !PRESENTATION.includes(name)), options.values];
  const request = { flags, configs: project.configs, configFiles: [...project.reader.files], startTime };
  const store = folder ? new ReportStore(folder, request) : undefined;
  const saved = store?.load();
  if (saved && !values.fresh) {
    terminal.note("Nothing has changed since the last report, so that is used. --fresh builds again.");
    return { ...saved, compilations: [] };
  }

  const compilations = await buildUnwritten(project, invocation, keepMappings);
  const placed: PlacedReport = {
    report: { format: REPORT_FORMAT, builds: compilations.map(recordBuild) },
    contexts: compilations.map(({ compiler }) => compiler.context),
  };
  const hasFailed = placed.report.builds.some(({ errors }) => errors?.length);
  const obstacle = hasFailed ? undefined : await store?.save(placed, compilations);
  if (obstacle) terminal.note(`The next question will build again, since ${obstacle}.`);
  return { ...placed, compilations };
}

/** Builds in memory. The disk cache is read, and left as it is. */
export async function buildUnwritten(
  project: Project,
  invocation: Invocation,
  prepare?: (compiler: Compiler) => unknown,
  adjust = (config: Configuration): Configuration => config,
): Promise<Compilation[]> {
  const configs = project.configs.map(({ cache, ...config }) =>
    adjust({
      ...config,
      cache: typeof cache === "object" && cache.type === "filesystem" ? { ...cache, readonly: true } : false,
    }),
  );
  const compiler = compilerFor({ ...project, configs }, invocation);
  for (const part of partsOf(compiler)) {
    part.hooks.shouldEmit.tap({ name: "Inspect", stage: -Infinity }, () => false);
    prepare?.(part);
  }
  const stats = await runCompiler(compiler).finally(() => closeCompiler(compiler));
  return ("stats" in stats ? stats.stats : [stats]).map(({ compilation }) => compilation);
}

export function partsOf(compiler: AnyCompiler): Compiler[] {
  return "compilers" in compiler ? compiler.compilers : [compiler];
}

/** A folder that is no package gets no cache folder. */
function reportFolder(): string | undefined {
  const root = ancestorsOf(process.cwd()).find((folder) => existsSync(join(folder, "package.json")));
  return root && join(root, process.versions.pnp ? ".yarn" : "node_modules", ".cache", "bundler-reports");
}
