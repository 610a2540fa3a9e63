import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { decodeText, type Compiler } from "@bundler/compiler";
import { checkOptions } from "./check-options";
import { type DefinePlugin, definePluginOf, environmentDefinitions } from "./environment";

export interface DotenvPluginOptions {
  /** Where the files are. With `false`, only the process's own variables are used. */
  dir?: string | false;
  /** Only names that start with one of these reach the bundle. */
  prefix?: string | string[];
  /** The files' names. A later file wins. */
  template?: string[];
}

const TEMPLATE = [".env", ".env.local", ".env.[mode]", ".env.[mode].local"];
const ASSIGNMENT =
  /^[ \t]*(?:export[ \t]+)?([\w.-]+)[ \t]*=[ \t]*(?:"((?:\\.|[^"\\])*)"|'([^']*)'|`([^`]*)`|([^#\r\n]*))/gm;
const REFERENCE = /\\\$|\$\{(\w+)(?:(:?)([-+])((?:\$\{[^}]*\}|[^}])*))?\}|\$([A-Za-z_]\w*)/g;

/** Puts the prefixed variables of `.env` files and of the process into the bundle. The process's win. */
export class DotenvPlugin {
  constructor(
    readonly options: DotenvPluginOptions = {},
    private readonly Define?: DefinePlugin,
  ) {
    checkOptions("DotenvPlugin", options, {
      dir: "string boolean",
      prefix: "string array",
      template: "array",
    });
    if ([options.prefix].flat().includes("")) {
      throw new Error(
        "DotenvPlugin: an empty prefix would put every variable, secrets included, into the bundle.",
      );
    }
  }

  apply(compiler: Compiler): void {
    const define = new (this.Define ?? definePluginOf(compiler))({});
    define.apply(compiler);
    // The files are read for each build, before the definitions are.
    compiler.hooks.thisCompilation.tap("DotenvPlugin", ({ fileDependencies, missingDependencies }) => {
      const { dir = ".", prefix = "WEBPACK_", template = TEMPLATE } = this.options;
      const mode = compiler.options.mode ?? "production";
      const files =
        dir === false
          ? []
          : template.map((name) => resolve(compiler.context, dir, name.replaceAll("[mode]", mode)));
      const texts = files.map(readIfPresent);
      const isPublic = ([name]: [string, string]) => [prefix].flat().some((start) => name.startsWith(start));
      define.definitions = environmentDefinitions([...variablesOf(texts)].filter(isPublic).sort());
      files.forEach((file, index) =>
        (texts[index] === undefined ? missingDependencies : fileDependencies).add(file),
      );
    });
  }
}

function readIfPresent(file: string): string | undefined {
  try {
    return decodeText(readFileSync(file)).text.replaceAll("\r\n", "\n");
  } catch (error) {
    // A Python project's `.env` is a folder.
    if (["ENOENT", "EISDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

function variablesOf(texts: (string | undefined)[]): Map<string, string> {
  const variables = new Map(Object.entries(process.env as Record<string, string>));
  const inherited = new Set(variables.keys());
  for (const [, name, double, single, backticked, bare] of texts.flatMap((text) => [
    ...(text ?? "").matchAll(ASSIGNMENT),
  ])) {
    if (inherited.has(name)) continue;
    const text =
      double?.replace(/\\([nr"])/g, (escape) => JSON.parse(`"${escape}"`)) ?? backticked ?? bare?.trim();
    variables.set(name, single ?? expand(text, variables));
  }
  return variables;
}

/** `$A`, `${A}`, `${A:-default}` and `${A:+alternative}`, as in a shell. */
function expand(text: string, variables: Map<string, string>): string {
  return text.replace(REFERENCE, (match, braced, colon, operator, other, plain) => {
    if (match === "\\$") return "$";
    const value = variables.get(braced ?? plain);
    const isSet = colon ? !!value : value !== undefined;
    if (operator === "+") return isSet ? expand(other, variables) : "";
    return operator === "-" && !isSet ? expand(other, variables) : (value ?? "");
  });
}
