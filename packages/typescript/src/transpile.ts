import { Diagnostic } from "@bundler/diagnostics";
import type { OxcError, SourceMap, TransformOptions } from "oxc-transform" with {
  "resolution-mode": "import",
};
import { HELPERS } from "./own-modules";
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
}

export interface Transpiled {
  code: string;
  map: SourceMap | undefined;
  /** Each has a `range` in the text that was given. With an error, there is no code. */
  errors: Diagnostic[];
  warnings: Diagnostic[];
}

/** The newest edition that all current browsers run. */
const DEFAULT_TARGETS = ["es2024"];
const LANGUAGES = { ts: "ts", mts: "ts", cts: "ts", tsx: "tsx", jsx: "jsx" } as const;
const MODULE_MARK = "export {};\n";

let oxc: typeof import("oxc-transform", { with: { "resolution-mode": "import" } }) | undefined;

/** oxc is an ES module, which not every host can load on the spot. Returns nothing if it is there already. */
export function loadTranspiler(): Promise<void> | undefined {
  return oxc ? undefined : import("oxc-transform").then((loaded) => void (oxc = loaded));
}

/**
 * Turns TypeScript or JSX into JavaScript. Types are dropped, not checked. A usual file takes less time than handing it
 * to another thread would.
 */
export function transpile(text: string, options: TranspileOptions): Transpiled {
  oxc ??= require("oxc-transform") as NonNullable<typeof oxc>;
  const result = oxc.transformSync(options.filename, text, oxcOptions(options));
  // The bundle wraps a module that has top-level await, so the target needn't support it.
  const problems = result.errors.filter(
    ({ message }) => !message.startsWith("Top-level await is not available"),
  );
  const ofSeverity = (severity: string, code: string): Diagnostic[] =>
    problems
      .filter((problem) => problem.severity === severity)
      .map((problem) => describe(problem, code, text));
  return {
    code: withoutFalseModuleMark(withOwnHelpers(result.code, Object.values(result.helpersUsed))),
    map: result.map,
    errors: ofSeverity("Error", "typescript-syntax"),
    warnings: ofSeverity("Warning", "typescript-unsupported"),
  };
}

function oxcOptions(options: TranspileOptions): TransformOptions {
  const { filename, compilerOptions: given = {}, targets = DEFAULT_TARGETS } = options;
  const extension = filename.slice(filename.lastIndexOf(".") + 1).toLowerCase() as keyof typeof LANGUAGES;
  const assignsFields = !(
    given.useDefineForClassFields ?? !/^es(?:[356]|201\d|202[01])$/i.test(given.target ?? "")
  );
  return {
    lang: LANGUAGES[extension] ?? "ts",
    sourceType: extension === "mts" ? "module" : "unambiguous",
    target: targets,
    sourcemap: options.sourceMap,
    jsx: jsxOptions(options),
    assumptions: { setPublicClassFields: assignsFields },
    typescript: {
      jsxPragma: given.jsxFactory,
      jsxPragmaFrag: given.jsxFragmentFactory,
      onlyRemoveTypeImports: Boolean(given.verbatimModuleSyntax ?? given.preserveValueImports),
      removeClassFieldsWithoutInitializer: assignsFields,
    },
    decorator: {
      legacy: given.experimentalDecorators,
      emitDecoratorMetadata: given.emitDecoratorMetadata,
      strictNullChecks: given.strictNullChecks ?? given.strict,
    },
  };
}

/** `preserve` leaves JSX to the next tool, and that is this one. */
function jsxOptions({
  compilerOptions = {},
  development,
  refresh,
}: TranspileOptions): TransformOptions["jsx"] {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = compilerOptions;
  const shared = { refresh, throwIfNamespace: false };
  return jsx === "react" || (jsxFactory && !jsx?.startsWith("react-jsx"))
    ? { ...shared, runtime: "classic", pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
    : { ...shared, runtime: "automatic", importSource: jsxImportSource, development };
}

/** Lowered code calls helpers from a package that the project doesn't have. */
function withOwnHelpers(code: string, requests: string[]): string {
  for (const request of requests) {
    code = code.replace(`"${request}"`, `"${HELPERS}${request.slice(request.lastIndexOf("/") + 1)}"`);
  }
  return code;
}

/** A file that imports only types is marked as an ES module, which would take `module.exports` from it. */
function withoutFalseModuleMark(code: string): string {
  const isCommonJs = code.endsWith(MODULE_MARK) && /^(?:module\.exports|exports\.)/m.test(code);
  return isCommonJs ? code.slice(0, -MODULE_MARK.length) : code;
}

function describe({ message, labels, helpMessage }: OxcError, code: string, text: string): Diagnostic {
  const offsetOf = (bytes: number): number => Buffer.from(text).subarray(0, bytes).toString().length;
  const [label] = labels;
  return new Diagnostic(message, {
    code,
    hint: helpMessage ?? label?.message ?? undefined,
    range: label && [offsetOf(label.start), offsetOf(label.end)],
  });
}
