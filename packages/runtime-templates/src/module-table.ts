import { ConcatSource, OriginalSource, type Source } from "webpack-sources";
import { literal, toNormalComment } from "./text";

type Id = string | number;

/** What rendering needs of a chunk and its graphs, which live on higher floors. */
export interface TableContext<M, Runtime = unknown> {
  chunk: { runtime: Runtime };
  chunkGraph: { getModuleId(module: M): Id | null };
}

export interface RenderableRuntimeModule {
  name: string;
  identifier(): string;
  getGeneratedCode(): string | null | undefined;
  shouldIsolate(): boolean;
}

export interface RuntimeModulesContext<M, Runtime> {
  chunk: { runtime: Runtime };
  runtimeTemplate: { functionHead(args?: string): string };
  codeGenerationResults?: {
    has(module: M, runtime: Runtime): boolean;
    get(module: M, runtime: Runtime): { sources: Map<string, Source> };
  };
  useSourceMap?: boolean;
}

/** The object literal that maps module ids to factories, or `null` if there are no modules. */
export function renderChunkModules<M>(
  context: TableContext<M>,
  modules: readonly M[],
  renderModule: (module: M, renderInArray?: boolean) => Source | null | undefined,
): Source | null {
  if (modules.length === 0) return null;
  const table = new ConcatSource("{\n");
  for (const module of modules) {
    const id = context.chunkGraph.getModuleId(module);
    if (id === null) continue;
    table.add(`\n${propertyKey(id)}:\n`);
    table.add(renderModule(module, false) ?? "false");
    table.add(",\n");
  }
  table.add("\n}");
  return table;
}

function propertyKey(id: Id): string {
  // Written plainly, this key would set the table's prototype.
  return id === "__proto__" ? '["__proto__"]' : literal(id);
}

/** The lowest and highest id, if all are numbers and an array of them would be mostly full. */
export function getModulesArrayBounds(modules: readonly { id: Id }[]): [number, number] | false {
  let lowest = Infinity;
  let highest = -Infinity;
  for (const { id } of modules) {
    if (typeof id !== "number") return false;
    lowest = Math.min(lowest, id);
    highest = Math.max(highest, id);
  }
  return modules.length > 0 && highest - lowest < modules.length * 2 && [lowest, highest];
}

/** The statements that install the given pieces of the runtime. */
export function renderRuntimeModules<M extends RenderableRuntimeModule, Runtime>(
  modules: Iterable<M>,
  context: RuntimeModulesContext<NoInfer<M>, Runtime>,
): Source {
  const { chunk, codeGenerationResults: results, runtimeTemplate } = context;
  const statements = new ConcatSource();
  for (const module of modules) {
    const code = results?.has(module, chunk.runtime)
      ? results.get(module, chunk.runtime).sources.get("runtime")
      : generatedNow(module, context.useSourceMap);
    if (!code) continue;
    const isolated = module.shouldIsolate();
    statements.add(`${toNormalComment(module.identifier())}\n`);
    if (isolated) statements.add(`(${runtimeTemplate.functionHead()} {\n`);
    statements.add(code);
    statements.add(isolated ? "\n})();\n\n" : "\n\n");
  }
  return statements;
}

function generatedNow(module: RenderableRuntimeModule, mapped = false): Source | string | null | undefined {
  const code = module.getGeneratedCode();
  return code && mapped ? new OriginalSource(code, module.identifier()) : code;
}

/** The function by which a chunk that is loaded later adds pieces to the runtime. */
export function renderChunkRuntimeModules<M extends RenderableRuntimeModule, Runtime>(
  modules: Iterable<M>,
  context: RuntimeModulesContext<NoInfer<M>, Runtime>,
): Source {
  return new ConcatSource("function(__webpack_require__) {\n", renderRuntimeModules(modules, context), "}");
}
