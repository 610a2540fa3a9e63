import { perCompilation } from "@bundler/compiler";
import { SyncHook } from "@bundler/hooks";
import type { Dependency } from "@bundler/module-graph";

export const federationHooksOf = perCompilation(() => ({
  /** Called with the entry of each container, once that is built. */
  addContainerEntryDependency: new SyncHook<[Dependency]>(["dependency"]),
  /** For plugins that bring a runtime of their own, to tell each other of it. */
  addFederationRuntimeDependency: new SyncHook<[Dependency]>(["dependency"]),
}));
