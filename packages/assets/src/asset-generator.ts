import {
  decodeText,
  EmbeddedUrlDependency,
  Generator,
  LoaderDependency,
  type Compilation,
  type GeneratorContext,
  type NormalModule,
} from "@bundler/compiler";
import { JAVASCRIPT_TYPES, type ModuleGraph, RuntimeGlobals } from "@bundler/module-graph";
import { URLDependency } from "@bundler/parser";
import { RawSource, type Source } from "webpack-sources";
import { AssetFile, type AssetFileOptions } from "./asset-file";
import type { AssetForm } from "./asset-parser";
import { toDataUrl, type DataUrlOption } from "./data-url";

export interface AssetGeneratorOptions extends AssetFileOptions {
  dataUrl?: DataUrlOption;
}

const NO_TYPES: ReadonlySet<string> = new Set();
const FILE_TYPES: ReadonlySet<string> = new Set(["asset"]);
const FILE_AND_SCRIPT_TYPES: ReadonlySet<string> = new Set(["javascript", "asset"]);

/** About the length of `module.exports = __webpack_require__.p + "name";`. */
const URL_CODE_SIZE = 42;
const BASE64_GROWTH = 4 / 3;

const compilationOf = ({ runtimeTemplate }: GeneratorContext) => runtimeTemplate.compilation as Compilation;

export class AssetGenerator extends Generator {
  constructor(
    private readonly moduleGraph: ModuleGraph,
    private readonly form: AssetForm | undefined,
    private readonly options: AssetGeneratorOptions,
  ) {
    super();
  }

  /** An asset that is only an entry, or only a URL that is written in place, needs no script. */
  override getTypes(module: NormalModule): ReadonlySet<string> {
    const hasFile = this.formOf(module) === "file" && this.options.emit !== false;
    const isImported = this.moduleGraph
      .getIncomingConnections(module)
      .some(({ originModule, dependency }) =>
        originModule
          ? !(
              dependency instanceof EmbeddedUrlDependency ||
              (hasFile && dependency instanceof URLDependency && dependency.inPlace)
            )
          : dependency instanceof LoaderDependency,
      );
    if (hasFile) return isImported ? FILE_AND_SCRIPT_TYPES : FILE_TYPES;
    return isImported ? JAVASCRIPT_TYPES : NO_TYPES;
  }

  override getSize(module: NormalModule, type?: string): number {
    const size = module.originalSource()?.size() ?? 0;
    const form = this.formOf(module);
    if (type === "asset") return size;
    return form === "file" ? URL_CODE_SIZE : URL_CODE_SIZE + size * (form === "text" ? 1 : BASE64_GROWTH);
  }

  override getConcatenationBailoutReason(): undefined {
    return undefined;
  }

  override generate(module: NormalModule, context: GeneratorContext): Source | null {
    const { concatenationScope, runtimeRequirements, runtimeTemplate } = context;
    if (context.type === "asset") {
      this.fileOf(module, context);
      return this.contentOf(module, context);
    }
    const value = this.valueCode(module, context);
    if (!concatenationScope) {
      runtimeRequirements.add(RuntimeGlobals.module);
      return new RawSource(`${module.moduleArgument}.exports = ${value};`);
    }
    const name = concatenationScope.declareName("asset");
    concatenationScope.registerNamespaceExport(name);
    return new RawSource(`${runtimeTemplate.renderConst()} ${name} = ${value};`);
  }

  override getUrl(module: NormalModule, context: GeneratorContext): string {
    const form = this.formOf(module);
    if (form === "file") return this.newFile(module, context).markedUrl();
    if (form === "text") return decodeText(module.originalSource()?.source() ?? "").text.trim();
    return toDataUrl(
      module,
      form === "bytes" ? { mimetype: "application/octet-stream" } : this.options.dataUrl,
    );
  }

  /** The file keeps its name, so that what refers to it can be built, and says why it has no content. */
  override generateError(error: Error, module: NormalModule, context: GeneratorContext): Source {
    if (context.type !== "asset")
      return new RawSource(
        `throw new Error(${JSON.stringify(error.message.replace(/^(?!Module build failed)/, "Module build failed: "))});`,
      );
    this.fileOf(module, context);
    return new RawSource(error.message);
  }

  /** What the asset's file holds. */
  protected contentOf(module: NormalModule, _context: GeneratorContext): Source {
    return module.originalSource() ?? new RawSource("");
  }

  private newFile(module: NormalModule, context: GeneratorContext): AssetFile {
    return new AssetFile(
      compilationOf(context),
      module,
      this.options,
      context,
      this.contentOf(module, context),
    );
  }

  private formOf(module: NormalModule): AssetForm {
    return this.form ?? (module.buildInfo.dataUrl ? "url" : "file");
  }

  private valueCode(module: NormalModule, context: GeneratorContext): string {
    const source = module.originalSource() ?? new RawSource("");
    switch (this.formOf(module)) {
      case "file":
        return this.fileOf(module, context).urlCode(context.runtimeRequirements);
      case "url":
        return JSON.stringify(toDataUrl(module, this.options.dataUrl));
      case "text":
        return JSON.stringify(decodeText(source.source()).text)
          .replaceAll("\u2028", "\\u2028")
          .replaceAll("\u2029", "\\u2029");
      case "bytes":
        context.runtimeRequirements.add(RuntimeGlobals.toBinary);
        return `/*#__PURE__*/${RuntimeGlobals.toBinary}("${source.buffer().toString("base64")}")`;
    }
  }

  private fileOf(module: NormalModule, context: GeneratorContext): AssetFile {
    const data = context.getData();
    let file = data.get("assetFile") as AssetFile | undefined;
    if (!file) {
      file = this.newFile(module, context);
      // Plugins read the last three.
      data
        .set("assetFile", file)

        .set("filename", file.outputName(""))
        .set("assetInfo", file.info)
        .set("fullContentHash", file.digest);
      // Plugins look on the module as well. Nothing of ours reads these.
      Object.assign(module.buildInfo, { filename: file.outputName(""), assetInfo: file.info });
    }
    return file;
  }
}
