import type { Hash } from "@bundler/cache";
import type { Chunk } from "@bundler/chunks";
import {
  type Compilation,
  type Compiler,
  type JavascriptHashContext,
  plainExportsOf,
  scriptEntryModules,
  type StartupRenderContext,
} from "@bundler/compiler";
import type { LibraryOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import { repeatable } from "@bundler/hooks";
import { type Module, type ModuleGraph, propertyAccess, RuntimeGlobals } from "@bundler/module-graph";
import { exportTable } from "@bundler/parser";
import { ConcatSource, type Source } from "webpack-sources";
import { ExternalModule } from "../externals/external-module";
import { exportName, moduleSpecifier } from "../externals/import-statements";
import { AbstractLibraryPlugin, keepExports, type LibraryContext } from "./abstract-library-plugin";
import { nameError } from "./names";

/** The option `library.export`, as a path. */
type Library = LibraryContext<string[]>;

/** A script whose code has none of these exports nothing. */
const EXPORTING = [RuntimeGlobals.module, RuntimeGlobals.exports, RuntimeGlobals.thisAsExports];

/** Gives the entry's exports as `export` statements. Where scope hoisting can oblige, they name its own bindings. */
export class ModuleLibraryPlugin extends AbstractLibraryPlugin<string[]> {
  constructor({ type }: { type: string }) {
    super({ pluginName: "ModuleLibraryPlugin", type });
  }

  override apply(compiler: Compiler): void {
    super.apply(compiler);
    compiler.hooks.thisCompilation.tap("ModuleLibraryPlugin", (compilation) => {
      compilation.hooks.afterOptimizeChunks.tap(repeatable("ModuleLibraryPlugin"), () =>
        excuseMovedEntries(compilation),
      );
    });
  }

  override parseOptions(library: LibraryOptions): string[] {
    if (library.name) throw nameError(library, "must not be set");
    return [library.export ?? []].flat();
  }

  override finishEntryModule(module: Module, entryName: string, { compilation, options }: Library): void {
    if (!compilation.outputOptions.module) {
      throw new Diagnostic(`A "${this.type}" library needs output that is ES modules.`, {
        code: "library-format",
        hint: "Set output.module to true.",
      });
    }
    keepExports(compilation, entryName, module, options);
    if (options.length === 0) compilation.moduleGraph.nodeOf(module).plainExports = true;
  }

  override renderStartup(
    source: Source,
    module: Module,
    { chunk }: StartupRenderContext,
    library: Library,
  ): Source {
    return new ConcatSource(source, exportStatements(module, chunk, library));
  }

  override chunkHash(
    chunk: Chunk,
    hash: Hash,
    { chunkGraph }: JavascriptHashContext,
    library: Library,
  ): void {
    hash.update(exportStatements(scriptEntryModules(chunk, chunkGraph).at(-1) as Module, chunk, library));
  }
}

function exportStatements(module: Module, chunk: Chunk, library: Library): string {
  const { codeGenerationResults, moduleGraph, chunkGraph } = library.compilation;
  const [home] = chunkGraph.isModuleInChunk(module, chunk) ? [chunk] : chunkGraph.getModuleChunks(module);
  const { data, runtimeRequirements } = codeGenerationResults.get(module, home.runtime);
  const plain = plainExportsOf(data);
  const hasExports = EXPORTING.some((requirement) => runtimeRequirements?.has(requirement));
  if (!plain && !hasExports && !module.buildMeta.exportsType) return "";
  const { code, bindings } = plain ? { code: "", ...plain } : copiedExports(module, library);
  const list = Array.from(bindings, ([name, binding]) =>
    name === binding ? name : `${binding} as ${exportName(name)}`,
  );
  const stars = library.options.length > 0 ? [] : starExternals(module, moduleGraph);
  const statements = [
    ...(list.length > 0 ? [`export { ${list.join(", ")} };\n`] : []),
    ...new Set(stars.map((external) => `export * from ${moduleSpecifier(external)};\n`)),
  ];
  return code + statements.join("");
}

/** Variables that hold what the exports object has once the entry has run. */
function copiedExports(module: Module, { compilation, options: path }: Library) {
  const { moduleGraph, runtimeTemplate } = compilation;
  const values = new Map<string, string>();
  const type = module.getExportsType(moduleGraph);
  if (path.length > 0) values.set(path[path.length - 1], propertyAccess(path));
  else {
    for (const { name, provided } of moduleGraph.getExportsInfo(module).orderedExports) {
      if (provided && name !== "__esModule") values.set(name, propertyAccess([name]));
    }
    if (type !== "namespace") values.set("default", "");
  }
  let code = moduleGraph.isAsync(module) ? "__webpack_exports__ = await __webpack_exports__;\n" : "";
  const bindings = new Map<string, string>();
  for (const [name, member] of values) {
    const binding = `__webpack_exports__${/^[A-Za-z][\w$]*$/.test(name) ? name : bindings.size}`;
    code += `${runtimeTemplate.renderConst()} ${binding} = __webpack_exports__${member};\n`;
    bindings.set(name, binding);
  }
  return { code, bindings };
}

/** The ES module externals whose exports a chain of `export *` makes the module's own. */
function starExternals(entry: Module, moduleGraph: ModuleGraph): ExternalModule[] {
  const reached = new Set([entry]);
  for (const module of reached) {
    const source = (module as { rootModule?: Module }).rootModule ?? module;
    for (const star of exportTable(source)?.stars ?? []) reached.add(moduleGraph.getModule(star) ?? entry);
  }
  return [...reached].filter((module) => module instanceof ExternalModule).filter(isEsm);
}

function isEsm(module: ExternalModule): boolean {
  return module.resolvedType === "module" && module.pathFor().length === 1;
}

/** An entry that has been split off into another file is reached through its exports object, like any module there. */
function excuseMovedEntries({ chunks, chunkGraph, moduleGraph }: Compilation): void {
  for (const chunk of chunks) {
    for (const entry of scriptEntryModules(chunk, chunkGraph)) {
      if (!chunkGraph.isModuleInChunk(entry, chunk)) moduleGraph.nodeOf(entry).plainExports = false;
    }
  }
}
