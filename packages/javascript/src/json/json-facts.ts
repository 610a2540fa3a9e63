import { registerClass } from "@bundler/codec";
import { type ExportSpec, type ExportsSpec, NullDependency } from "@bundler/module-graph";

/** The value of a JSON module. Plugins read it as `module.buildInfo.jsonData.get()`. */
export class JsonData {
  static readonly transient: readonly string[] = ["value"];

  private value: unknown = undefined;

  /** Only the text is stored, since it is smaller and quicker to read back than the value. */
  constructor(
    readonly text: string,
    value?: unknown,
  ) {
    this.value = value;
  }

  get(): unknown {
    return (this.value ??= JSON.parse(this.text));
  }
}

/** A longer array is kept whole: a record for each item would cost more than dropping some could save. */
const MOST_TRACKED_ITEMS = 100;
/** Deeper values are kept whole, whatever `exportsDepth` says. */
const MOST_TRACKED_LEVELS = 64;

/** Makes the properties of a JSON module its exports, down to `depth` levels. */
export class JsonExportsDependency extends NullDependency {
  constructor(
    public data: JsonData,
    public depth: number,
  ) {
    super();
  }

  override get type(): string {
    return "json exports";
  }

  override getExports(): ExportsSpec {
    const exports = exportsOf(this.data.get(), Math.min(this.depth, MOST_TRACKED_LEVELS));
    return exports ? { exports } : { exports: true, canMangle: false };
  }

  override getModuleEvaluationSideEffectsState(): boolean {
    return false;
  }
}

function exportsOf(value: unknown, depth: number): ExportSpec[] | undefined {
  if (depth < 1 || typeof value !== "object" || value === null) return undefined;
  const isArray = Array.isArray(value);
  if (isArray && value.length > MOST_TRACKED_ITEMS) return undefined;
  return Object.entries(value).map(([name, item]) => ({
    name,
    canMangle: !isArray && !(name in Object.prototype) && name !== "default" && name !== "__esModule",
    exports: exportsOf(item, depth - 1),
  }));
}

registerClass(JsonData, "JsonData");
registerClass(JsonExportsDependency, "JsonExportsDependency");
