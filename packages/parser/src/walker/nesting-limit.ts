import { Diagnostic } from "@bundler/diagnostics";

/** The error to report in place of one that says that the call stack ran out. `offset` is where that happened. */
export function nestingError(error: unknown, offset = 0): Diagnostic | undefined {
  if (!/call stack|stack space/.test(String((error as Error | undefined)?.message))) return undefined;
  return new Diagnostic(
    "The code is nested too deeply. The limit depends on its kind, and is at least 500 levels.",
    {
      code: "nesting-limit",
      range: [offset, offset + 1],
      hint: "Split the expression into statements, or move the data to a JSON file.",
    },
  );
}
