import type { HashFunction } from "@bundler/cache";
import type { Compiler } from "@bundler/compiler";
import { Compilation } from "@bundler/compiler";
import { SyncBailHook } from "@bundler/hooks";

export interface RealContentHashHooks {
  /** Gets the contents that share a hash, and the old hash. It may return the new one. */
  updateHash: SyncBailHook<[Buffer[], string], string | void>;
}

const hooksByCompilation = new WeakMap<Compilation, RealContentHashHooks>();

/** Replaces each `[contenthash]` by a digest of the file as it is written, after minifying. */
export class RealContentHashPlugin {
  constructor(readonly options: { hashFunction?: HashFunction; hashDigest?: string } = {}) {}

  static getCompilationHooks(compilation: Compilation): RealContentHashHooks {
    let hooks = hooksByCompilation.get(compilation);
    if (!hooks) {
      hooks = { updateHash: new SyncBailHook(["content", "oldHash"], "updateHash") };
      hooksByCompilation.set(compilation, hooks);
    }
    return hooks;
  }

  apply(compiler: Compiler): void {
    const name = "RealContentHashPlugin";
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH;
    compiler.hooks.compilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage }, () => {
        if (!compilation.getAssets().some(({ info }) => info.contenthash)) return;
        const { rehashAssets } = require("./real-content-hash") as typeof import("./real-content-hash");
        rehashAssets(compilation, this.options, RealContentHashPlugin.getCompilationHooks(compilation));
      });
    });
  }
}
