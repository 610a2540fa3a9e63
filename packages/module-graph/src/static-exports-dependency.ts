import { registerClass } from "@bundler/codec";
import { NullDependency } from "./dependency";
import type { ExportsSpec } from "./exports/specs";

/** Gives a module that no parser reads its exports: a list of names, or `true` for any name. */
export class StaticExportsDependency extends NullDependency {
  constructor(
    public exports: string[] | true,
    public canMangle = false,
  ) {
    super();
  }

  override get type(): string {
    return "static exports";
  }

  override getExports(): ExportsSpec {
    return { exports: this.exports, canMangle: this.canMangle };
  }
}

registerClass(StaticExportsDependency, "StaticExportsDependency");
