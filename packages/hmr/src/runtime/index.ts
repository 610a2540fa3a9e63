import { type Compilation, RuntimeModule } from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { literal } from "@bundler/runtime-templates";
import { APPLY_SCRIPTS } from "./apply-scripts";
import { CYCLE } from "./cycle";
import { DOWNLOAD_SCRIPTS } from "./download-scripts";
import { MODULE_API } from "./module-api";
import { transportFor } from "./transports";

const NEEDS = [
  RuntimeGlobals.hmrDownloadManifest,
  RuntimeGlobals.hmrDownloadUpdateHandlers,
  RuntimeGlobals.hmrModuleData,
  RuntimeGlobals.interceptModuleExecution,
  RuntimeGlobals.moduleCache,
  RuntimeGlobals.moduleFactories,
  RuntimeGlobals.getFullHash,
  RuntimeGlobals.getChunkUpdateScriptFilename,
  RuntimeGlobals.getUpdateManifestFilename,
];

const CORE = `${MODULE_API}\n${CYCLE}`;
const SCRIPTS = `${DOWNLOAD_SCRIPTS}\n${APPLY_SCRIPTS}`;

/** `module.hot`, and the cycle of checking and applying. Handlers in `hmrC` do the work for each kind of module. */
class HotModuleReplacementRuntimeModule extends RuntimeModule {
  constructor() {
    super("hot module replacement", RuntimeModule.STAGE_BASIC);
  }

  override generate(): string {
    return CORE;
  }
}

/** The handler for scripts. It follows the chunk loader, whose table of chunks it shares. */
class HotScriptsRuntimeModule extends RuntimeModule {
  constructor() {
    super("hot script updates", RuntimeModule.STAGE_ATTACH + 1);
  }

  override generate(): string {
    const { table, code } = transportFor(this.compilation, this.chunk);
    // Without chunk loading there is no loader to keep the table, and only this chunk to list.
    const installed = `var installed = ${table} = ${table} || { __proto__: null, ${literal(this.chunk.id)}: 0 };`;
    return `${code()}\n${installed}\n${SCRIPTS}`;
  }
}

export function provideRuntime(compilation: Compilation): void {
  compilation.hooks.additionalTreeRuntimeRequirements.tap(
    "HotModuleReplacementPlugin",
    (chunk, requirements, { chunkGraph }) => {
      compilation.addRuntimeModule(chunk, new HotModuleReplacementRuntimeModule(), chunkGraph);
      // Code that a loader runs at build time has a chunk of its own. It may use `module.hot`, and is never updated.
      if (!compilation.chunks.has(chunk)) return;
      for (const need of [...NEEDS, ...transportFor(compilation, chunk).needs]) requirements.add(need);
      compilation.addRuntimeModule(chunk, new HotScriptsRuntimeModule(), chunkGraph);
    },
  );
}
