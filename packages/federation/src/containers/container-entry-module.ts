import { registerClass } from "@bundler/codec";
import type { CodeGenerationContext } from "@bundler/compiler";
import {
  AsyncDependenciesBlock,
  type CodeGenerationResult,
  propertyName,
  RuntimeGlobals,
  StaticExportsDependency,
} from "@bundler/module-graph";
import { js, literal } from "@bundler/runtime-templates";
import { generated, RequestDependency, WrittenModule } from "../written-module";

export interface Exposed {
  key: string;
  /** All are run, and the last one is given. */
  requests: string[];
  chunkName: string | undefined;
}

/** Exports a container's two functions: `init(shareScope)` and `get(key)`. */
export class ContainerEntryModule extends WrittenModule {
  constructor(
    context: string,
    private readonly name: string,
    private readonly exposes: Exposed[],
    private readonly shareScope: string,
  ) {
    super("javascript/dynamic", context);
  }

  override identifier(): string {
    return `container entry ${this.name} (${this.shareScope}) ${JSON.stringify(this.exposes)}`;
  }

  override readableIdentifier(): string {
    return "container entry";
  }

  override libIdent(): string {
    return `webpack/container/entry/${this.name}`;
  }

  protected connect(): void {
    this.buildMeta = { exportsType: "namespace" };
    this.addDependency(new StaticExportsDependency(["get", "init"]));
    for (const { key, requests, chunkName } of this.exposes) {
      const block = new AsyncDependenciesBlock({ name: chunkName }, { name: key }, requests.at(-1));
      for (const request of requests) {
        const dependency = new RequestDependency("container exposed", request);
        dependency.loc = { name: key };
        block.addDependency(dependency);
      }
      this.addBlock(block);
    }
  }

  override codeGeneration(context: CodeGenerationContext): CodeGenerationResult {
    const { runtimeTemplate, moduleGraph, chunkGraph } = context;
    const { exports, definePropertyGetters, hasOwnProperty, initializeSharing } = RuntimeGlobals;
    const runtimeRequirements = new Set<string>([
      exports,
      definePropertyGetters,
      hasOwnProperty,
      initializeSharing,
    ]);
    const loaders = this.blocks.map((block, index) => {
      const calls = (block.dependencies as RequestDependency[]).map((dependency) => {
        const module = moduleGraph.getModule(dependency);
        return runtimeTemplate.moduleRaw({
          module,
          chunkGraph,
          request: dependency.request,
          runtimeRequirements,
        });
      });
      const factory = runtimeTemplate.returningFunction(runtimeTemplate.returningFunction(calls.join(", ")));
      const loaded = runtimeTemplate.blockPromise({ block, chunkGraph, runtimeRequirements });
      return `${propertyName(this.exposes[index].key)}: ${runtimeTemplate.returningFunction(`${loaded}.then(${factory})`)},`;
    });
    const scope = literal(this.shareScope);
    const code = js`
      var loaders = {
        ${loaders}
      };
      var get = function(key, pendingRemotes) {
        if (!__webpack_require__.o(loaders, key)) {
          return Promise.reject(new Error('Module "' + key + '" does not exist in container.'));
        }
        __webpack_require__.R = pendingRemotes;
        try {
          return loaders[key]();
        } finally {
          __webpack_require__.R = undefined;
        }
      };
      var init = function(shareScope, visited) {
        var earlier = __webpack_require__.S[${scope}];
        if (earlier && earlier !== shareScope) {
          throw new Error(${literal(`The container "${this.name}" has been initialized with another share scope already.`)});
        }
        __webpack_require__.S[${scope}] = shareScope;
        return __webpack_require__.I(${scope}, visited);
      };
      __webpack_require__.d(exports, { get: function() { return get; }, init: function() { return init; } });
    `;
    return generated("javascript", code, runtimeRequirements);
  }
}

registerClass(ContainerEntryModule, "ContainerEntryModule");
