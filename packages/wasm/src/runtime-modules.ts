import type { Chunk } from "@bundler/chunks";
import { pathToOutputFolder, RuntimeModule, type Compilation } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { js } from "@bundler/runtime-templates";
import type { WasmLoading } from "./loading-plugin";
import { LOADS_BY_NAME } from "./requirements";
import type { WasmFile } from "./wasm-generator";

/** Defines the function from a file's name or URL to a promise of its `WebAssembly.Module`. */
export class CompileWasmRuntimeModule extends RuntimeModule {
  constructor(private readonly loading: WasmLoading) {
    super("wasm loading");
  }

  override generate(): string {
    const { compilation, chunk } = this;
    const isNode = 'typeof process !== "undefined" && process.versions && process.versions.node';
    return js`
      ${RuntimeGlobals.compileWasm} = function(file) {
        ${this.loading === "async-node" && readFile(compilation, chunk)}
        ${
          this.loading === "universal" &&
          js`
            if (${isNode}) {
              ${readFile(compilation, chunk)}
            }
          `
        }
        ${this.loading !== "async-node" && fetchFile(compilation, this.chunkGraph.getTreeRuntimeRequirements(chunk).has(LOADS_BY_NAME))}
      };
    `;
  }
}

export class InstantiateWasmRuntimeModule extends RuntimeModule {
  constructor() {
    super("wasm instantiation");
  }

  override generate(): string {
    return js`
      ${RuntimeGlobals.instantiateWasm} = function(exports, file, imports) {
        return ${RuntimeGlobals.compileWasm}(file)
          .then(function(module) { return WebAssembly.instantiate(module, imports); })
          .then(function(instance) { return Object.assign(exports, instance.exports); });
      };
    `;
  }
}

/** Makes a chunk wait for its synchronous modules to be compiled. */
export class WasmChunkRuntimeModule extends RuntimeModule {
  constructor() {
    super("wasm chunk loading", RuntimeModule.STAGE_ATTACH);
  }

  override generate(): string {
    const { chunkGraph, codeGenerationResults } = this.compilation;
    const rows = [...this.chunk.getAllAsyncChunks()].flatMap((chunk) => {
      const files = [...(chunkGraph.getChunkModulesIterableBySourceType(chunk, "webassembly") ?? [])].flatMap(
        (module) => {
          const file = codeGenerationResults.getData(module, chunk.runtime, "wasmFile") as
            | WasmFile
            | undefined;
          if (!file || module.type !== "webassembly/sync") return [];
          return `[${JSON.stringify(chunkGraph.getModuleId(module))}, ${file.path.toCode(new Set())}]`;
        },
      );
      return files.length > 0 ? `${JSON.stringify(chunk.id)}: [${files.sort().join(", ")}]` : [];
    });
    return js`
      var wasmByChunk = {
        ${rows.sort().join(",\n")}
      };
      var compiling = {};
      ${RuntimeGlobals.wasmInstances} = {};
      ${RuntimeGlobals.ensureChunkHandlers}.wasm = function(chunkId, promises) {
        (wasmByChunk[chunkId] || []).forEach(function(entry) {
          var id = entry[0];
          promises.push(compiling[id] = compiling[id] || ${RuntimeGlobals.compileWasm}(entry[1]).then(function(module) {
            ${RuntimeGlobals.wasmInstances}[id] = module;
          }, function(error) {
            compiling[id] = undefined;
            throw error;
          }));
        });
      };
    `;
  }
}

function fetchFile({ outputOptions }: Compilation, byName: boolean): string {
  const mayFallBack = outputOptions.wasmStreamingFallback !== false;
  return js`
    var url = ${byName && `typeof file == "string" ? ${RuntimeGlobals.publicPath} + file : `}file;
    return fetch(url).then(function(response) {
      if (response.ok === false) throw new Error("Loading " + url + " failed with status " + response.status + ".");
      var compileBytes = function() { return response.arrayBuffer().then(WebAssembly.compile); };
      if (typeof WebAssembly.compileStreaming !== "function") return compileBytes();
      ${
        mayFallBack
          ? js`
              return WebAssembly.compileStreaming(response)["catch"](function(error) {
                if (response.headers.get("Content-Type") === "application/wasm") throw error;
                console.warn("The server doesn't send " + url + " as application/wasm, so it loads more slowly.");
                return compileBytes();
              });
            `
          : "return WebAssembly.compileStreaming(response);"
      }
    });
  `;
}

function readFile(compilation: Compilation, chunk: Chunk): string {
  const { outputOptions, runtimeTemplate } = compilation;
  const builtIn = (name: string): string => runtimeTemplate.renderNodePrefixForCoreModule(name);
  const path = `${JSON.stringify(pathToOutputFolder(compilation, chunk, true))} + file.replace(/[?#].*/, "")`;
  const read = (fs: string, file: string): string => `${fs}.promises.readFile(${file})`;
  if (!outputOptions.module) {
    return `return ${read(`require(${builtIn("fs")})`, `require(${builtIn("path")}).join(__dirname, ${path})`)}.then(WebAssembly.compile);`;
  }
  return js`
    return ${outputOptions.importFunctionName}(${builtIn("fs")})
      .then(function(fs) { return ${read("fs", `typeof file == "string" ? new URL(${path}, ${outputOptions.importMetaName}.url) : file`)}; })
      .then(WebAssembly.compile);
  `;
}
