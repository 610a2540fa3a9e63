import { inspect } from "node:util";
import { Diagnostic, type DiagnosticFields } from "@bundler/diagnostics";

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

export function parseFault(thrown: unknown): Diagnostic {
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
  return fault;
}

function named(name: string, message: string, fields: DiagnosticFields): Diagnostic {
  return Object.assign(new Diagnostic(message, fields), { name });
}
