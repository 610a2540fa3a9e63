import { type Adjust, adjustable, type ChunkSizeOptions } from "@bundler/chunks";
import type { Compilation, Compiler } from "@bundler/compiler";
import { repeatable } from "@bundler/hooks";
import type { SplitChunksOptions } from "./split/options";

/** The stages of `optimizeChunks`. */
export const OptimizationStages = { STAGE_BASIC: -10, STAGE_DEFAULT: 0, STAGE_ADVANCED: 10 } as const;

const { STAGE_BASIC, STAGE_ADVANCED } = OptimizationStages;

const tidying = () => require("./tidy") as typeof import("./tidy");
const merging = () => require("./merge") as typeof import("./merge");

/** A pass has nothing to do in a build of one chunk, unless it is one that splits. */
function onChunks(
  compiler: Compiler,
  name: string,
  stage: number,
  pass: (compilation: Compilation) => void,
  scope: "compilation" | "thisCompilation" = "compilation",
  adjust: Adjust = () => false,
): void {
  compiler.hooks[scope].tap(name, (compilation) => {
    compilation.hooks.optimizeChunks.tap(adjustable(name, stage, adjust), () => {
      if (compilation.chunks.size > 1) pass(compilation);
    });
  });
}

/** Runs once for each seal, however often other plugins ask for another round. */
function onceOnChunks(
  compiler: Compiler,
  name: string,
  pass: (c: Compilation) => void,
  adjust: (c: Compilation) => Adjust,
): void {
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    let done = false;
    compilation.hooks.unseal.tap(name, () => void (done = false));
    compilation.hooks.optimizeChunks.tap(adjustable(name, STAGE_ADVANCED, adjust(compilation)), () => {
      if (!done) pass(compilation);
      done = true;
    });
  });
}

/** A chunk with a module of its own is neither empty nor like another, whatever else it holds. */
const byAnchors: Adjust = () => true;

function requirePositive(plugin: string, option: string, value: unknown): void {
  if (typeof value === "number" && value >= 1) return;
  throw new Error(`${plugin} needs "${option}", a number of at least 1, but got ${String(value)}.`);
}

/** Moves a module that can't be in its chunk, such as an external, up to the chunks that load it. */
export class EnsureChunkConditionsPlugin {
  apply(compiler: Compiler): void {
    onChunks(
      compiler,
      "EnsureChunkConditionsPlugin",
      STAGE_BASIC,
      (compilation) => tidying().ensureChunkConditions(compilation),
      "compilation",
      ({ joined, left }) => ![...joined, ...left].some((module) => module.hasChunkCondition()),
    );
  }
}

export class RemoveParentModulesPlugin {
  apply(compiler: Compiler): void {
    onChunks(compiler, "RemoveParentModulesPlugin", STAGE_BASIC, (compilation) =>
      (require("./available") as typeof import("./available")).removeAvailableModules(compilation),
    );
  }
}

export class RemoveEmptyChunksPlugin {
  apply(compiler: Compiler): void {
    // Once more after splitting, which can leave a chunk with nothing.
    for (const stage of [STAGE_BASIC, STAGE_ADVANCED + 1]) {
      onChunks(
        compiler,
        "RemoveEmptyChunksPlugin",
        stage,
        (compilation) => tidying().removeEmptyChunks(compilation),
        "compilation",
        byAnchors,
      );
    }
  }
}

export class MergeDuplicateChunksPlugin {
  constructor(readonly options: { stage?: number } = {}) {}

  apply(compiler: Compiler): void {
    onChunks(
      compiler,
      "MergeDuplicateChunksPlugin",
      this.options.stage ?? STAGE_BASIC,
      (compilation) => tidying().mergeDuplicateChunks(compilation),
      "compilation",
      byAnchors,
    );
  }
}

/** Lets a chunk answer for each chunk whose modules it all has, which saves that request. */
export class FlagIncludedChunksPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap("FlagIncludedChunksPlugin", (compilation) => {
      compilation.hooks.optimizeChunkIds.tap(repeatable("FlagIncludedChunksPlugin"), () =>
        tidying().flagIncludedChunks(compilation),
      );
    });
  }
}

type RuntimeName = string | ((entrypoint: { name: string }) => string);

