import { extname } from "node:path";
import { inspect } from "node:util";
import { Diagnostic, type DiagnosticFields } from "@bundler/diagnostics";
import { parseResource, type RequestShortener } from "@bundler/module-graph";
import type { NormalModule } from "./normal-module";

/** Each has the name and the first words by which plugins and tools know it. */
const LOADER_FAULTS = {
  ModuleBuildError: { code: "loader-error", title: "Module build failed" },
  ModuleError: { code: "loader-error", title: "Module Error" },
  ModuleWarning: { code: "loader-warning", title: "Module Warning" },
};

/** The fields in which the common compilers say where a fault is. */
interface Thrown extends Partial<Error> {
  hideStack?: boolean;
  loc?: { line?: number; column?: number };
  line?: number;
  column?: number;
}

/** Wraps what a loader threw or emitted. The original stays in `error`. */
export function loaderFault(
  name: keyof typeof LOADER_FAULTS,
  thrown: unknown,
  loader: string | undefined,
): Diagnostic {
  const { code, title } = LOADER_FAULTS[name];
  const original: Thrown =
    typeof thrown === "object" && thrown !== null ? thrown : { message: String(thrown) };
  const text = typeof original.message === "string" && original.message ? original.message : inspect(thrown);
  const { line, column } = original.loc ?? original;
  const kind =
    name === "ModuleBuildError" && original.name && !original.hideStack ? `${original.name}: ` : "";
  const fault = named(name, `${title}${loader ? ` (from ${loader}):\n` : ": "}${kind}${text}`, {
    code,
    hint: name === "ModuleBuildError" && typeof line !== "number" ? crashHint(original) : undefined,
    details: original.hideStack ? undefined : original.stack?.split(/\n\s+at LOADER_EXECUTION/)[0],
    loc: typeof line === "number" ? { start: { line, column } } : undefined,
  });
  return Object.assign(fault, { error: thrown, loader });
}

/** These types of error come from a fault in code, and not from a check that a loader makes of its input. */
function crashHint({ name, stack = "" }: Thrown): string | undefined {
  if (name !== "TypeError" && name !== "ReferenceError" && name !== "RangeError") return undefined;
  const [, place] = /^\s+at (?:.*? \()?((?!node:).+:\d+:\d+)\)?$/m.exec(stack) ?? [];
  return place && `The ${name} was thrown at ${place}. Run with --stats-error-details for the whole stack.`;
}

export function unreadable(thrown: unknown): Diagnostic {
  if (thrown instanceof Diagnostic) return thrown;
  return named(
    "ModuleBuildError",
    `Module build failed: Can't read the module: ${(thrown as Error).message}`,
    {
      code: "unreadable-module",
      cause: thrown,
    },
  );
}

export function noContent(loader: string): Diagnostic {
  return named(
    "ModuleBuildError",
    `Module build failed: The loader ${loader} gave neither a string nor a Buffer.`,
    {
      code: "loader-error",
      hint: "A loader returns its result, or passes it to `this.callback` or to the function from `this.async()`.",
    },
  );
}

export function notUtf8(place: Pick<DiagnosticFields, "range" | "loc">): Diagnostic {
  return named("ModuleWarning", "The file holds bytes that are not UTF-8, which were read as \uFFFD.", {
    code: "invalid-encoding",
    ...place,
    hint: "Save the file as UTF-8.",
  });
}

export function parseFault(thrown: unknown, module: NormalModule, shortener: RequestShortener): Diagnostic {
  const { message, stack, loc } = thrown as Error & Thrown;
  const fault =
    thrown instanceof Diagnostic
      ? thrown
      : new Diagnostic(message, {
          code: "parse-error",
          details: stack,
          cause: thrown,
          loc: loc?.line === undefined ? undefined : { start: { line: loc.line, column: loc.column } },
        });
  if (fault.name !== "ModuleParseError") fault.message = `Module parse failed: ${fault.message}`;
  fault.name = "ModuleParseError";
  if (fault.code === "syntax-error") fault.hint = syntaxHint(fault, module, shortener) ?? fault.hint;
  return fault;
}

function syntaxHint(
  fault: Diagnostic,
  module: NormalModule,
  shortener: RequestShortener,
): string | undefined {
  if (!module.type.startsWith("javascript/")) return undefined;
  const extension = extname(parseResource(module.getResource()).path);
  const { descriptionFileData, descriptionFilePath } = module.resourceResolveData ?? {};
  const text = module.originalSource()?.source().toString() ?? "";
  if (module.type === "javascript/dynamic" && /^(?:import|export)\b/.test(text.slice(fault.range?.[0]))) {
    if (extension === ".cjs") return "A .cjs file is CommonJS. Rename it to .mjs, or use require().";
    if (descriptionFileData?.type === "commonjs" && descriptionFilePath) {
      return `The file is CommonJS because ${shortener.shorten(descriptionFilePath)} has "type": "commonjs". Change that, or rename the file to .mjs.`;
    }
  }
  if (module.buildInfo.isTranslated) return undefined;
  if (module.loaders.length > 0) {
    const names = module.loaders.map(({ loader }) => shortener.shorten(loader)).join(", ");
    return `The fault is in the code that ${names} gave. It may need one more loader to become JavaScript.`;
  }
  if (extension === ".wasm") return "Set `experiments.asyncWebAssembly: true` to import WebAssembly.";
  if (/^(?:\.[cm]?js)?$/.test(extension)) {
    const isTag = /^<[a-z>]/i.test(text.slice(fault.range?.[0]));
    return isTag && extension
      ? "JSX is understood in .jsx and .tsx files. Rename this one, or give it a loader."
      : undefined;
  }
  if (/^\.(?:s[ac]ss|less|styl)$/.test(extension)) {
    return `No rule handles ${extension} files. Add one with its loader and \`type: "css/auto"\`.`;
  }
  return `No rule handles ${extension} files, so this one was read as JavaScript. Give it a loader or a \`type\` in \`module.rules\`.`;
}

function named(name: string, message: string, fields: DiagnosticFields): Diagnostic {
  return Object.assign(new Diagnostic(message, fields), { name });
}
