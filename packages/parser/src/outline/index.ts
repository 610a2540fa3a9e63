import type { Outline, OutlineOptions } from "./outline";

export type { Outline, OutlineExport, OutlineImport, OutlineOptions, OutlineSplitPoint } from "./outline";

/** Lists a module's imports, exports and split points. It needs no compiler, and throws on a syntax error. */
export function outline(source: string, options: OutlineOptions = {}): Outline {
  return (require("./outline") as typeof import("./outline")).readOutline(source, options);
}
