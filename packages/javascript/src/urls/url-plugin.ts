import { type Compilation, type Compiler, completeStaticUrls, hasImportMeta } from "@bundler/compiler";
import type { JavascriptParserOptions } from "@bundler/config";
import type { DependencyTemplate } from "@bundler/dependency-templates";
import { adjustable } from "@bundler/chunks";
import { URLDependency, type UrlSettings, WorkerDependency } from "@bundler/parser";
import { requestSettings } from "../commonjs/settings";
import { onJavascriptParser } from "../modules/parsers";

const NAME = "URLPlugin";
const WORKERS = [
  "Worker",
  "SharedWorker",
  "navigator.serviceWorker.register()",
  "Worker from worker_threads",
];
const WORKLETS = [
  "*context.audioWorklet.addModule()",
  "*audioContext.audioWorklet.addModule()",
  "*audioWorklet.addModule()",
  "CSS.paintWorklet.addModule()",
  "CSS.layoutWorklet.addModule()",
  "CSS.animationWorklet.addModule()",
];

const templates = () => require("./templates") as typeof import("./templates");

/** `new URL(request, import.meta.url)`: the files that it names, and the workers that it starts. */
export class UrlPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      for (const [dependencyClass, apply] of [
        [URLDependency, (...args) => templates().writeAssetUrl(compilation, ...args)],
        [WorkerDependency, (...args) => templates().writeWorkerUrl(compilation, ...args)],
      ] satisfies [unknown, DependencyTemplate["apply"]][]) {
        compilation.dependencyFactories.set(dependencyClass, normalModuleFactory);
        compilation.dependencyTemplates.set(dependencyClass, { apply });
      }
      onJavascriptParser(normalModuleFactory, NAME, (parser, options) => {
        parser.use("source-phase", { enabled: Boolean(options.sourceImport) });
        if (parser.sourceType !== "script" && options.importMeta !== false) {
          parser.use("url", urlSettings(options, compilation));
        }
      });
      if (compilation.outputOptions.module) completeStaticUrls(compilation);
      // Late, so that no plugin splits them again.
      compilation.hooks.afterOptimizeChunks.tap(
        adjustable(NAME, 0, () => true),
        () => keepWorkletsWhole(compilation),
      );
    });
  }
}

function urlSettings(options: JavascriptParserOptions, compilation: Compilation): UrlSettings {
  const { module, importMetaName, workerChunkLoading, workerWasmLoading } = compilation.outputOptions;
  return {
    assets: options.url ?? true,
    computed: options.dynamicUrl === false ? undefined : requestSettings(options, compilation),
    workers: callees(options.worker ?? true, WORKERS),
    worklets: callees(options.worklet ?? false, WORKLETS),
    entryOptions: { worker: true, chunkLoading: workerChunkLoading, wasmLoading: workerWasmLoading },
    context: compilation.compiler.context,
    moduleOutput: Boolean(module),
    importMeta: hasImportMeta(compilation) ? importMetaName : undefined,
    nodeWorker: compilation.compiler.platform.node !== false && compilation.compiler.platform.web !== true,
  };
}

function callees(option: boolean | string[], defaults: string[]): string[] {
  if (typeof option === "boolean") return option ? defaults : [];
  return option.flatMap((callee) => (callee === "..." ? defaults : callee));
}

/** A classic script that can load no chunk takes back what was split from it. */
function keepWorkletsWhole({ asyncEntrypoints, chunkGraph, chunks, outputOptions }: Compilation): void {
  if (outputOptions.chunkFormat === "module") return;
  for (const entrypoint of asyncEntrypoints) {
    if (entrypoint.options.chunkLoading !== false) continue;
    const own = entrypoint.getEntrypointChunk();
    for (const part of entrypoint.chunks.filter((chunk) => chunk !== own)) {
      for (const module of chunkGraph.getChunkModules(part)) chunkGraph.connectChunkAndModule(own, module);
      entrypoint.removeChunk(part);
      part.removeGroup(entrypoint);
      if (part.getNumberOfGroups() > 0) continue;
      chunkGraph.disconnectChunk(part);
      chunks.delete(part);
    }
  }
}
