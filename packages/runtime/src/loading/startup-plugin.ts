import type { Compiler } from "@bundler/compiler";
import { addStartup } from "../chunk-loader";

/** For a plugin with its own way of loading chunks: makes each entry load its other chunks before it starts. */
export class StartupChunkDependenciesPlugin {
  constructor(private readonly options: { chunkLoading: string; asyncChunkLoading?: boolean }) {}

  apply(compiler: Compiler): void {
    const name = "StartupChunkDependenciesPlugin";
    const { chunkLoading, asyncChunkLoading = true } = this.options;
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      addStartup(compilation, chunkLoading, { name, startup: asyncChunkLoading ? "async" : "sync" });
    });
  }
}
