import { registerClass } from "@bundler/codec";
import type { CodeGenerationContext, Compiler, NormalModuleFactory } from "@bundler/compiler";
import { type FederationOptions, validateFederationOptions } from "@bundler/config";
import { repeatable } from "@bundler/hooks";
import { type CodeGenerationResult, RuntimeGlobals, StaticExportsDependency } from "@bundler/module-graph";
import { literal } from "@bundler/runtime-templates";
import { generated, registerDependencies, RequestDependency, WrittenModule } from "../written-module";
import type { ListedModule } from "./lib-manifest-plugin";

const NAME = "DelegatedPlugin";

type Options = FederationOptions["DelegatedPlugin"];

/** Takes the listed modules from another bundle at run time, instead of building them. */
export class DelegatedPlugin {
  constructor(public options: Options) {
    validateFederationOptions(NAME, options);
  }

  apply(compiler: Compiler): void {
    compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
      registerDependencies(compilation);
      delegate(normalModuleFactory, this.options);
    });
  }
}

/** `listFile` is the file that the list was read from, on which each answer then depends. */
export function delegate(factory: NormalModuleFactory, options: Options, listFile?: string): void {
  const { source, scope, type = "require", extensions = [".js"], context = factory.context } = options;
  const content = new Map(Object.entries(options.content as Record<string, ListedModule>));
  const create = (path: string, name: string): DelegatedModule =>
    new DelegatedModule(source, content.get(path) as ListedModule, type, path, name);
  if (!scope) {
    return factory.hooks.module.tap(repeatable(NAME), (module, _createData, data) => {
      if (listFile) data.fileDependencies.add(listFile);
      const path = module.libIdent({ context });
      if (path === null || !content.has(path)) return module;
      return create(path, module.libIdent({ context: factory.context }) ?? path);
    });
  }
  const endings = ["", ...extensions, ...extensions.map((extension) => `/index${extension}`)];
  factory.hooks.factorize.tap(repeatable(NAME), (data) => {
    if (!data.request.startsWith(`${scope}/`)) return undefined;
    if (listFile) data.fileDependencies.add(listFile);
    const path = `.${data.request.slice(scope.length)}`;
    const ending = endings.find((candidate) => content.has(path + candidate));
    return ending === undefined ? undefined : create(path + ending, data.request + ending);
  });
}

class DelegatedModule extends WrittenModule {
  constructor(
    readonly sourceRequest: string,
    private readonly listed: ListedModule,
    private readonly lookUp: "require" | "object",
    /** Its path in the list. */
    readonly userRequest: string,
    /** Its path as this build would name it. */
    private readonly name: string,
  ) {
    super("javascript/dynamic");
  }

  override identifier(): string {
    return `delegated ${JSON.stringify(this.listed)} from ${this.sourceRequest}`;
  }

  override readableIdentifier(): string {
    return `delegated ${this.userRequest} from ${this.sourceRequest}`;
  }

  override libIdent(): string {
    return this.name;
  }

  protected connect(): void {
    this.buildMeta = { ...this.listed.buildMeta };
    this.addDependency(new RequestDependency("delegated source", this.sourceRequest));
    this.addDependency(new StaticExportsDependency(this.listed.exports ?? true));
  }

  override codeGeneration({
    moduleGraph,
    chunkGraph,
    runtimeTemplate,
  }: CodeGenerationContext): CodeGenerationResult {
    const runtimeRequirements = new Set<string>([RuntimeGlobals.module]);
    const module = moduleGraph.getModule(this.dependencies[0]);
    const bundle = runtimeTemplate.moduleRaw({
      module,
      chunkGraph,
      request: this.sourceRequest,
      runtimeRequirements,
    });
    const id = literal(this.listed.id);
    const code = `module.exports = ${bundle}${this.lookUp === "require" ? `(${id})` : `[${id}]`};`;
    return generated("javascript", code, runtimeRequirements);
  }
}

registerClass(DelegatedModule, "DelegatedModule");