/** Gives each entry that has not chosen for itself a separate chunk for its runtime. */
export class RuntimeChunkPlugin {
  readonly options: { name: RuntimeName };

  constructor(options: { name?: RuntimeName } = {}) {
    this.options = { name: options.name ?? (({ name }) => `runtime~${name}`) };
  }

  apply(compiler: Compiler): void {
    const runtime = this.options.name;
    compiler.hooks.thisCompilation.tap("RuntimeChunkPlugin", (compilation) => {
      compilation.hooks.addEntry.tap("RuntimeChunkPlugin", (_dependency, { name }) => {
        const options = name === undefined ? undefined : compilation.entries.get(name)?.options;
        if (!options || options.runtime !== undefined || options.dependOn) return;
        options.runtime = typeof runtime === "function" ? runtime({ name: name as string }) : runtime;
      });
    });
  }
}

export class SplitChunksPlugin {
  constructor(readonly options: SplitChunksOptions = {}) {}

  apply(compiler: Compiler): void {
    const { options } = this;
    const onlyLazy = [options, options.fallbackCacheGroup, ...Object.values(options.cacheGroups ?? {})]
      .filter(Boolean)
      .every((group) => typeof group !== "function" && (Object(group).chunks ?? options.chunks) === "async");
    onceOnChunks(
      compiler,
      "SplitChunksPlugin",
      (compilation) => {
        if (onlyLazy && [...compilation.chunks].every((chunk) => chunk.canBeInitial())) return;
        (require("./split/split-chunks") as typeof import("./split/split-chunks")).splitChunks(
          compilation,
          options,
        );
      },
      (compilation) => (adjustment) =>
        (require("./split/split-chunks") as typeof import("./split/split-chunks")).ignores(
          compilation,
          options,
          adjustment,
        ),
    );
  }
}

export class LimitChunkCountPlugin {
  constructor(readonly options: ChunkSizeOptions & { maxChunks: number }) {
    requirePositive("LimitChunkCountPlugin", "maxChunks", options?.maxChunks);
  }

  apply(compiler: Compiler): void {
    onChunks(compiler, "LimitChunkCountPlugin", STAGE_ADVANCED + 2, (compilation) =>
      merging().limitChunkCount(compilation, this.options),
    );
  }
}

export class MinChunkSizePlugin {
  constructor(readonly options: ChunkSizeOptions & { minChunkSize: number }) {
    requirePositive("MinChunkSizePlugin", "minChunkSize", options?.minChunkSize);
  }

  apply(compiler: Compiler): void {
    onChunks(compiler, "MinChunkSizePlugin", STAGE_ADVANCED + 2, (compilation) =>
      merging().mergeSmallChunks(compilation, this.options),
    );
  }
}

export class AggressiveMergingPlugin {
  constructor(readonly options: { minSizeReduce?: number } = {}) {
    if (typeof options !== "object" || Array.isArray(options)) {
      throw new Error("AggressiveMergingPlugin takes an object, such as { minSizeReduce: 1.5 }.");
    }
  }

  apply(compiler: Compiler): void {
    const pass = (compilation: Compilation): void =>
      merging().mergeOverlappingChunks(compilation, this.options.minSizeReduce ?? 1.5);
    onChunks(compiler, "AggressiveMergingPlugin", STAGE_ADVANCED, pass, "thisCompilation");
  }
}

/** Cuts every chunk into parts between two sizes, for HTTP/2. `splitChunks.maxSize` does the same. */
export class AggressiveSplittingPlugin {
  constructor(readonly options: ChunkSizeOptions & { minSize?: number; maxSize?: number } = {}) {}

  apply(compiler: Compiler): void {
    const { minSize = 30 * 1024, maxSize = 50 * 1024, chunkOverhead = 0 } = this.options;
    const weight = this.options.entryChunkMultiplicator ?? 1;
    const room = Math.max(maxSize - chunkOverhead, 1);
    const maxInitialSize = room / weight;
    new SplitChunksPlugin({
      chunks: "all",
      hidePathInfo: true,
      minSize: Math.max(Math.min(minSize - chunkOverhead, room, maxInitialSize), 0),
      maxAsyncSize: room,
      maxInitialSize,
    }).apply(compiler);
  }
}
