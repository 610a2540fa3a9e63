import { createHash } from "@bundler/cache";
import { type Compilation, NormalModule } from "@bundler/compiler";
import {
  type AsyncDependenciesBlock,
  type DependenciesBlock,
  Dependency,
  type ExportsInfo,
  type Module,
  type RuntimeSpec,
} from "@bundler/module-graph";
import { exportTable, HarmonyImportDependency, hasSealedNamespace } from "@bundler/parser";

/** All that a module's generated code reads from the graphs. None, for a module whose code may read more. */
export type SignatureOf = (module: Module, runtime: RuntimeSpec) => string | undefined;

/** Two builds of one module with equal signatures generate the same code. Call this once ids are given. */
export function codeSignatures(compilation: Compilation): SignatureOf {
  const { moduleGraph, chunkGraph, runtimeTemplate } = compilation;
  if (!codeReadsNeighboursOnly(compilation)) return () => undefined;

  const faces = new Map<Module, string>();
  const faceOf = (module: Module): string => {
    let face = faces.get(module);
    if (face === undefined) faces.set(module, (face = describeFace(compilation, module)));
    return face;
  };

  const describeBlock = (block: DependenciesBlock, runtime: RuntimeSpec, inCycle = false): string => {
    let text = "";
    let last: Module | undefined;
    for (const dependency of block.dependencies) {
      const connection = moduleGraph.getConnection(dependency);
      if (connection && connection.module !== last) text += faceOf((last = connection.module));
      text += connection ? (STATES.get(connection.getActiveState(runtime)) ?? "~") : "-";
      if (inCycle && dependency instanceof HarmonyImportDependency)
        text += dependency.getEvaluationOrder(moduleGraph);
      const meta = moduleGraph.getMetaIfExisting(dependency);
      if (meta?.ids) text += JSON.stringify(meta.ids);
      if (dependency.updateHash !== Dependency.prototype.updateHash) text += pluginHash(dependency, runtime);
    }
    for (const inner of block.blocks) text += `(${describeChunks(inner)}${describeBlock(inner, runtime)})`;
    return text;
  };

  const describeChunks = (block: AsyncDependenciesBlock): string => {
    const group = chunkGraph.getBlockChunkGroup(block);
    return JSON.stringify(
      group && [group.options, group.chunks.map((chunk) => [chunk.id, chunk.hasRuntime()])],
    );
  };

  const pluginHash = (dependency: Dependency, runtime: RuntimeSpec): string => {
    const hash = createHash("md5");
    dependency.updateHash(hash, { chunkGraph, runtime, runtimeTemplate });
    return hash.digest("hex");
  };

  return (module, runtime) => {
    if (!isPlainScript(module) || module.codeGenerationDependencies || passesExportsOn(module))
      return undefined;
    const cycleStart = moduleGraph.getCycleStart(module);
    let text = `${faceOf(module)}${chunkGraph.isEntryModule(module)} ${cycleStart} ${hasSealedNamespace(module, moduleGraph)}`;
    text += describeBlock(module, runtime, cycleStart !== Infinity);
    for (const dependency of module.presentationalDependencies ?? []) {
      if (dependency.updateHash !== Dependency.prototype.updateHash) text += pluginHash(dependency, runtime);
    }
    return text;
  };
}

/** With some options, code depends on how distant modules use it, or holds the names of files. */
export function codeReadsNeighboursOnly({ options, hooks }: Compilation): boolean {
  const { usedExports, inlineExports, mangleExports } = options.optimization;
  return !(
    usedExports ||
    inlineExports ||
    mangleExports ||
    options.output.module ||
    hooks.afterCodeGeneration.isUsed()
  );
}

/** A script that our own code builds and generates. */
export function isPlainScript(module: Module): module is NormalModule {
  return module.type.startsWith("javascript/") && module.constructor === NormalModule;
}

const STATES = new Map<unknown, string>([
  [true, "+"],
  [false, "!"],
]);

/** The code of a re-export depends on all that lies behind it. */
function passesExportsOn(module: Module): boolean {
  const table = exportTable(module);
  return table !== undefined && table.reexports.size + table.stars.length > 0;
}

/** What an importer's code knows of a module. */
function describeFace({ moduleGraph, chunkGraph }: Compilation, module: Module): string {
  const { exportsType, defaultObject, strictHarmonyModule } = module.buildMeta ?? {};
  const seen = new Set<ExportsInfo>();
  const describeExports = (exports: ExportsInfo): string => {
    if (seen.has(exports)) return "^";
    seen.add(exports);
    let text = `{${exports.otherExportsInfo.provided}`;
    for (const info of exports.orderedExports) {
      // Asking after a name gives it a record, which says no more than the one for all others.
      if (info.provided === exports.otherExportsInfo.provided && !info.exportsInfo) continue;
      text += `,${info.name}:${info.provided}${info.exportsInfo ? describeExports(info.exportsInfo) : ""}`;
    }
    return `${text}}`;
  };
  const exports = describeExports(moduleGraph.getExportsInfo(module));
  // Importers of a large barrel would each hold all of its names.
  const digest = exports.length > 200 ? createHash("md5").update(exports).digest("base64") : exports;
  const kind = `${module.type} ${exportsType} ${defaultObject} ${strictHarmonyModule} ${moduleGraph.isAsync(module)}`;
  const isIncluded = chunkGraph.getNumberOfModuleChunks(module) > 0;
  const behind = module.standsFor(moduleGraph)?.identifier() ?? "";
  return `[${chunkGraph.getModuleId(module)} ${isIncluded} ${module.identifier()}${behind} ${kind} ${module.getExportsType(moduleGraph)} ${digest}]`;
}
