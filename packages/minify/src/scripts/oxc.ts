import { LineIndex } from "@bundler/diagnostics";
import type { MinifyOptions, OxcError } from "oxc-minify" with { "resolution-mode": "import" };
import type { Minifier, MinifyInput, MinifyOutput } from "../types";

type Oxc = typeof import("oxc-minify", { with: { "resolution-mode": "import" } });

/** The result starts its work before it returns, so the caller's own goes on beside it. */
export async function loadOxc(): Promise<Minifier> {
  const oxc = await import("oxc-minify");
  return (input) => minifyWithOxc(oxc, input);
}

async function minifyWithOxc({ minify }: Oxc, input: MinifyInput): Promise<MinifyOutput> {
  const { code } = input;
  const { compress = true, mangle = true } = input.settings;
  const options: MinifyOptions = {
    module: input.module,
    compress: compress && { target: `es${input.ecmaVersion}` },
    mangle: mangle !== false,
    codegen: { legalComments: "external" },
    sourcemap: input.sourceMap,
  };
  const result = await minify(input.module ? "bundle.mjs" : "bundle.js", code, options);
  // oxc also reports faults that don't stop it and that the target may allow, such as a top-level return.
  const [error] = result.errors;
  if (error && result.code === "") throw new Error(describe(error, code));
  // The map holds a copy of the whole input, which is dropped here.
  const { map } = result;
  return {
    code: result.code,
    map: map && { mappings: map.mappings, names: map.names },
    licenses: result.legalComments,
  };
}

function describe({ message, labels }: OxcError, code: string): string {
  if (labels.length === 0) return message;
  const offset = Buffer.from(code).subarray(0, labels[0].start).toString().length;
  const { line, column = 0 } = new LineIndex(code).positionAt(offset);
  return `${message} (line ${line}, column ${column + 1})`;
}
