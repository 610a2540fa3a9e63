import { Parser, type ParserState } from "@bundler/compiler";
import { parseJson } from "@bundler/diagnostics";
import { JsonData, JsonExportsDependency } from "./json-facts";

export interface JsonParserOptions {
  exportsDepth?: number;
  namedExports?: boolean;
  parse?: (text: string) => unknown;
}

export class JsonParser extends Parser {
  constructor(readonly options: JsonParserOptions = {}) {
    super();
  }

  /** `source` is the text, or a value that a loader has parsed already. */
  override parse(source: string | Buffer | object, state: ParserState): ParserState {
    const { exportsDepth = Infinity, namedExports, parse } = this.options;
    const { module } = state;
    const text = typeof source === "string" || Buffer.isBuffer(source) ? source.toString() : undefined;
    const data =
      text !== undefined && !parse
        ? new JsonData(text, parseJson(text))
        : new JsonData(JSON.stringify(text === undefined ? source : parse?.(text)) ?? "null");
    const hasNames = typeof data.get() === "object" && namedExports !== false;
    module.buildInfo.jsonData = data;
    module.buildInfo.strict = true;
    module.buildMeta.exportsType = "default";
    module.buildMeta.defaultObject = hasNames && (namedExports ? "redirect" : "redirect-warn");
    module.buildMeta.sideEffectFree = true;
    module.addDependency(new JsonExportsDependency(data, exportsDepth));
    return state;
  }
}
