import type { JavascriptParser } from "../walker";
import { SetupCodeDependency } from "./dependencies";

export interface OutputPathSettings {
  /** What the output calls `import.meta`. */
  importMeta: string;
  builtinPrefix: string;
  /** The target has the paths in `import.meta`, or has Node's `url` module, or may have neither. */
  pathSource: "meta" | "node" | "any";
}

/** A variable that holds the path of the output file, an ES module, or that of its folder. */
export function outputPath(
  parser: JavascriptParser,
  name: "dirname" | "filename",
  { importMeta, builtinPrefix, pathSource }: OutputPathSettings,
): string {
  const variable = `__webpack_${name}__`;
  const url =
    name === "dirname" ? String.raw`${importMeta}.url.replace(/\/[^/]*$/, "")` : `${importMeta}.url`;
  const statements = {
    meta: [`var ${variable} = ${importMeta}.${name};`],
    node: [
      `import { fileURLToPath as __webpack_url_to_path__ } from "${builtinPrefix}url";`,
      `var ${variable} = __webpack_url_to_path__(${url});`,
    ],
    any: [`var ${variable} = ${importMeta}.${name} || decodeURIComponent(new URL(${url}).pathname);`],
  }[pathSource];
  parser.state.module.addPresentationalDependency(new SetupCodeDependency(statements, "chunk"));
  return variable;
}
