import {
  type Compilation,
  getJavascriptHooks,
  type RenderBootstrapContext,
  scriptEntryModules,
} from "@bundler/compiler";
import { RuntimeGlobals } from "@bundler/module-graph";
import { type Id, js, templates } from "@bundler/runtime-templates";
import { awaitedChunkIds, type PlannedEntry } from "./entry-plan";
import { factoryNeeds } from "./module-factory";

/** The code of a runtime chunk that is neither a module nor a piece of the runtime. */
export interface Bootstrap {
  /** Whether `__webpack_modules__` is read, even if it is empty. */
  needsTable: boolean;
  /** Defines `__webpack_require__`, before the pieces of the runtime extend it. */
  header: string;
  /** Runs the entries, where none of them is inlined. */
  startup: string;
  afterStartup: string;
}

export function planBootstrap(
  compilation: Compilation,
  context: RenderBootstrapContext,
  entries: readonly PlannedEntry[],
): Bootstrap {
  const requirements = context.chunkGraph.getTreeRuntimeRequirements(context.chunk);
  const has = (requirement: string): boolean => requirements.has(requirement);
  const needsRequire =
    has(RuntimeGlobals.require) ||
    has(RuntimeGlobals.interceptModuleExecution) ||
    entries.some((entry) => !entry.inlined);
  const needsScope = [...requirements].some((requirement) => requirement.startsWith(RuntimeGlobals.require));
  const exposesTable = has(RuntimeGlobals.moduleFactories) || has(RuntimeGlobals.moduleFactoriesAddOnly);
  const chunkIds = awaitedChunkIds(compilation, context);
  const { define, call } = startupCode(context, entries, chunkIds);

  const header = js`
    ${(needsRequire || has(RuntimeGlobals.moduleCache)) && "var __webpack_module_cache__ = {};"}
    ${needsRequire ? requireFunction(compilation, context) : needsScope && "var __webpack_require__ = {};"}
    ${exposesTable && "__webpack_require__.m = __webpack_modules__;"}
    ${has(RuntimeGlobals.moduleCache) && "__webpack_require__.c = __webpack_module_cache__;"}
    ${has(RuntimeGlobals.interceptModuleExecution) && "__webpack_require__.i = [];"}
    ${define}
  `;
  const runsWaitingTasks = has(RuntimeGlobals.onChunksLoaded) && entries.length > 0 && chunkIds.length === 0;
  return {
    needsTable: needsRequire || exposesTable,
    header,
    startup: call,
    afterStartup: js`
      ${runsWaitingTasks && "__webpack_require__.O();"}
      ${has(RuntimeGlobals.startupOnlyAfter) && !has(RuntimeGlobals.startup) && "__webpack_require__.x();"}
    `,
  };
}

function requireFunction(compilation: Compilation, context: RenderBootstrapContext): string {
  const requirements = context.chunkGraph.getTreeRuntimeRequirements(context.chunk);
  const { strictModuleErrorHandling, strictModuleExceptionHandling, strictModuleResolution } =
    compilation.outputOptions;
  const keepsErrors = strictModuleErrorHandling || requirements.has(RuntimeGlobals.keepModuleErrors);
  const body = templates.bootstrap.requireBody({
    moduleId: requirements.has(RuntimeGlobals.moduleId),
    moduleLoaded: requirements.has(RuntimeGlobals.moduleLoaded),
    thisAsExports: requirements.has(RuntimeGlobals.thisAsExports),
    globalThisIn: workerScript(context),
    intercepted: requirements.has(RuntimeGlobals.interceptModuleExecution),
    afterError: strictModuleExceptionHandling ? "retry" : keepsErrors ? "rethrow" : undefined,
    explainMissing: strictModuleResolution,
  });
  return js`
    function __webpack_require__(moduleId) {
      ${getJavascriptHooks(compilation).renderRequire.call(body, context)}
    }
  `;
}

/** A plain script that starts a worker finds the worker's global object in `this`, as it would unbundled. */
function workerScript({
  chunk,
  chunkGraph,
  runtimeTemplate,
}: RenderBootstrapContext): { id: Id; object: string } | undefined {
  const module = chunk.getEntryOptions()?.worker && scriptEntryModules(chunk, chunkGraph).at(-1);
  if (!module || !chunkGraph.isModuleInChunk(module, chunk)) return undefined;
  const needs = factoryNeeds(module, chunk, chunkGraph);
  if (!needs.this || needs.module || needs.exports) return undefined;
  return { id: chunkGraph.getModuleId(module) as Id, object: runtimeTemplate.globalObject };
}

/** Where a piece of the runtime wants to wrap the start-up code, that is first defined as `__webpack_require__.x`. */
function startupCode(
  { chunk, chunkGraph }: RenderBootstrapContext,
  entries: readonly PlannedEntry[],
  chunkIds: readonly Id[],
): { define?: string; call: string } {
  const requirements = chunkGraph.getTreeRuntimeRequirements(chunk);
  const run = templates.startup.runEntries({
    moduleIds: entries.map(({ module }) => chunkGraph.getModuleId(module) as Id),
    chunkIds,
    chunks: "await",
    markMain: requirements.has(RuntimeGlobals.entryModuleId),
  });
  const callWrapped = "var __webpack_exports__ = __webpack_require__.x();";
  const before = requirements.has(RuntimeGlobals.startupOnlyBefore);
  const after = requirements.has(RuntimeGlobals.startupOnlyAfter);

  if (requirements.has(RuntimeGlobals.startupNoDefault)) return { call: callWrapped };
  if (requirements.has(RuntimeGlobals.startup) || (before && after)) {
    const define = js`
      __webpack_require__.x = function() {
        ${run}
        return __webpack_exports__;
      };
    `;
    return { define, call: callWrapped };
  }
  if (before || after) {
    return {
      define: "__webpack_require__.x = function() {};",
      call: before ? `__webpack_require__.x();\n${run}` : run,
    };
  }
  return { call: entries.length > 0 ? run : "" };
}
