import type { Chunk } from "@bundler/chunks";
import type { Compilation } from "@bundler/compiler";
import { type Module, forEachRuntime } from "@bundler/module-graph";
import { HarmonyImportDependency } from "@bundler/parser";
import { ConcatenatedModule, type ScopeSettings } from "./concatenated-module";
import { type Graphs, canExportPlainly, sourceModule } from "./eligibility";
import { findGroups } from "./groups";
import { type Vertex, importGraph } from "./import-graph";
import { findNests } from "./nest";
import type { ModuleConcatenationOptions } from "./plugin";
import { recordObstacle } from "./reasons";

type Group = [root: Module, members: Set<Module>];

export function hoistModules(compilation: Compilation, options: ModuleConcatenationOptions): void {
  const { moduleGraph, chunkGraph } = compilation;
  const graphs: Graphs = { moduleGraph, chunkGraph };
  const wantsPlainExports = (module: Module) => moduleGraph.nodeOf(module).plainExports;

  const vertices = importGraph(compilation.chunks, graphs);
  const shared = findGroups(vertices);
  const { own, importedEntries } = groupsWithinRuntimes(compilation.chunks, vertices, graphs);
  const groups: Group[] = [...own, ...importedEntries];
  for (const [root, members] of shared)
    if (root.canHost && !own.has(root.module)) groups.push([root.module, members]);

  // Decided before any connection moves.
  const plain = new Set(groups.filter(([root, members]) => canExportPlainly(root, moduleGraph, members)));
  for (const group of groups) {
    const [root, members] = group;
    if (importedEntries.includes(group)) {
      // Unless each other entry has hoisted its copy, they need its exports object.
      if (chunkGraph.getNumberOfModuleChunks(root) !== 1) continue;
      plain.add(group);
    }
    if (options.onlyPlainExports && !wantsPlainExports(root)) continue;
    // A root of shared code may have been hoisted into every entry that uses it.
    if (chunkGraph.getNumberOfModuleChunks(root) === 0 || (members.size === 1 && !plain.has(group))) continue;
    const settings = { keepNames: options.keepNames ?? true, plainExports: plain.has(group) };
    replaceWithConcatenation(compilation, new ConcatenatedModule(root, members, settings));
  }
  if (options.onlyPlainExports) return;
  for (const { module, obstacle } of vertices) if (obstacle) recordObstacle(moduleGraph, module, obstacle);

  // What happens after a module has thrown is up to the registry.
  const { strictModuleErrorHandling, strictModuleExceptionHandling } = compilation.outputOptions;
  if (options.commonjs === false || strictModuleErrorHandling || strictModuleExceptionHandling) return;
  const settings = { keepNames: options.keepNames ?? true, plainExports: false };
  for (const [host, modules] of findNests(compilation)) nest(compilation, host, modules, settings);
}

function nest(compilation: Compilation, root: Module, modules: Module[], settings: ScopeSettings): void {
  const { moduleGraph, chunkGraph } = compilation;
  const host =
    root instanceof ConcatenatedModule ? root : new ConcatenatedModule(root, new Set([root]), settings);
  if (host !== root) replaceWithConcatenation(compilation, host);
  const nested = new Set(modules);
  for (const module of modules) {
    host.nest(module);
    moduleGraph.addReason(sourceModule(module), { code: "nested", root: host.rootModule });
    moduleGraph.copyOutgoingModuleConnections(module, host, (use) => !nested.has(use.module));
    for (const chunk of chunkGraph.getModuleChunks(host)) chunkGraph.disconnectChunkAndModule(chunk, module);
    if (module instanceof ConcatenatedModule && chunkGraph.getNumberOfModuleChunks(module) === 0) {
      compilation.modules.delete(module);
      compilation.modules.add(module.rootModule);
    }
  }
}

/**
 * Entries with runtimes of their own each have a copy of the modules that they share. Seen from one runtime, such a
 * module may have its importers in one scope.
 */
function groupsWithinRuntimes(
  chunks: Iterable<Chunk>,
  vertices: Vertex[],
  graphs: Graphs,
): { own: Map<Module, Set<Module>>; importedEntries: Group[] } {
  const own = new Map<Module, Set<Module>>();
  /** The entries of a library that its other entries import, each as its own runtime sees it. */
  const importedEntries: Group[] = [];
  const runtimeOf = new Map(vertices.map(({ module, runtime }) => [module, runtime]));
  if (vertices.every(({ runtime }) => typeof runtime !== "object")) return { own, importedEntries };

  const chunksByRuntime = new Map<string | undefined, Chunk[]>();
  for (const chunk of chunks) {
    forEachRuntime(chunk.runtime, (name) => {
      const list = chunksByRuntime.get(name);
      if (list) list.push(chunk);
      else chunksByRuntime.set(name, [chunk]);
    });
  }
  for (const [name, list] of chunksByRuntime) {
    const graph = importGraph(list, graphs, name);
    let present: Set<Module> | undefined;
    for (const [{ module, canHost, chunks: homes }, members] of findGroups(graph)) {
      if (!canHost) continue;
      if (runtimeOf.get(module) === name) own.set(module, members);
      else if (homes.some((home) => graphs.chunkGraph.isEntryModuleInChunk(module, home))) {
        present ??= new Set(graph.map((vertex) => vertex.module));
        if (canExportPlainly(module, graphs.moduleGraph, members, present))
          importedEntries.push([module, members]);
      }
    }
  }
  // An entry is in more chunks than those that import it, and takes its turn after them.
  const copies = ([module]: Group): number => graphs.chunkGraph.getNumberOfModuleChunks(module);
  return { own, importedEntries: importedEntries.sort((a, b) => copies(a) - copies(b)) };
}

function replaceWithConcatenation(compilation: Compilation, concatenated: ConcatenatedModule): void {
  const { moduleGraph, chunkGraph } = compilation;
  const { rootModule: root, members } = concatenated;
  const chunks = chunkGraph.getModuleChunks(root);
  // Only import statements are settled inside the scope. An `import()` of the root goes through the registry.
  moduleGraph.moveModuleConnections(root, concatenated, (use) => {
    const other = use.module === root ? use.originModule : use.module;
    return !other || !members.has(other) || !(use.dependency instanceof HarmonyImportDependency);
  });
  for (const member of members) {
    if (member === root) continue;
    moduleGraph.addReason(member, { code: "hoisted", root });
    moduleGraph.copyOutgoingModuleConnections(member, concatenated, (use) => !members.has(use.module));
    for (const chunk of chunks) {
      // An asset or a style sheet keeps its place in the chunk for the file that it gives.
      const types = chunkGraph.getChunkModuleSourceTypes(chunk, member);
      const others =
        types.size === 1 && types.has("javascript") ? [] : [...types].filter((type) => type !== "javascript");
      if (others.length === 0) chunkGraph.disconnectChunkAndModule(chunk, member);
      else chunkGraph.setChunkModuleSourceTypes(chunk, member, new Set(others));
    }
  }
  moduleGraph.cloneModuleAttributes(root, concatenated);
  moduleGraph.setIssuer(concatenated, moduleGraph.getIssuer(root) ?? null);

  chunkGraph.replaceModule(root, concatenated);
  compilation.modules.delete(root);
  compilation.modules.add(concatenated);
  if (compilation.builtModules.has(root)) compilation.builtModules.add(concatenated);
}
