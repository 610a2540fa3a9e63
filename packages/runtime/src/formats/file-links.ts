import { posix } from "node:path";
import type { Chunk } from "@bundler/chunks";
import {
  type Compilation,
  pathToOutputFolder,
  RuntimeModule,
  scriptFilename,
  scriptFilenameShape,
} from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { templates } from "@bundler/runtime-templates";
import { loaderOptions } from "../chunk-loader";
import { chunkLoadingOf, Piece, type Site } from "../piece";

/** The request by which one chunk's script reaches another's. */
export function relativeRequest(compilation: Compilation, from: Chunk, to: Chunk): string {
  const target = scriptFilename(compilation, to).replace(/^\/+/, "");
  const folder = posix.dirname(scriptFilenameShape(compilation, from).split("?")[0]);
  if (folder.startsWith("..") || target.startsWith("..")) {
    return pathToOutputFolder(compilation, from, true) + target;
  }
  const path = posix.relative(posix.join("/", folder), `/${target}`);
  return path.startsWith("../") ? path : `./${path}`;
}

/** What a script's name depends on, for the hash of a script that holds this name. */
export function fileIdentity(compilation: Compilation, chunk: Chunk): string {
  const shape = scriptFilenameShape(compilation, chunk);
  const isHashed = chunk.hash === undefined || scriptFilename(compilation, chunk, "x") !== shape;
  return isHashed ? `${shape} ${chunk.contentHash.javascript ?? ""}` : shape;
}

const INSTALLERS = {
  commonjs: {
    loaders: ["require", "async-node"],
    write: (site: Site) => templates.node.commonjsInstaller("require", loaderOptions(site, "require")),
  },
  module: {
    loaders: ["import"],
    write: (site: Site) => templates.import.moduleInstaller(loaderOptions(site, "module")),
  },
};

/** Entry files hand their chunks to `__webpack_require__.C`, even where the runtime itself loads none in this format. */
export function addInstaller(compilation: Compilation, format: keyof typeof INSTALLERS): void {
  const { loaders, write } = INSTALLERS[format];
  compilation.hooks.runtimeRequirementInTree
    .for(RuntimeGlobals.externalInstallChunk)
    .tap("InstallChunkPlugin", (chunk, requirements, { chunkGraph }) => {
      requirements.add(RuntimeGlobals.moduleFactoriesAddOnly);
      if (loaders.includes(chunkLoadingOf(compilation, chunk) || "")) return;
      const options = { stage: RuntimeModule.STAGE_ATTACH, scoped: true };
      compilation.addRuntimeModule(chunk, new Piece("install chunk", write, options), chunkGraph);
    });
}
