import { Generator, type GeneratorContext, type NormalModule } from "@bundler/compiler";
import {
  type ExportsInfo,
  JAVASCRIPT_TYPES,
  RuntimeGlobals,
  type RuntimeSpec,
  UsageState,
} from "@bundler/module-graph";
import { RawSource, type Source } from "webpack-sources";
import type { JsonData } from "./json-facts";

/** Engines read JSON faster than a literal, which for a short value doesn't repay the call. */
const LONGEST_LITERAL = 20;

/** Writes the used part of a JSON module. */
export class JsonGenerator extends Generator {
  constructor(readonly options: { JSONParse?: boolean } = {}) {
    super();
  }

  override getTypes(): ReadonlySet<string> {
    return JAVASCRIPT_TYPES;
  }

  override getSize(module: NormalModule): number {
    return (module.buildInfo.jsonData as JsonData | undefined)?.text.length ?? 0;
  }

  override getConcatenationBailoutReason(): undefined {
    return undefined;
  }

  override generate(module: NormalModule, context: GeneratorContext): Source {
    const { moduleGraph, runtime, concatenationScope, runtimeTemplate } = context;
    const data = module.buildInfo.jsonData as JsonData;
    const part = usedPart(data.get(), moduleGraph.getExportsInfo(module), runtime);
    const code = this.expressionFor(part, part === data.get() ? wholeText(data) : JSON.stringify(part));
    if (!concatenationScope) {
      context.runtimeRequirements.add(RuntimeGlobals.module);
      return new RawSource(`${module.moduleArgument}.exports = ${code};`);
    }
    const name = concatenationScope.declareName("json");
    concatenationScope.registerNamespaceExport(name);
    return new RawSource(`${runtimeTemplate.renderConst()} ${name} = ${code};`);
  }

  private expressionFor(value: unknown, text: string): string {
    // Before ES2019 these two end a line, even in a string.
    const json = text.replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
    const isLong = this.options.JSONParse !== false && json.length > LONGEST_LITERAL;
    // In a literal, this key would set the prototype.
    if (typeof value !== "object" || !(isLong || json.includes('"__proto__":'))) return json;
    return `/*#__PURE__*/JSON.parse('${json.replace(/[\\']/g, "\\$&")}')`;
  }
}

function wholeText(data: JsonData): string {
  try {
    return JSON.stringify(data.get());
  } catch {
    // It is nested deeper than the call stack, which limits writing but not reading. No string has these in it.
    return data.text.replace(/[\r\n]/g, "");
  }
}

function usedPart(value: unknown, exports: ExportsInfo, runtime: RuntimeSpec): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (exports.otherExportsInfo.provided !== false) return value;
  if (exports.otherExportsInfo.getUsed(runtime) !== UsageState.Unused) return value;
  const isArray = Array.isArray(value);
  const part: Record<string, unknown> = isArray ? [] : Object.create(null);
  for (const info of exports.ownedExports) {
    // An inherited member, such as an array's `map`, may read all of the value.
    const isInherited = info.name in value && !Object.hasOwn(value, info.name);
    if (isInherited && info.getUsed(runtime) !== UsageState.Unused) return renamed(value, exports, runtime);
  }
  for (const [key, item] of Object.entries(value)) {
    const info = exports.getReadOnlyExportInfo(key);
    const name = info.getUsedName(key, runtime);
    if (name === false) continue;
    const inner = info.getUsed(runtime) === UsageState.OnlyPropertiesUsed && info.exportsInfo;
    part[name] = inner ? usedPart(item, inner, runtime) : item;
  }
  if (!isArray) return part;
  const keepsLength = exports.getUsed("length", runtime) !== UsageState.Unused;
  const length = keepsLength ? value.length : (part.length as number);
  return Array.from({ length }, (_, index) => (index in part ? part[index] : 0));
}

/** All of a value, with its used properties also under their names in the output. */
function renamed(value: object, exports: ExportsInfo, runtime: RuntimeSpec): unknown {
  const entries = Object.entries(value).map(([key, item]) => {
    const info = exports.getReadOnlyExportInfo(key);
    const inner = info.getUsed(runtime) === UsageState.OnlyPropertiesUsed && info.exportsInfo;
    const isNested = inner && typeof item === "object" && item !== null;
    return [info.getUsedName(key, runtime) || key, isNested ? renamed(item, inner, runtime) : item];
  });
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
