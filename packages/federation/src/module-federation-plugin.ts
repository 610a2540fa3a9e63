import type { Compiler } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { ContainerPlugin } from "./containers/container-plugin";
import { ContainerReferencePlugin } from "./containers/container-reference-plugin";
import { federationHooksOf } from "./hooks";
import { SharePlugin } from "./sharing/share-plugin";
import { rowsOf } from "./tables";

/** Remotes are most likely built as this container is. Some types of library are reached by another name. */
const REMOTE_TYPES: Record<string, string | undefined> = {
  "assign-properties": "script",
  "modern-module": "module",
};

/** Exposes modules to other builds, uses theirs, and shares packages with them. */
export class ModuleFederationPlugin {
  static readonly getCompilationHooks = federationHooksOf;

  constructor(public options: FederationOptions["ModuleFederationPlugin"]) {
    validateFederationOptions("ModuleFederationPlugin", options);
  }

  apply(compiler: Compiler): void {
    const { remotes, remoteType, shared, exposes, name, ...container } = this.options;
    const { shareScope, library: { type } = { type: "script" } } = container;
    if (exposes && rowsOf(exposes).length > 0) {
      new ContainerPlugin({ ...container, name: name as string, exposes }).apply(compiler);
    }
    if (remotes) {
      new ContainerReferencePlugin({
        remotes,
        shareScope,
        remoteType: remoteType ?? REMOTE_TYPES[type] ?? type,
      }).apply(compiler);
    }
    if (shared) new SharePlugin({ shared, shareScope }).apply(compiler);
  }
}
