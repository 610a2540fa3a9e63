import type { Chunk, Entrypoint } from "@bundler/chunks";
import {
  type CodeGenerationResults,
  type Compilation,
  getChunkFilenameTemplate,
  scriptFilename,
  staticUrlArguments,
} from "@bundler/compiler";
import type { TemplateContext } from "@bundler/dependency-templates";
import type { Range } from "@bundler/diagnostics";
import { type AsyncDependenciesBlock, type Dependency, RuntimeGlobals } from "@bundler/module-graph";
import type { URLDependency, WorkerDependency } from "@bundler/parser";
import { literal } from "@bundler/runtime-templates";
import type { ReplaceSource } from "webpack-sources";

/** What the generator of an asset with a file of its own has noted. */
interface AssetFile {
  fixedAddress(): { name: string; publicPath?: string } | undefined;
  urlCode(runtimeRequirements: Set<string>): string;
}

export function writeAssetUrl(
  compilation: Compilation,
  anyDependency: Dependency,
  source: ReplaceSource,
  context: TemplateContext,
): void {
  const dependency = anyDependency as URLDependency;
  const { moduleGraph, chunkGraph, runtime, runtimeRequirements, runtimeTemplate } = context;
  if (moduleGraph.getConnection(dependency)?.isTargetActive(runtime) === false) {
    return replace(source, dependency.range, "/* unused asset import */ undefined");
  }
  const hasRules = (context.module as { parserOptions?: { urlHints?: unknown } }).parserOptions?.urlHints;
  if (dependency.hint || hasRules) runtimeRequirements.add(RuntimeGlobals.hasUrlHints);
  const module = moduleGraph.getModule(dependency);
  const write = (Class: string, args: string): void =>
    replace(
      source,
      dependency.range,
      `new ${Class}(/* asset import */ ${args})${dependency.asText ? ".href" : ""}`,
    );
  const results = context.codeGenerationResults as CodeGenerationResults;
  const file =
    module && dependency.inPlace && results.has(module, runtime)
      ? (results.getData(module, runtime, "assetFile") as AssetFile | undefined)
      : undefined;
  // A module that a loader runs during the build is in no file, and has no `import.meta`.
  const address =
    !dependency.relative && chunkGraph === compilation.chunkGraph ? file?.fixedAddress() : undefined;
  const args =
    address && staticUrlArguments(compilation, address.name, address.publicPath, runtimeRequirements);
  if (args) return write("URL", args);

  const value =
    file?.urlCode(runtimeRequirements) ??
    runtimeTemplate.moduleRaw({ module, request: dependency.request, chunkGraph, runtimeRequirements });
  runtimeRequirements.add(dependency.relative ? RuntimeGlobals.relativeUrl : RuntimeGlobals.baseURI);
  if (dependency.relative) write(RuntimeGlobals.relativeUrl, value);
  else write("URL", `${value}, ${RuntimeGlobals.baseURI}`);
}

export function writeWorkerUrl(
  compilation: Compilation,
  anyDependency: Dependency,
  source: ReplaceSource,
  { chunkGraph, runtimeRequirements, runtimeTemplate }: TemplateContext,
): void {
  const { kind, range, parentBlock, request, hint } = anyDependency as WorkerDependency;
  if (hint) runtimeRequirements.add(RuntimeGlobals.hasUrlHints);
  const entrypoint = chunkGraph.getBlockChunkGroup(parentBlock as AsyncDependenciesBlock) as
    | Entrypoint
    | undefined;
  // A name that an entry or a lazy chunk has taken already is reported when chunks are made.
  if (!entrypoint?.isEntrypoint()) return replace(source, range, runtimeTemplate.missingModule({ request }));
  const chunk = entrypoint.getEntrypointChunk();
  const { workerPublicPath, trustedTypes } = compilation.outputOptions;
  const name = fixedFilename(compilation, chunk);
  let args =
    name && staticUrlArguments(compilation, name, workerPublicPath || undefined, runtimeRequirements);
  if (!args) {
    const { publicPath, getChunkScriptFilename, baseURI } = RuntimeGlobals;
    runtimeRequirements.add(getChunkScriptFilename).add(baseURI);
    if (!workerPublicPath) runtimeRequirements.add(publicPath);
    const folder = workerPublicPath ? literal(workerPublicPath) : publicPath;
    args = `${folder} + ${getChunkScriptFilename}(${literal(chunk.id)}), ${baseURI}`;
  }
  const url = `new URL(/* ${kind} import */ ${args})`;
  if (trustedTypes) runtimeRequirements.add(RuntimeGlobals.createScriptUrl);
  replace(source, range, trustedTypes ? `${RuntimeGlobals.createScriptUrl}(${url})` : url);
}

/** A name with a hash in it is not known until all code has been generated. */
function fixedFilename(compilation: Compilation, chunk: Chunk): string | undefined {
  const template = getChunkFilenameTemplate(chunk, compilation.outputOptions);
  return typeof template === "string" && !template.includes("hash")
    ? scriptFilename(compilation, chunk)
    : undefined;
}

function replace(source: ReplaceSource, [start, end]: Range, code: string): void {
  source.replace(start, end - 1, code);
}
