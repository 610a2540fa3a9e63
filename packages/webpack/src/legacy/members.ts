import { Compilation, NormalModule } from "@bundler/compiler";
import { Dependency, Module, ModuleGraph } from "@bundler/module-graph";

type Members = typeof import("./module");
type Templates = typeof import("./templates");

const MODULE_PROPERTIES =
  `id hash renderedHash profile index index2 depth issuer usedExports optimizationBailout optional
  chunksIterable errors warnings`.split(/\s+/);
const MODULE_METHODS =
  "addChunk removeChunk isInChunk isEntryModule getChunks getNumberOfChunks isProvided".split(" ");

/** Adds what Module and Compilation had in webpack 4. The code behind a member loads when the member is first used. */
export function addLegacyMembers(): void {
  const members = () => require("./module") as Members;
  for (const name of MODULE_PROPERTIES) {
    Object.defineProperty(Module.prototype, name, {
      configurable: true,
      get() {
        return members().PROPERTIES[name].get(this);
      },
      set(value: never) {
        // A subclass may have a field of the same name, which then hides this accessor.
        if (!members().PROPERTIES[name].set?.(this, value)) defineOwn(this, name, value);
      },
    });
  }
  for (const name of MODULE_METHODS) {
    defineOwn(
      Module.prototype,
      name,
      function (this: Module, argument: never) {
        return members().METHODS[name](this, argument);
      },
      false,
    );
  }
  // Every other module overrides `source` or `codeGeneration`, and the base class answers one with the other.
  defineOwn(
    NormalModule.prototype,
    "source",
    function (this: Module, ...args: [never, never, string]) {
      return members().generatedSource(this, ...args);
    },
    false,
  );
  for (const name of ["mainTemplate", "chunkTemplate", "moduleTemplates"] as const) {
    Object.defineProperty(Compilation.prototype, name, {
      configurable: true,
      get() {
        return defineOwn(this, name, (require("./templates") as Templates)[name](this), false);
      },
    });
  }
}

/** These are private in webpack, and published plugins read them all the same. Each is a view, not the store itself. */
export function addPrivateMembers(): void {
  Object.defineProperty(Dependency.prototype, "_parentModule", {
    get(this: Dependency) {
      return this.parentBlock?.getRootBlock();
    },
    set(value) {
      defineOwn(this, "_parentModule", value);
    },
  });
  Object.defineProperty(ModuleGraph.prototype, "_moduleMap", {
    get() {
      return new Map([...this.knownModules()].map((module) => [module, connectionsOf(this, module)]));
    },
  });
  defineOwn(
    ModuleGraph.prototype,
    "_getModuleGraphModule",
    function (this: ModuleGraph, module: Module) {
      return connectionsOf(this, module);
    },
    false,
  );
}

function connectionsOf(graph: ModuleGraph, module: Module): object {
  return {
    issuer: graph.getIssuer(module),
    incomingConnections: graph.getIncomingConnections(module),
    outgoingConnections: graph.getOutgoingConnections(module),
  };
}

function defineOwn<T>(object: object, name: string, value: T, enumerable = true): T {
  Object.defineProperty(object, name, { value, enumerable, configurable: true, writable: true });
  return value;
}
