import { registerClass } from "@bundler/codec";
import { NormalModule, type NormalModuleCreateData } from "@bundler/compiler";
import type { LibIdentOptions, Module, RequestShortener } from "@bundler/module-graph";
import type { Condition, SheetFacts } from "./syntax/facts";

export type ExportType = "link" | "text" | "css-style-sheet" | "style";

/** How a sheet was asked for. It passes this on to the sheets that it imports. */
export interface Setting {
  exportType: ExportType;
  /** The conditions of the `@import` rules that lead to it, the outermost first. */
  conditions: Condition[];
}

/** A style sheet. One file is a module for each setting that it is asked for with. */
export class CssModule extends NormalModule {
  constructor(
    data: NormalModuleCreateData,
    readonly setting: Setting,
  ) {
    super(data);
  }

  /** A sheet that failed to build has none. */
  get facts(): SheetFacts | undefined {
    return this.buildInfo.sheet as SheetFacts | undefined;
  }

  override identifier(): string {
    return super.identifier() + this.describeSetting();
  }

  override readableIdentifier(shortener: RequestShortener): string {
    return `css ${super.readableIdentifier(shortener)}${this.describeSetting()}`;
  }

  override libIdent(options: LibIdentOptions): string {
    return super.libIdent(options) + this.describeSetting();
  }

  private describeSetting(): string {
    const { exportType, conditions } = this.setting;
    const words = conditions.flatMap(Object.entries).map(([key, value]) => ` (${key}: ${value})`);
    return words.join("") + (exportType === "link" ? "" : ` (exportType: ${exportType})`);
  }
}

/** Each sheet gets a block of its own, and two anonymous blocks would be two layers. */
export function withNamedLayer({ layerName, ...condition }: Condition): Condition {
  return layerName === undefined ? condition : { ...condition, layer: layerName };
}

export function isSheet(module: Module | null | undefined): module is CssModule {
  return module instanceof CssModule;
}

registerClass(CssModule, "CssModule");
