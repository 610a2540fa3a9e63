import { root } from "../options/root";
import type { FlagProblem, Flags, FlagValue } from "./flag";
import type { JsonSchema } from "./json-schema";

export type * from "./flag";

const derive = () => require("./derive") as typeof import("./derive");

/** The flags for a config's options, or for those of a JSON Schema. */
export function getArguments(schema?: object): Flags {
  if (!schema) return derive().deriveFlags(root);
  const { fromJsonSchema } = require("./json-schema") as typeof import("./json-schema");
  return derive().deriveFlags(fromJsonSchema(schema as JsonSchema));
}

/** The flags for the options in `devServer`. */
export function getDevServerArguments(): Flags {
  const { devServer } = require("../options/dev-server") as typeof import("../options/dev-server");
  return derive().deriveFlags(devServer);
}

/** Writes the values of flags into a config. Returns what was wrong, or `null`. */
export function processArguments(
  flags: Flags,
  config: object,
  values: Record<string, FlagValue | FlagValue[] | undefined>,
): FlagProblem[] | null {
  return (require("./apply") as typeof import("./apply")).applyFlags(flags, config, values);
}
