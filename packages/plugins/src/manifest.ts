import type { Chunk } from "@bundler/chunks";
import { Compilation, type Compiler } from "@bundler/compiler";
import { RawSource } from "webpack-sources";
import { checkOptions } from "./check-options";

interface ManifestItem {
  file: string;
  src?: string;
}

interface Manifest {
  entrypoints?: Record<string, { imports: string[]; parents?: string[] }>;
  assets: Record<string, ManifestItem>;
  [custom: string]: unknown;
}

export interface ManifestPluginOptions {
  filename?: string;
  /** Goes before each file's name. `[publicpath]` stands for the public path. */
  prefix?: string;
  entrypoints?: boolean;
  filter?(item: ManifestItem): boolean;
  generate?(manifest: Manifest): Manifest;
  serialize?(manifest: Manifest): string;
}

/** Emits a file that maps stable names, such as `main.js`, to the files that were built for them. */
export class ManifestPlugin {
  constructor(readonly options: ManifestPluginOptions = {}) {
    checkOptions("ManifestPlugin", options, {
      filename: "string",
      prefix: "string",
      entrypoints: "boolean",
      filter: "function",
      generate: "function",
      serialize: "function",
    });
  }

  apply(compiler: Compiler): void {
    const { filename = "manifest.json", generate, serialize } = this.options;
    compiler.hooks.thisCompilation.tap("ManifestPlugin", (compilation) => {
      // Last, when every file has its final name.
      compilation.hooks.processAssets.tap(
        { name: "ManifestPlugin", stage: Compilation.PROCESS_ASSETS_STAGE_REPORT },
        () => {
          const plain = this.describe(compilation);
          const manifest = generate?.(plain) ?? plain;
          compilation.emitAsset(
            filename,
            new RawSource(serialize?.(manifest) ?? JSON.stringify(manifest, null, 2)),
            { manifest: true },
          );
        },
      );
    });
  }

  private describe(compilation: Compilation): Manifest {
    const { prefix = "[publicpath]", entrypoints = true, filter } = this.options;
    const publicPath = compilation.getPath(compilation.outputOptions.publicPath ?? "");
    const start = prefix.replace(/\[publicpath\]/gi, () => (publicPath === "auto" ? "/" : publicPath));
    const keys = keysOfChunkFiles(compilation.chunks);
    const assets = compilation.getAssets().flatMap(({ name, info }): [string, ManifestItem][] => {
      const item = { file: start + name, src: info.sourceFilename };
      if (info.hotModuleReplacement || filter?.(item) === false) return [];
      return [[item.src ?? keys.get(name) ?? name, item]];
    });
    const entries = [...compilation.entrypoints].map(([name, entrypoint]) => {
      const imports = entrypoint.getFiles().map((file) => keys.get(file) ?? file);
      const parents = entrypoint.getParents().flatMap((parent) => parent.name ?? []);
      return [name, parents.length > 0 ? { imports, parents } : { imports }];
    });
    return {
      entrypoints: entrypoints ? Object.fromEntries(entries) : undefined,
      assets: Object.fromEntries(assets),
    };
  }
}

function keysOfChunkFiles(chunks: Iterable<Chunk>): Map<string, string> {
  const keys = new Map<string, string>();
  for (const chunk of chunks) {
    const maps = [...chunk.auxiliaryFiles].filter((file) => extensionOf(file).endsWith(".map"));
    for (const file of [...chunk.files, ...maps])
      keys.set(file, `${chunk.name ?? chunk.id}${extensionOf(file)}`);
  }
  return keys;
}

function extensionOf(file: string): string {
  return /\.\w+(?:\.(?:map|gz|br))?$/.exec(file.replace(/[?#].*/, ""))?.[0] ?? "";
}
