import type { Range } from "@bundler/diagnostics";
import { Dependency, type DeserializerContext, type SerializerContext } from "./dependency";
import type { Module } from "./module";
import { RawModule } from "./raw-module";

export type ImportAttributes = Record<string, string>;

/** A dependency on the module that a request resolves to. */
export class ModuleDependency extends Dependency {
  request: string;
  /** The request as its author wrote it. */
  userRequest: string;
  override range: Range | undefined;
  declare sourceOrder?: number;
  declare attributes?: ImportAttributes;
  /** The folder to resolve from, where that is not the module's. */
  declare _context?: string;

  constructor(request: string, sourceOrder?: number) {
    super();
    this.request = request;
    this.userRequest = request;
    this.range = undefined;
    if (sourceOrder !== undefined) this.sourceOrder = sourceOrder;
  }

  override getContext(): string | undefined {
    return this._context;
  }

  override getResourceIdentifier(): string | null {
    if (this._context === undefined && this.attributes === undefined) return this.request;
    return JSON.stringify([this.request, this._context, this.attributes]);
  }

  override couldAffectReferencingModule(): boolean | symbol {
    return true;
  }

  override createIgnoredModule(context: string): Module {
    const module = new RawModule(
      "/* (ignored) */",
      `ignored|${context}|${this.request}`,
      `${this.request} (ignored)`,
    );
    module.factoryMeta = { sideEffectFree: true };
    return module;
  }

  override serialize(context: SerializerContext): void {
    context.write([this.request, this.userRequest, this.range, this._context]);
    super.serialize(context);
  }

  override deserialize(context: DeserializerContext): void {
    [this.request, this.userRequest, this.range, this._context] = context.read() as [
      string,
      string,
      Range,
      string,
    ];
    super.deserialize(context);
  }
}
