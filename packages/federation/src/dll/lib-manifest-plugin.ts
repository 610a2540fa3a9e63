import type { Chunk } from "@bundler/chunks";
import { type Compilation, type Compiler, OutputFolder, type OutputFileSystem } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { Diagnostic } from "@bundler/diagnostics";
import type { BuildMeta } from "@bundler/module-graph";

/** What a manifest says of one module. */
export interface ListedModule {
  id: string | number;
  buildMeta?: BuildMeta;
  exports?: string[] | true;
}

export interface DllManifest {
  name?: string;
  type?: string;
  /** By each module's path. */
  content: Record<string, ListedModule>;
}

/** Writes, for each entry, which modules it holds and under which ids. The format is webpack's. */
export class LibManifestPlugin {
  constructor(public options: FederationOptions["DllPlugin"]) {
    validateFederationOptions("DllPlugin", options);
  }

  apply(compiler: Compiler): void {
    // After `output.clean`, in case the manifest is in the output folder.
    compiler.hooks.emit.tapPromise({ name: "LibManifestPlugin", stage: 110 }, async (compilation) => {
      const files = new Map<string, string>();
      for (const entrypoint of compilation.entrypoints.values()) {
        const chunk = entrypoint.getEntrypointChunk();
        const file = compilation.getPath(this.options.path, { chunk });
        if (files.has(file)) {
          throw new Diagnostic(`Two entries would write the DLL manifest ${file}.`, {
            code: "dll-manifest",
            hint: "Put [name] in the plugin's `path`.",
          });
        }
        const manifest = this.manifestOf(compilation, chunk, entrypoint.chunks);
        files.set(file, JSON.stringify(manifest, null, this.options.format ? 2 : undefined));
      }
      const folder = new OutputFolder(compiler.intermediateFileSystem as OutputFileSystem);
      for (const [file, text] of files) {
        if (!(await folder.holds(file, text))) await folder.write(file, text);
      }
    });
  }

  private manifestOf(compilation: Compilation, chunk: Chunk, parts: readonly Chunk[]): DllManifest {
    const { chunkGraph, moduleGraph } = compilation;
    const { name, type, entryOnly, context = compilation.compiler.context } = this.options;
    const rows: [string, ListedModule][] = [];
    for (const module of parts.flatMap((part) => chunkGraph.getChunkModules(part))) {
      const [path, id] = [module.libIdent({ context }), chunkGraph.getModuleId(module)];
      const isEntry = moduleGraph
        .getIncomingConnections(module)
        .some((use) => use.dependency?.type === "entry");
      if (path === null || id === null || (entryOnly && !isEntry)) continue;
      const { exportsType, defaultObject, strictHarmonyModule, sideEffectFree } = module.buildMeta;
      const async = moduleGraph.isAsync(module) || undefined;
      const provided = moduleGraph.getProvidedExports(module);
      const buildMeta = { exportsType, defaultObject, strictHarmonyModule, sideEffectFree, async };
      rows.push([path, { id, buildMeta, exports: Array.isArray(provided) ? provided : undefined }]);
    }
    return {
      name: name && compilation.getPath(name, { chunk, contentHashType: "javascript" }),
      type,
      content: Object.fromEntries(rows.sort(([a], [b]) => (a < b ? -1 : 1))),
    };
  }
}
