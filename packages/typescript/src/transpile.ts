import { Diagnostic } from "@bundler/diagnostics";
import { chainMaps } from "./chain-maps";
import { type JsxSettings, readJsx } from "./jsx";
import { type OxcError, runOxc, type TransformOptions, type TransformResult } from "./oxc";
import { findOxcFault } from "./oxc-faults";
import { DEFAULT_TARGETS, editionOf, withFieldsLowered } from "./targets";
import type { CompilerOptions } from "./tsconfigs";

export interface TranspileOptions {
  /** Its extension gives the language. React shows the name in its warnings. */
  filename: string;
  compilerOptions?: CompilerOptions;
  /** What the code must run on: `es2020`, `chrome90`, … */
  targets?: string[];
  development?: boolean;
  sourceMap?: boolean;
  /** Adds the calls by which React Fast Refresh learns of components and hooks. */
  refresh?: boolean;
  /** Never runs TypeScript's compiler. If the result has `neededTsc`, its code is not to be used. */
  oxcOnly?: boolean;
}

export interface Transpiled {
  code: string;
  map: TransformResult["map"];
  /** Each has a `range` in the text that was given. With an error, there is no code. */
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** The construct for whose sake TypeScript's compiler translated the file, in place of oxc. */
  neededTsc?: string;
}

type Output = Pick<TransformResult, "code" | "map">;

const LANGUAGES = { ts: "ts", mts: "ts", cts: "ts", tsx: "tsx", jsx: "jsx" } as const;
const COMMONJS_SYNTAX = /\b(?:export\s*=|import\s+[\w$]+\s*=\s*require\b)/;
const MODULE_MARK = "export {};\n";

/** Turns TypeScript or JSX into JavaScript. Types are dropped, not checked. */
export function transpile(source: string, given: TranspileOptions): Transpiled {
  const options = { ...given, compilerOptions: withDefaults(given.compilerOptions ?? {}) };
  const { text, jsx } = readJsx(source, options.compilerOptions);
  const settings = oxcOptions(text, options, jsx);
  const result = runOxc(options.filename, text, settings);
  const problems = (severity: string, code: string): Diagnostic[] =>
    result.errors.filter((error) => error.severity === severity).map((error) => describe(error, code, text));

  const errors = problems("Error", "typescript-syntax");
  const neededTsc = errors.length > 0 ? undefined : findOxcFault(text, settings, result);
  const output = neededTsc && !options.oxcOnly ? throughTsc(text, options, jsx) : result;
  const warnings = problems("Warning", "typescript-unsupported").filter(
    ({ message }) => !(neededTsc && message.includes("not supported by Oxc")),
  );
  const { code, map } = asModuleOrScript(output, text, options.compilerOptions);
  return { code, map, errors, warnings, neededTsc };
}

/** Spells out the options whose defaults come from other options. */
function withDefaults(given: CompilerOptions): CompilerOptions {
  return {
    ...given,
    useDefineForClassFields:
      given.useDefineForClassFields ?? !/^es(?:[356]|201\d|202[01])$/i.test(given.target ?? ""),
    verbatimModuleSyntax: Boolean(given.verbatimModuleSyntax ?? given.preserveValueImports),
    strictNullChecks: given.strictNullChecks ?? given.strict,
    alwaysStrict: given.alwaysStrict ?? given.strict,
  };
}

const extensionOf = (filename: string): string => filename.slice(filename.lastIndexOf(".") + 1).toLowerCase();
const languageOf = (filename: string) => LANGUAGES[extensionOf(filename) as keyof typeof LANGUAGES] ?? "ts";

function oxcOptions(text: string, options: TranspileOptions, jsx: JsxSettings): TransformOptions {
  const { filename, compilerOptions: given = {}, targets = DEFAULT_TARGETS, development, refresh } = options;
  const hasBrandCheck = text.includes("#") && /#[\w$]+\s+in\s/.test(text);
  const isClassic = jsx.runtime === "classic";
  return {
    lang: languageOf(filename),
    sourceType: extensionOf(filename) === "mts" ? "module" : "unambiguous",
    target: given.useDefineForClassFields && !hasBrandCheck ? targets : withFieldsLowered(targets),
    sourcemap: options.sourceMap,
    jsx: { ...jsx, refresh, throwIfNamespace: false, development: development && !isClassic },
    assumptions: { setPublicClassFields: !given.useDefineForClassFields },
    typescript: {
      ...(isClassic && { jsxPragma: jsx.pragma, jsxPragmaFrag: jsx.pragmaFrag }),
      onlyRemoveTypeImports: given.verbatimModuleSyntax,
      removeClassFieldsWithoutInitializer: !given.useDefineForClassFields,
      // A function may use a const enum before its declaration has run.
      optimizeConstEnums: true,
    },
    decorator: {
      legacy: given.experimentalDecorators,
      emitDecoratorMetadata: given.emitDecoratorMetadata,
      strictNullChecks: given.strictNullChecks ?? false,
    },
  };
}

function throughTsc(text: string, options: TranspileOptions, jsx: JsxSettings): Output {
  const { runTsc } = require("./tsc") as typeof import("./tsc");
  const { filename, compilerOptions = {}, targets = DEFAULT_TARGETS, sourceMap } = options;
  const language = languageOf(filename);
  const output = runTsc(text, { ...options, compilerOptions, language, jsx, edition: editionOf(targets) });
  if (!options.refresh) return output;

  const settings = { lang: "jsx", sourceType: "unambiguous", sourcemap: sourceMap } as const;
  const { code, map } = runOxc(filename, output.code, { ...settings, jsx: { refresh: true } });
  return { code, map: map && output.map && chainMaps(code, map, output.code, output.map) };
}

/**
 * A file that imports only types is marked as an ES module, which would take `module.exports` from it. It stays strict
 * without the mark. So is a module in TypeScript's own syntax, and a script under `alwaysStrict`.
 */
function asModuleOrScript({ code, map }: Output, text: string, { alwaysStrict }: CompilerOptions): Output {
  const isMarked = code.endsWith(MODULE_MARK);
  if (!isMarked && !alwaysStrict && !COMMONJS_SYNTAX.test(text)) return { code, map };
  const bare = isMarked ? code.slice(0, -MODULE_MARK.length) : code;
  if (/^(?:import|export)[ {]/m.test(bare) || (isMarked && !/^(?:module\.)?exports\b/m.test(bare))) {
    return { code, map };
  }
  if (bare.startsWith("#!") || bare.startsWith('"use strict"')) return { code: bare, map };
  return { code: `"use strict";\n${bare}`, map: map && { ...map, mappings: `;${map.mappings}` } };
}

/** oxc's complaint, with its place counted in characters. */
export function describe({ message, labels, helpMessage }: OxcError, code: string, text: string): Diagnostic {
  const offsetOf = (bytes: number): number => Buffer.from(text).subarray(0, bytes).toString().length;
  const [label] = labels;
  return new Diagnostic(message, {
    code,
    hint: helpMessage ?? label?.message ?? undefined,
    range: label && [offsetOf(label.start), offsetOf(label.end)],
  });
}
