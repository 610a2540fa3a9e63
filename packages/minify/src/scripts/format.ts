import type { MinifySettings } from "../types";

/** terser's options for printing, under either of their names. */
export function formatOf({ format, output }: MinifySettings): Record<string, unknown> {
  return (format ?? output ?? {}) as Record<string, unknown>;
}
