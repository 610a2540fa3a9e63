import type { Compilation, Compiler } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { repeatable } from "@bundler/hooks";
import { ExternalModule, ExternalsPlugin, isWrapperArgument } from "@bundler/library";
import { enableSharing } from "../runtime/pieces";
import { rowsOf } from "../tables";
import { RemoteModule } from "./remote-module";

const NAME = "ContainerReferencePlugin";
/** Marks a place as a request for a module of this build, which exports a container. */
const INTERNAL = "internal ";

/** Turns requests such as `shop/Cart` into modules that are loaded from another build's container. */
export class ContainerReferencePlugin {
  constructor(public options: FederationOptions["ContainerReferencePlugin"]) {
    validateFederationOptions(NAME, options);
  }

  apply(compiler: Compiler): void {
    const { remoteType, shareScope = "default" } = this.options;
    const externals: Record<string, string> = {};
    const remotes = rowsOf(this.options.remotes).map(([key, given]) => {
      const settings = typeof given === "string" || Array.isArray(given) ? { external: given } : given;
      const requests = [settings.external].flat().map((place, index) => {
        if (place.startsWith(INTERNAL)) return place.slice(INTERNAL.length);
        const request = `webpack/container/reference/${key}${index > 0 ? `/fallback-${index}` : ""}`;
        externals[request] = place;
        return request;
      });
      return { key, requests, shareScope: settings.shareScope ?? shareScope };
    });
    // With an `import` statement, a remote that is down would keep the host from starting.
    new ExternalsPlugin(remoteType.startsWith("module") ? "import" : remoteType, externals).apply(compiler);
    enableSharing(compiler);

    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      normalModuleFactory.hooks.factorize.tap(repeatable(NAME), ({ request }) => {
        const remote = remotes.find(({ key }) => request === key || request.startsWith(`${key}/`));
        if (!remote || request.includes("!")) return undefined;
        return new RemoteModule(
          request,
          remote.requests,
          `.${request.slice(remote.key.length)}`,
          remote.shareScope,
        );
      });
      compilation.hooks.afterOptimizeChunks.tap(repeatable(NAME), () => addContainersToRuntimes(compilation));
    });
  }
}

/** A runtime initialises all its remotes at once, whichever of its entries has been loaded. */
function addContainersToRuntimes({ chunks, chunkGraph, moduleGraph }: Compilation): void {
  for (const runtime of [...chunks].filter((chunk) => chunk.hasRuntime())) {
    const modules = [...runtime.getAllReferencedChunks()].flatMap((chunk) =>
      chunkGraph.getChunkModules(chunk),
    );
    for (const remote of modules.filter((module) => module instanceof RemoteModule)) {
      for (const { module } of moduleGraph.getOutgoingConnections(remote)) {
        if (!(module instanceof ExternalModule) || isWrapperArgument(module.externalType)) continue;
        chunkGraph.connectChunkAndModule(runtime, module);
      }
    }
  }
}
