import { posix } from "node:path";
import {
  EmittedPath,
  hashContent,
  markedPath,
  PUBLIC_PATH_MARK,
  type Compilation,
  type GeneratorContext,
  type NormalModule,
  type PathTemplate,
} from "@bundler/compiler";
import { makePathsRelative, RuntimeGlobals } from "@bundler/module-graph";
import type { Source } from "webpack-sources";
import { mediaTypes } from "./data-url";

export interface AssetFileOptions {
  emit?: boolean;
  filename?: PathTemplate;
  outputPath?: PathTemplate;
  publicPath?: PathTemplate;
}

/** Where an asset is written, and the URL by which code reaches it. */
export class AssetFile {
  readonly digest: string;
  readonly info: Record<string, unknown>;
  private readonly name: EmittedPath;
  /** The name as a part of a URL. */
  private readonly address: EmittedPath;
  private readonly folder: EmittedPath | undefined;
  private readonly publicPath: EmittedPath | undefined;

  constructor(
    compilation: Compilation,
    module: NormalModule,
    options: AssetFileOptions,
    context: GeneratorContext,
    content: Source,
  ) {
    const { full, short } = hashContent(compilation, content.buffer());
    const sourceFilename = makePathsRelative(compilation.options.context, module.getResource()).replace(
      /^\.\//,
      "",
    );
    // In the output's name, a `?` or `#` that is part of the source's path would start a query or a fragment.
    const filename = sourceFilename.startsWith("data:")
      ? short + extensionOf(module)
      : sourceFilename.replaceAll("\0#", "_").replaceAll("\0?", "_");
    const data = {
      module,
      runtime: context.runtime,
      chunkGraph: context.chunkGraph,
      filename,
      contentHash: short,
    };
    const expand = (template: PathTemplate): EmittedPath => EmittedPath.from(compilation, template, data);

    this.digest = full;
    this.name = expand(options.filename ?? (compilation.outputOptions.assetModuleFilename as PathTemplate));
    // Code for Node alone that imports a file is as likely to use its name as a path.
    const uses = compilation.moduleGraph.getIncomingConnections(module);
    const isUrl =
      !compilation.compiler.platform.node || uses.some((use) => use.dependency?.category === "url");
    this.address = isUrl ? this.name.asUrl() : this.name;
    this.folder = options.outputPath ? expand(options.outputPath) : undefined;
    this.publicPath = options.publicPath === undefined ? undefined : expand(options.publicPath);
    this.info = { sourceFilename, ...this.folder?.info, ...this.name.info };
  }

  outputName(fullHash: string): string {
    const name = this.name.withHash(fullHash);
    return this.folder ? posix.join(this.folder.withHash(fullHash), name) : name;
  }

  /** The parts of the URL, unless the build's hash is in one. */
  fixedAddress(): { name: string; publicPath?: string } | undefined {
    if (this.address.parts.length > 1 || (this.publicPath?.parts.length ?? 0) > 1) return undefined;
    return { name: this.address.withHash(""), publicPath: this.publicPath?.withHash("") };
  }

  /** `folder` is the build's public path. */
  url(fullHash: string, folder: string): string {
    return (this.publicPath?.withHash(fullHash) ?? folder) + this.address.withHash(fullHash);
  }

  markedUrl(): string {
    return (this.publicPath ? markedPath(this.publicPath) : PUBLIC_PATH_MARK) + markedPath(this.address);
  }

  urlCode(runtimeRequirements: Set<string>): string {
    if (!this.publicPath) runtimeRequirements.add(RuntimeGlobals.publicPath);
    return `${this.publicPath?.toCode(runtimeRequirements) ?? RuntimeGlobals.publicPath} + ${this.address.toCode(runtimeRequirements)}`;
  }
}

function extensionOf(module: NormalModule): string {
  const extension = mediaTypes().extension(module.resourceResolveData?.mimetype ?? "");
  return extension ? `.${extension}` : "";
}
