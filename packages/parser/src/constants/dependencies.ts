import { registerClass } from "@bundler/codec";
import type { Range } from "@bundler/diagnostics";
import { Dependency, ModuleDependency, EffectFreeDependency } from "@bundler/module-graph";

/** Statements that replaced code relies on. Equal ones are written once, at the top of the module or of its chunk. */
export class SetupCodeDependency extends EffectFreeDependency {
  constructor(
    public statements: string[],
    public level: "module" | "chunk",
  ) {
    super();
  }
}

/** A free name that stands for a module, or for one of its exports. */
export class ProvidedDependency extends ModuleDependency {
  /** Each place where the name is used, and the code to put before it, such as a shorthand property's key. */
  uses: [start: number, end: number, prefix: string][] = [];

  constructor(
    request: string,
    /** The variable that holds it in the generated code. */
    public identifier: string,
    public ids: string[],
    range?: Range,
  ) {
    super(request);
    this.range = range;
  }

  override get type(): string {
    return "provided";
  }

  override get category(): string {
    return "esm";
  }

  override getReferencedExports(): string[][] {
    return [this.ids];
  }
}

/** `__webpack_is_included__(request)`. */
export class WebpackIsIncludedDependency extends ModuleDependency {
  declare range: Range;

  constructor(request: string, range: Range) {
    super(request);
    this.range = range;
    this.weak = true;
  }

  override get type(): string {
    return "__webpack_is_included__";
  }

  override getReferencedExports(): string[][] {
    return Dependency.NO_EXPORTS_REFERENCED;
  }
}

/** `__webpack_exports_info__.<export>.<property>`, which is known once exports have been optimised. */
export class ExportsInfoDependency extends EffectFreeDependency {
  declare range: Range;

  constructor(
    range: Range,
    public exportName: string[],
    public property: string,
  ) {
    super();
    this.range = range;
  }
}

registerClass(SetupCodeDependency, "SetupCodeDependency");
registerClass(ProvidedDependency, "ProvidedDependency");
registerClass(WebpackIsIncludedDependency, "WebpackIsIncludedDependency");
registerClass(ExportsInfoDependency, "ExportsInfoDependency");
