import { RuntimeGlobals, type CodeGenerationResult } from "@bundler/module-graph";
import { CachedSource, RawSource, type Source } from "webpack-sources";
import type { GeneratorContext } from "./generator";
import type { NormalModule } from "./normal-module";

export type ModuleGenerationContext = Omit<GeneratorContext, "runtimeRequirements" | "type" | "getData"> & {
  sourceTypes?: ReadonlySet<string>;
};

/** An unparsed module may use any of these. */
const COMMONJS_SCOPE = [RuntimeGlobals.module, RuntimeGlobals.exports, RuntimeGlobals.thisAsExports];

export function generateModule(module: NormalModule, context: ModuleGenerationContext): CodeGenerationResult {
  const runtimeRequirements = new Set<string>(module.buildInfo.parsed ? undefined : COMMONJS_SCOPE);
  const result: CodeGenerationResult = { sources: new Map(), runtimeRequirements, data: undefined };
  const getData = (): Map<string, unknown> => (result.data ??= new Map());
  const {
    dependencyTemplates,
    runtimeTemplate,
    moduleGraph,
    chunkGraph,
    runtime,
    concatenationScope,
    codeGenerationResults,
  } = context;
  for (const type of context.sourceTypes ?? chunkGraph.getModuleSourceTypes(module)) {
    const source = generateType(module, {
      dependencyTemplates,
      runtimeTemplate,
      moduleGraph,
      chunkGraph,
      runtimeRequirements,
      runtime,
      concatenationScope,
      codeGenerationResults,
      getData,
      type,
    });
    if (source) result.sources.set(type, source instanceof RawSource ? source : new CachedSource(source));
  }
  return result;
}

function generateType(module: NormalModule, context: GeneratorContext): Source | null {
  const { error, generator } = module;
  if (!error) return generator.generate(module, context);
  if (generator.generateError) return generator.generateError(error, module, context);
  if (context.type !== "javascript") return null;
  const [type, failure] =
    error.name === "ModuleParseError"
      ? ["SyntaxError", "Module parse failed"]
      : ["Error", "Module build failed"];
  const message = error.message.startsWith(failure) ? error.message : `${failure}: ${error.message}`;
  return new RawSource(`throw new ${type}(${JSON.stringify(message)});`);
}
