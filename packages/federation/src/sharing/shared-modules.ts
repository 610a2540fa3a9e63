import { registerClass } from "@bundler/codec";
import type { CodeGenerationContext } from "@bundler/compiler";
import { Diagnostic } from "@bundler/diagnostics";
import {
  AsyncDependenciesBlock,
  type CodeGenerationResult,
  contextify,
  type Dependency,
  type ExportsType,
  type LibIdentOptions,
  type Module,
  type ModuleGraph,
  RuntimeGlobals,
} from "@bundler/module-graph";
import { literal, type ShareInit } from "@bundler/runtime-templates";
import { CONSUMES } from "../runtime/pieces";
import { boundsOf } from "../runtime/versions";
import { generated, RequestDependency, WrittenModule } from "../written-module";

interface Share {
  shareScope: string;
  shareKey: string;
  /** The build's own copy is in the chunks that use it, and not in one that is loaded if it is chosen. */
  eager: boolean;
}

export interface Offer extends Share {
  request: string;
  version: string | false;
}

export interface Wish extends Share {
  /** The request for the build's own copy, as written and as resolved. */
  fallback: string | false;
  resolved: string | false;
  requiredVersion: string | false;
  singleton: boolean;
  strictVersion: boolean;
  /** The package's name, if its range was looked for in vain. */
  unlisted: string | undefined;
}

const PROVIDED = "provide module for shared";
const FALLBACK = "consume shared fallback";
const OFFER_TYPES: ReadonlySet<string> = new Set(["share-init"]);
const WISH_TYPES: ReadonlySet<string> = new Set(["consume-shared"]);

/** Whether the request is for the build's own copy of a shared module, which is not to be shared again. */
export function isSharedCopy({ type }: Dependency): boolean {
  return type === PROVIDED || type === FALLBACK;
}

/** Registers the build's copy of a module in a share scope. */
export class ProvideSharedModule extends WrittenModule {
  constructor(
    context: string,
    readonly offer: Offer,
  ) {
    super("provide-module", context);
  }

  override identifier(): string {
    const { shareScope, shareKey, version, request, eager } = this.offer;
    return `provide shared module (${shareScope}) ${shareKey}@${version}${eager ? " (eager)" : ""}|${request}`;
  }

  override libIdent({ context }: LibIdentOptions): string {
    const { shareScope, shareKey, request } = this.offer;
    return `webpack/sharing/provide/${shareScope}/${shareKey}?${contextify(context, request)}`;
  }

  override getSourceTypes(): ReadonlySet<string> {
    return OFFER_TYPES;
  }

  protected connect(): void {
    addCopy(this, new RequestDependency(PROVIDED, this.offer.request), this.offer.eager);
  }

  override codeGeneration(context: CodeGenerationContext): CodeGenerationResult {
    const { shareScope: scope, shareKey, version, eager } = this.offer;
    const runtimeRequirements = new Set<string>([RuntimeGlobals.initializeSharing]);
    const getter = copyGetter(this, context, runtimeRequirements);
    const code = `register(${literal(shareKey)}, ${literal(version || "0")}, ${getter}, ${eager});`;
    const init: ShareInit = { scope, role: "offer", code };
    return { ...generated("share-init", code, runtimeRequirements), data: new Map([["share-init", init]]) };
  }
}

/** Stands for whichever version of a module the runtime takes from a share scope. */
export class ConsumeSharedModule extends WrittenModule {
  constructor(
    context: string,
    readonly wish: Wish,
  ) {
    super("consume-shared-module", context);
  }

  override identifier(): string {
    const { shareScope, shareKey, requiredVersion, strictVersion, singleton, eager, resolved, unlisted } =
      this.wish;
    const marks = Object.entries({ strict: strictVersion, singleton, eager, unlisted }).filter(
      ([, isSet]) => isSet,
    );
    const details = marks.map(([mark]) => ` (${mark})`).join("") + (resolved ? `|${resolved}` : "");
    return `consume shared module (${shareScope}) ${shareKey}@${requiredVersion || "*"}${details}`;
  }

  override libIdent(): string {
    const { shareScope, shareKey, fallback } = this.wish;
    return `webpack/sharing/consume/${shareScope}/${shareKey}${fallback ? `/${fallback}` : ""}`;
  }

  override getSourceTypes(): ReadonlySet<string> {
    return WISH_TYPES;
  }

  /** Another build's copy may be an ES module or not. Only for CommonJS does an importer get Node's interop. */
  override getExportsType(moduleGraph: ModuleGraph, strict?: boolean): ExportsType {
    const copy = copyOf(this);
    const type = copy && moduleGraph.getModule(copy)?.getExportsType(moduleGraph, strict);
    return strict && type && type !== "namespace" ? "default-with-named" : "dynamic";
  }

  protected connect(): void {
    const { fallback, resolved, eager, unlisted } = this.wish;
    if (fallback && resolved) addCopy(this, new RequestDependency(FALLBACK, resolved, fallback), eager);
    if (!unlisted) return;
    this.addWarning(
      new Diagnostic(
        `No required version is set for the shared "${unlisted}", and no package.json lists it.`,
        {
          code: "shared-version-unknown",
          hint: "Add it to the dependencies, or set `requiredVersion` where it is shared (false accepts any).",
        },
      ),
    );
  }

  override codeGeneration(context: CodeGenerationContext): CodeGenerationResult {
    const {
      shareScope: scope,
      shareKey: key,
      requiredVersion,
      singleton,
      strictVersion: strict,
      eager,
    } = this.wish;
    const runtimeRequirements = new Set<string>([CONSUMES, RuntimeGlobals.initializeSharing]);
    const range = requiredVersion && boundsOf(requiredVersion);
    const required = requiredVersion && requiredVersion.replace(/^\d+\.\d+\.\d+$/, "=$&");
    const fields = Object.entries({ scope, key, required, range, singleton, strict, eager })
      .filter(([, value]) => value)
      .map(([name, value]) => `${name}: ${literal(value)}`);
    if (copyOf(this)) fields.push(`fallback: ${copyGetter(this, context, runtimeRequirements)}`);
    return generated("consume-shared", `{ ${fields.join(", ")} }`, runtimeRequirements);
  }
}

function addCopy(module: Module, dependency: RequestDependency, eager: boolean): void {
  if (eager) return module.addDependency(dependency);
  const block = new AsyncDependenciesBlock(null, null, dependency.userRequest);
  block.addDependency(dependency);
  module.addBlock(block);
}

export function copyOf(module: Module): Dependency | undefined {
  return (module.blocks[0] ?? module).dependencies[0];
}

/** The code of a function that gives the factory of the build's own copy, or a promise of it. */
function copyGetter(
  module: Module,
  context: CodeGenerationContext,
  runtimeRequirements: Set<string>,
): string {
  const { runtimeTemplate, chunkGraph } = context;
  const dependency = copyOf(module) as RequestDependency;
  const [block] = module.blocks;
  const args = { chunkGraph, runtimeRequirements, request: dependency.userRequest };
  return block
    ? runtimeTemplate.asyncModuleFactory({ ...args, block })
    : runtimeTemplate.syncModuleFactory({ ...args, dependency });
}

registerClass(ProvideSharedModule, "ProvideSharedModule");
registerClass(ConsumeSharedModule, "ConsumeSharedModule");
